package phaseatlas.figure;

import java.util.Optional;
import phaseatlas.fluid.Mixture;
import phaseatlas.units.Dimension;

/** The plots of a mixture. Options, workspaces, the window's lists and the export all go by what is declared here. */
public enum Panel {
    MAP("λ–ζ map", Source.MAP, Measure.OTHER, Measure.OTHER),
    SERIES_MAP("M̄–variance map", Source.MAP, Measure.OTHER, Measure.OTHER),
    PT("p–T diagram", Source.DIAGRAM, Measure.TEMPERATURE, Measure.PRESSURE),
    SECTION("Section", Source.SECTIONS, Measure.FRACTION, Measure.LEVEL),
    XY("x–y plot", Source.SECTIONS, Measure.FRACTION, Measure.FRACTION),
    K_VALUES("K-values", Source.SECTIONS, Measure.LEVEL, Measure.OTHER),
    EXCESS("Excess enthalpy", Source.SECTIONS, Measure.FRACTION, Measure.OTHER),
    TX("T–x projection", Source.PROJECTION, Measure.FRACTION, Measure.TEMPERATURE),
    PX("p–x projection", Source.PROJECTION, Measure.FRACTION, Measure.PRESSURE),
    T_DENSITY("T–density projection", Source.PROJECTION, Measure.OTHER, Measure.TEMPERATURE),
    PTX("p–T–x view", Source.DIAGRAM, Measure.TEMPERATURE, Measure.PRESSURE),
    ENVELOPE("Envelope", Source.FEED, Measure.TEMPERATURE, Measure.PRESSURE),
    /** For a table that has isotherms too, which are then the section's. */
    ISOBARS("Measured isobars", Source.MEASUREMENTS, Measure.FRACTION, Measure.TEMPERATURE),
    RESIDUALS("Residuals of a fit", Source.MEASUREMENTS, Measure.FRACTION, Measure.OTHER);

    /** What a panel is drawn from. */
    public enum Source {
        MAP,
        DIAGRAM,
        PROJECTION,
        SECTIONS,
        FEED,
        MEASUREMENTS
    }

    /** What an axis shows. */
    public enum Measure {
        TEMPERATURE,
        PRESSURE,
        /** T on an isobar, and p on an isotherm. */
        LEVEL,
        /** A mole fraction, of whichever component the view has on its axes. */
        FRACTION,
        OTHER;

        /** Its dimension, if it takes units. */
        public Optional<Dimension> dimension(View view) {
            return switch (this) {
                case TEMPERATURE -> Optional.of(Dimension.TEMPERATURE);
                case PRESSURE -> Optional.of(Dimension.PRESSURE);
                case LEVEL -> Optional.of(view.section().across());
                case FRACTION, OTHER -> Optional.empty();
            };
        }
    }

    private final String title;
    private final Source source;
    private final Measure across;
    private final Measure up;

    Panel(String title, Source source, Measure across, Measure up) {
        this.title = title;
        this.source = source;
        this.across = across;
        this.up = up;
    }

    public String title() {
        return title;
    }

    public Source source() {
        return source;
    }

    public Measure across() {
        return across;
    }

    public Measure up() {
        return up;
    }

    /** Whether it is drawn from the view's isotherms or isobars. */
    public boolean ofSections() {
        return source == Source.SECTIONS;
    }

    /** Whether the window's pane for sections can show it. */
    public boolean canBeLower() {
        return ofSections() || source == Source.PROJECTION;
    }

    /** Whether it can be drawn of this mixture in this view. */
    public boolean suits(Mixture mixture, View view) {
        return switch (this) {
            case SERIES_MAP -> mixture.model().allowsHomologue();
            case XY, K_VALUES, EXCESS, PTX -> !mixture.polydisperse();
            case ENVELOPE -> view.get(Inputs.ISOPLETH).isPresent();
            case ISOBARS, RESIDUALS ->
                mixture.scale().isPresent()
                        && !view.get(Inputs.MEASURED).points().isEmpty();
            default -> true;
        };
    }

    /** The panel whose limits this one has. */
    public Panel limitedBy() {
        return this == PTX ? PT : this;
    }
}
