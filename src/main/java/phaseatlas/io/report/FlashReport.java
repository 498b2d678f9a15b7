package phaseatlas.io.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import phaseatlas.equilibrium.State;
import phaseatlas.equilibrium.section.Flash;
import phaseatlas.fluid.Feed;
import phaseatlas.fluid.PhaseProperties;
import phaseatlas.io.Json;
import phaseatlas.units.Dimension;

/** A flash, written out. */
public record FlashReport(Flash flash, ReportUnits units) implements Report {
    /** The headings of {@link #summary}. */
    public static final List<String> COLUMNS = Stream.concat(
                    MixtureReport.COLUMNS.stream(),
                    Stream.of(
                            "at-t",
                            "at-p",
                            "x",
                            "phases",
                            "phase 1",
                            "phase 1 x",
                            "phase 1 fraction",
                            "phase 2",
                            "phase 2 x",
                            "phase 2 fraction"))
            .toList();

    /** The headings of {@link #physicalSummary}. */
    public static final List<String> PHYSICAL_COLUMNS = Stream.of(
                    List.of(
                            "at-t (K)",
                            "at-p (Pa)",
                            MixtureReport.X_OF,
                            "components",
                            "z",
                            "kinds",
                            "fractions",
                            "phases' z"),
                    Stream.of(Property.values()).map(Property::heading).toList(),
                    List.of("hExcess (J/mol)", "vExcess (m³/mol)"))
            .flatMap(List::stream)
            .toList();

    private static final List<String> COUNTS = List.of("No phase", "One phase", "Two phases", "Three phases");

    /** The numbers that every phase has. */
    private enum Property {
        MOLAR_DENSITY("molarDensity", "molar density", " (mol/m³)", PhaseProperties::molarDensity),
        DENSITY("density", "density", " (kg/m³)", PhaseProperties::density),
        COMPRESSIBILITY("Z", "Z", "", PhaseProperties::compressibility),
        ENTHALPY("hResidual", "residual enthalpy", " (J/mol)", PhaseProperties::residualEnthalpy),
        REDUCED_ENTHALPY("hResidualOverRT", "residual enthalpy / RT", "", PhaseProperties::reducedEnthalpy);

        private final String field;
        private final String words;
        private final String unit;

        @SuppressWarnings("ImmutableEnumChecker") // An accessor.
        private final ToDoubleFunction<PhaseProperties> value;

        Property(String field, String words, String unit, ToDoubleFunction<PhaseProperties> value) {
            this.field = field;
            this.words = words;
            this.unit = unit;
            this.value = value;
        }

        String heading() {
            return field + unit;
        }

        double of(Flash.Part part) {
            return value.applyAsDouble(part.properties());
        }
    }

    @Override
    public void json(JsonGenerator json) throws IOException {
        FeedReport.json(json, flash.feed());
        json.writeNumberField("T", flash.temperature());
        json.writeNumberField("p", flash.pressure());
        Json.array(json, "phases", flash.phases(), part -> {
            json.writeStringField("kind", part.kind().id());
            json.writeNumberField("x", part.state().x());
            json.writeNumberField("y", part.state().y());
            json.writeNumberField("fraction", part.fraction());
            Json.numbers(json, "z", part.z());
            for (Property property : Property.values()) {
                Json.numberOrNull(json, property.field, property.of(part));
            }
            Json.numbers(json, "lnPhi", part.properties().logFugacityCoefficients());
        });
        Flash.Excess excess = excess();
        Json.numberOrNull(json, "hExcess", excess.enthalpy());
        Json.numberOrNull(json, "vExcess", excess.volume());
        Json.numberOrNull(json, "hExcessOverRT", excess.reducedEnthalpy());
    }

    @Override
    public String text() {
        Feed feed = flash.feed();
        List<String> names = FeedReport.names(feed);
        TextTable phases = new TextTable(across("", part -> part.kind().id()));
        phases.row(across("share of the moles", Flash.Part::fraction));
        for (int i = 0; i < names.size(); i++) {
            int place = i;
            phases.row(
                    across("mole fraction of " + names.get(i), part -> part.z().get(place)));
        }
        phases.row(across("packing fraction", part -> part.state().y()));
        for (Property property : Property.values()) {
            boolean twice =
                    property == Property.REDUCED_ENTHALPY && units.scale().isPresent();
            if (!twice && flash.phases().stream().noneMatch(part -> Double.isNaN(property.of(part)))) {
                phases.row(across(property.words + property.unit, property::of));
            }
        }
        for (int i = 0; i < names.size(); i++) {
            int place = i;
            phases.row(across(
                    "ln φ of " + names.get(i),
                    part -> part.properties().logFugacityCoefficients().get(place)));
        }
        int count = flash.phases().size();
        return FeedReport.text(feed, units) + "Flash at "
                + units.equation(Dimension.TEMPERATURE, flash.temperature())
                + ", " + units.equation(Dimension.PRESSURE, flash.pressure()) + " and " + FeedReport.composition(feed)
                + "\n"
                + (count == 0 ? "" : phases.titled(count < COUNTS.size() ? COUNTS.get(count) : count + " phases"))
                + flash.excess().map(this::text).orElse("");
    }

    private String text(Flash.Excess excess) {
        return "\nAgainst the pure components: "
                + (units.scale().isPresent()
                        ? "excess enthalpy " + MixtureReport.show(excess.enthalpy()) + " J/mol, excess volume "
                                + MixtureReport.show(1e6 * excess.volume()) + " cm³/mol"
                        : "excess enthalpy " + MixtureReport.show(excess.reducedEnthalpy()) + " RT, excess volume "
                                + MixtureReport.show(excess.compressibility()) + " RT/p")
                + "\n";
    }

    private Object[] across(String heading, Function<Flash.Part, Object> value) {
        return Stream.concat(Stream.of(heading), flash.phases().stream().map(value))
                .toArray();
    }

    @Override
    public String curves() {
        Feed feed = flash.feed();
        List<String> header = new ArrayList<>(
                List.of("phase", "fraction (mol/mol)", "T/Tc1", "p/pc1", "x (mol/mol)", "y (packing fraction)"));
        header.addAll(MixtureReport.lastHeadings(units.scale()));
        header.addAll(FeedReport.headings("z", feed));
        Stream.of(Property.values()).forEach(property -> header.add(property.heading()));
        header.addAll(FeedReport.headings("lnPhi", feed));
        header.addAll(List.of("feed's hExcess (J/mol)", "feed's vExcess (m³/mol)"));
        StringBuilder csv = new StringBuilder(Csv.row(header));
        List<Object> excess = excessCells();
        for (Flash.Part part : flash.phases()) {
            State state = part.state();
            List<Object> cells = new ArrayList<>(List.of(
                    part.kind().id(), part.fraction(), state.temperature(), state.pressure(), state.x(), state.y()));
            cells.addAll(MixtureReport.lastCells(FeedReport.names(feed).get(1), units.scale(), state));
            cells.addAll(part.z());
            Stream.of(Property.values()).forEach(property -> cells.add(FeedReport.cell(property.of(part))));
            cells.addAll(part.properties().logFugacityCoefficients());
            cells.addAll(excess);
            csv.append(Csv.row(cells));
        }
        return csv.toString();
    }

    @Override
    public List<Object> summary() {
        List<Object> cells = new ArrayList<>(FeedReport.summary(flash.feed()));
        cells.addAll(List.of(
                flash.temperature(), flash.pressure(), flash.x(), flash.phases().size()));
        flash.phases().stream()
                .limit(2)
                .forEach(part ->
                        cells.addAll(List.of(part.kind().id(), part.state().x(), part.fraction())));
        cells.addAll(Collections.nCopies(COLUMNS.size() - cells.size(), ""));
        return cells;
    }

    /** However many phases there are, each quantity takes one cell. */
    @Override
    public List<Object> physicalSummary() {
        List<String> names = FeedReport.names(flash.feed());
        List<Object> cells = new ArrayList<>(List.of(
                MixtureReport.physical(units.scale(), Dimension.TEMPERATURE, flash.temperature()),
                MixtureReport.physical(units.scale(), Dimension.PRESSURE, flash.pressure()),
                names.get(1),
                String.join(" + ", names),
                FeedReport.joined(flash.feed().z(), " "),
                joined(part -> part.kind().id()),
                joined(part -> MixtureReport.show(part.fraction())),
                joined(part -> FeedReport.joined(part.z(), " "))));
        for (Property property : Property.values()) {
            boolean known = flash.phases().stream().noneMatch(part -> Double.isNaN(property.of(part)));
            cells.add(
                    !known
                            ? ""
                            : flash.phases().size() == 1
                                    ? property.of(flash.phases().get(0))
                                    : joined(part -> MixtureReport.show(property.of(part))));
        }
        cells.addAll(excessCells());
        return cells;
    }

    private String joined(Function<Flash.Part, String> value) {
        return flash.phases().stream().map(value).collect(Collectors.joining(" | "));
    }

    private List<Object> excessCells() {
        Flash.Excess excess = excess();
        return List.of(FeedReport.cell(excess.enthalpy()), FeedReport.cell(excess.volume()));
    }

    private Flash.Excess excess() {
        return flash.excess().orElse(new Flash.Excess(Double.NaN, Double.NaN, Double.NaN, Double.NaN));
    }

    @Override
    public List<String> warnings() {
        return flash.warnings();
    }

    @Override
    public boolean failed() {
        return flash.phases().isEmpty();
    }
}
