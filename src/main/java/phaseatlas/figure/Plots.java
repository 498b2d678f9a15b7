package phaseatlas.figure;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import phaseatlas.atlas.Atlas;
import phaseatlas.atlas.GlobalMap;
import phaseatlas.atlas.RegionMap;
import phaseatlas.atlas.SeriesMap;
import phaseatlas.atlas.Window;
import phaseatlas.data.Measurement;
import phaseatlas.data.PairFit;
import phaseatlas.equilibrium.Diagram;
import phaseatlas.equilibrium.section.Envelope;
import phaseatlas.equilibrium.section.Flash;
import phaseatlas.equilibrium.section.Section;
import phaseatlas.figure.real.RealPlots;
import phaseatlas.figure.section.EnvelopePlot;
import phaseatlas.figure.section.FeedQuestion;
import phaseatlas.figure.section.FlashPlot;
import phaseatlas.figure.section.SectionResults;
import phaseatlas.figure.section.Sections;
import phaseatlas.figure.space.SpacePlot;
import phaseatlas.fluid.BadInputException;
import phaseatlas.fluid.Distribution;
import phaseatlas.fluid.EquationOfState;
import phaseatlas.fluid.Mixture;
import phaseatlas.plot.Bounds;
import phaseatlas.plot.Layer;
import phaseatlas.plot.Markup;
import phaseatlas.plot.Plot;
import phaseatlas.plot.Rule;
import phaseatlas.surface.Surfaces;

/** Computes whatever a view needs and makes its plots, in one blocking call. Exports and the command line use it. */
public final class Plots {
    /** The highest variance of the first M̄–variance map, as a fraction of what any distribution can have. */
    private static final double VARIANCE_SPAN = 0.25;

    private Plots() {}

    /** The plots of those panels, in that order. */
    public static List<Plot> of(Mixture mixture, View view, List<Panel> panels) {
        return of(mixture, view, panels, warning -> {});
    }

    /** The same, passing on what the solvers could not finish. A plot that lacks something also says so in its title. */
    public static List<Plot> of(Mixture mixture, View view, List<Panel> panels, Consumer<String> warnings) {
        // A section that is shown has its line, even where it was never moved.
        View shown = panels.stream().anyMatch(Panel::ofSections)
                ? view.with(Display.LOWER, Panel.SECTION).with(Inputs.CUTS, view.cuts())
                : view;
        List<Plot> plots = new ArrayList<>();
        Set<String> all = new LinkedHashSet<>();
        for (Panel panel : panels) {
            List<String> own = new ArrayList<>();
            // A flash marks its feed, which then needs no line.
            boolean marked = panel == Panel.SECTION
                    && shown.has(Feature.FLASH)
                    && shown.level().isPresent();
            Plot plot = plot(mixture, shown, panel, own).plus(marked ? List.of() : guides(shown, panel));
            plots.add(own.isEmpty() ? plot : plot.titled(plot.title() + " (incomplete)"));
            all.addAll(own);
        }
        all.forEach(warnings);
        return plots;
    }

    public static Plot of(Mixture mixture, View view, Panel panel) {
        return of(mixture, view, List.of(panel)).get(0);
    }

    private static Plot plot(Mixture mixture, View view, Panel panel, List<String> warnings) {
        List<Layer> marker = view.has(Feature.NO_MARKER) ? List.of() : List.of(MapPlot.marker(panel, mixture, view));
        return switch (panel) {
            case MAP -> map(mixture, view, warnings).plus(marker);
            case SERIES_MAP ->
                MapPlot.of(seriesMap(mixture, view, partial -> {}), view).plus(marker);
            case SECTION, XY, K_VALUES, EXCESS -> section(mixture, view, panel, warnings);
            case ENVELOPE -> envelope(mixture, view, warnings);
            case ISOBARS -> isobars(mixture, view, warnings);
            case RESIDUALS ->
                view.apply(
                        panel,
                        RealPlots.residuals(
                                mixture,
                                PairFit.of(mixture, measured(view, panel), List.of())
                                        .residuals(),
                                view));
            case PTX -> space(mixture, view, warnings);
            case PT -> diagram(mixture, view, panel, warnings).plus(isopleth(mixture, view, warnings));
            case TX, PX, T_DENSITY -> diagram(mixture, view, panel, warnings);
        };
    }

    /** The lines that tell where the section and the isopleth are taken. The section's needs a chosen cut. */
    public static List<Rule> guides(View view, Panel panel) {
        return switch (panel) {
            case PT ->
                view.get(Inputs.CUTS).stream()
                        .filter(cut -> view.cutting())
                        .map(DiagramPlot::cutLine)
                        .toList();
            case SECTION, TX, PX ->
                view.get(Inputs.ISOPLETH).stream()
                        .mapToObj(DiagramPlot::isoplethLine)
                        .toList();
            default -> List.of();
        };
    }

    /** The panels that the window shows for this view. */
    public static List<Panel> panels(View view) {
        return List.of(view.has(Feature.SERIES_AXES) ? Panel.SERIES_MAP : Panel.MAP, Panel.PT, view.get(Display.LOWER));
    }

    /** As {@link #panels(View)}, but a model that cannot describe a homologue keeps the λ–ζ map. */
    public static List<Panel> panels(Mixture mixture, View view) {
        return panels(mixture.model().allowsHomologue() ? view : view.with(Feature.SERIES_AXES, false));
    }

    /** The mixtures whose lines the view wants behind those of this one. */
    public static List<Mixture> ghosts(Mixture mixture, View view) {
        Stream<Mixture> binary =
                view.has(Feature.BINARY_GHOST) ? Stream.of(Mixture.of(mixture.model(), 0, 0)) : Stream.empty();
        return Stream.concat(binary, view.get(Inputs.GHOST).map(model -> ghost(model, mixture)).stream())
                .distinct()
                .filter(ghost -> !ghost.sharesMapWith(mixture))
                .toList();
    }

    /** The equal-sized binary. But formulas are compared at the same ξ, acentric factors and homologue, as far as the ghost takes them. */
    private static Mixture ghost(EquationOfState model, Mixture live) {
        Mixture binary = Mixture.of(model, 0, 0);
        if (!(model.isCompiled() || live.model().isCompiled())
                || model.describesMolecules()
                || !model.allowsUnequalSizes()) {
            return binary;
        }
        if (model.usesAcentricFactor() && live.model().usesAcentricFactor()) {
            return live.withModel(model);
        }
        Mixture sized = binary.withXi(live.xi());
        return live.polydisperse() && model.allowsHomologue()
                ? sized.withHomologue(live.series(), live.distribution()).withStability(live.stability())
                : sized;
    }

    /** The limits of the M̄–variance map. */
    public static Bounds seriesBounds(Mixture mixture, View view) {
        Distribution range = mixture.distribution();
        double limit = Math.pow((range.heaviest() - range.lightest()) / 2, 2);
        double top = range.variance() <= VARIANCE_SPAN * limit ? VARIANCE_SPAN * limit : limit;
        return view.get(Display.LIMITS)
                .getOrDefault(Panel.SERIES_MAP, new Bounds(range.lightest(), range.heaviest(), 0, top));
    }

    public static SeriesMap seriesMap(Mixture mixture, View view, Consumer<SeriesMap> partial) {
        Bounds bounds = seriesBounds(mixture, view);
        return SeriesMap.of(mixture, bounds.xFrom(), bounds.xTo(), bounds.yFrom(), bounds.yTo(), partial);
    }

    private static Plot map(Mixture mixture, View view, List<String> warnings) {
        Atlas atlas = Atlas.of(mixture, progress -> {});
        Window window = MapPlot.opensRoundMarker(mixture, view)
                ? atlas.windowAround(mixture.zeta(), mixture.lambda())
                : view.window();
        GlobalMap lines = atlas.view(window);
        RegionMap map =
                view.has(Feature.NO_REGIONS) ? new RegionMap(lines, List.of()) : RegionMap.of(lines, partial -> {});
        List<GlobalMap> ghosts = ghosts(mixture, view).stream()
                .map(ghost -> Atlas.of(ghost, progress -> {}).view(window))
                .toList();
        warnings.addAll(map.map().warnings());
        return MapPlot.of(map.map(), map.stretches(), map.regions(), ghosts, view);
    }

    private static Plot section(Mixture mixture, View view, Panel panel, List<String> warnings) {
        SectionResults results = SectionResults.of(panel, mixture, view);
        warnings.addAll(results.warnings());
        Plot plot = results.plot(view);
        Optional<Flash> flash = panel == Panel.SECTION ? flash(mixture, view, warnings) : Optional.empty();
        return flash.map(found -> labelled(FlashPlot.on(plot, found, view), view))
                .orElse(plot);
    }

    private static Plot isobars(Mixture mixture, View view, List<String> warnings) {
        List<Cut> cuts = view.get(Inputs.MEASURED).cuts(PairFit.scaleOf(mixture), Cut.Kind.ISOBAR);
        if (cuts.isEmpty()) {
            throw new BadInputException(
                    "The panel “" + Panel.ISOBARS.title() + "” needs points that were measured at one pressure");
        }
        View own = view.with(Inputs.CUTS, cuts).with(Feature.FLASH, false).fitted(Panel.SECTION);
        return section(
                mixture,
                view.limits(Panel.ISOBARS)
                        .map(limits -> own.withBounds(Panel.SECTION, limits))
                        .orElse(own),
                Panel.SECTION,
                warnings);
    }

    private static List<Measurement> measured(View view, Panel panel) {
        List<Measurement> points = view.get(Inputs.MEASURED).points();
        if (points.isEmpty()) {
            throw new BadInputException("The panel “" + panel.title() + "” needs measured points");
        }
        return points;
    }

    private static Plot envelope(Mixture mixture, View view, List<String> warnings) {
        Envelope envelope = FeedQuestion.of(mixture, view)
                .orElseThrow(
                        () -> new BadInputException("The panel “" + Panel.ENVELOPE.title() + "” needs an isopleth"))
                .envelope();
        warnings.addAll(envelope.warnings());
        List<Layer> measured = mixture.scale()
                .map(scale -> MeasuredLayers.on(
                        Panel.PT,
                        MeasuredLayers.ofFeed(
                                envelope.x(), view.get(Inputs.MEASURED).points()),
                        scale))
                .orElse(List.of());
        return labelled(
                view.apply(
                        Panel.ENVELOPE, EnvelopePlot.of(envelope, mixture, view).plus(measured)),
                view);
    }

    /** The plot of a feed has no entry for its mixture, so the view's label heads its title. */
    public static Plot labelled(Plot plot, View view) {
        String label = view.get(Display.LABEL);
        return label.isEmpty() ? plot : plot.titled(Markup.literal(label) + ": " + plot.title());
    }

    private static List<Layer> isopleth(Mixture mixture, View view, List<String> warnings) {
        List<Layer> layers = new ArrayList<>();
        FeedQuestion.of(mixture, view)
                .filter(feed -> !(feed.isPure() && view.has(Feature.FLASH)))
                .map(FeedQuestion::envelope)
                .ifPresent(envelope -> {
                    warnings.addAll(envelope.warnings());
                    layers.addAll(EnvelopePlot.overlay(envelope, view));
                });
        flash(mixture, view, warnings).map(FlashPlot::feed).ifPresent(layers::add);
        return layers;
    }

    private static Optional<Flash> flash(Mixture mixture, View view, List<String> warnings) {
        Optional<Flash> flash = FeedQuestion.of(mixture, view).flatMap(FeedQuestion::flash);
        flash.map(Flash::warnings).ifPresent(warnings::addAll);
        return flash;
    }

    private static Plot diagram(Mixture mixture, View view, Panel panel, List<String> warnings) {
        Diagram diagram = Diagram.of(mixture);
        warnings.addAll(diagram.warnings());
        return DiagramPlot.of(panel, diagram, pinned(mixture, view, warnings), view);
    }

    private static Plot space(Mixture mixture, View view, List<String> warnings) {
        Diagram diagram = Diagram.of(mixture);
        warnings.addAll(diagram.warnings());
        Plot lines = SpacePlot.lines(diagram, pinned(mixture, view, warnings), view);
        Surfaces surfaces = Surfaces.of(diagram, SpacePlot.extent(lines), draft -> {});
        warnings.addAll(surfaces.warnings());
        Optional<Section> section = view.get(Inputs.CUTS).stream()
                .findFirst()
                .filter(cut -> view.cutting())
                .map(cut -> Sections.compute(mixture, cut, false));
        section.ifPresent(solved -> warnings.addAll(solved.warnings()));
        return lines.over(SpacePlot.surfaces(surfaces, false))
                .plus(section.isPresent() ? SpacePlot.section(view.section(), section) : List.of());
    }

    private static Map<Mixture, Diagram> pinned(Mixture mixture, View view, List<String> warnings) {
        Map<Mixture, Diagram> pinned = new HashMap<>();
        view.get(Inputs.PINS).forEach(pin -> pinned.computeIfAbsent(pin.mixture(), Diagram::of));
        warnings.addAll(pinWarnings(mixture, view, pinned));
        return pinned;
    }

    /** What could not be finished in those diagrams of the pins that are known, each under its pin's name. */
    public static List<String> pinWarnings(Mixture mixture, View view, Map<Mixture, Diagram> pinned) {
        List<Pin> pins = view.get(Inputs.PINS);
        return IntStream.range(0, pins.size())
                .boxed()
                .flatMap(i -> Stream.ofNullable(pinned.get(pins.get(i).mixture()))
                        .flatMap(diagram -> diagram.warnings().stream())
                        .map(warning ->
                                Markup.plain(Comparison.of(mixture, view).pins().get(i)) + ": " + warning))
                .toList();
    }
}
