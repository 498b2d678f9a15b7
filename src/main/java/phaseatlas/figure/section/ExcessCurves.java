package phaseatlas.figure.section;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import phaseatlas.data.PairFit;
import phaseatlas.equilibrium.section.Flash;
import phaseatlas.equilibrium.section.Region;
import phaseatlas.equilibrium.section.Section;
import phaseatlas.figure.Panel;
import phaseatlas.figure.Rescaling;
import phaseatlas.figure.Units;
import phaseatlas.figure.View;
import phaseatlas.figure.section.Sections.Solved;
import phaseatlas.fluid.BadInputException;
import phaseatlas.fluid.Mixture;
import phaseatlas.fluid.Scale;
import phaseatlas.plot.Axis;
import phaseatlas.plot.Dash;
import phaseatlas.plot.Ink;
import phaseatlas.plot.Layer;
import phaseatlas.plot.Numerals;
import phaseatlas.plot.Plot;
import phaseatlas.plot.Points;
import phaseatlas.plot.Rule;
import phaseatlas.plot.Style;
import phaseatlas.plot.Unit;

/**
 * The excess enthalpy against x on each of some sections. Where the feed splits it is that of its phases together, as
 * a calorimeter finds it, and so a straight line.
 *
 * @param level the p on isotherms, or the T on isobars
 * @param curves one for each section: in J/mol, or over RT for a mixture without units
 */
public record ExcessCurves(Sections sections, double level, List<Points> curves, List<String> warnings) {
    private static final int STEPS = 100;
    private static final double MARGIN = 0.1;
    private static final double ATMOSPHERE = 101_325;
    private static final double ROOM_TEMPERATURE = 298.15;

    /** How far the usual level keeps from boiling. */
    private static final double CLEAR = 0.03;

    /** Computes them, at the view's level or else at one where all is condensed. */
    public static ExcessCurves of(Sections sections, View view) {
        double level = view.level().orElseGet(() -> condensed(sections, view));
        Set<String> warnings = new LinkedHashSet<>();
        List<Points> curves = sections.all().stream()
                .map(each -> curve(sections.mixture(), each, level, warnings))
                .toList();
        return new ExcessCurves(sections, level, curves, List.copyOf(warnings));
    }

    public Plot plot(View view) {
        Mixture mixture = sections.mixture();
        SectionStyles styles = new SectionStyles(sections, view);
        List<Layer> layers = new ArrayList<>(styles.key());
        layers.add(new Rule("", Style.of(Ink.GREY, Dash.SOLID).width(1), true, 0));
        DoubleSummaryStatistics values = DoubleStream.of(0).summaryStatistics();
        for (Solved solved : styles.shown()) {
            Points points = curves.get(sections.all().indexOf(solved));
            layers.add(styles.curve(solved, "excess enthalpy", points));
            IntStream.range(0, points.size())
                    .mapToDouble(points::y)
                    .filter(Double::isFinite)
                    .forEach(values);
        }
        double margin = MARGIN * Math.max(values.getMax() - values.getMin(), 1e-6);
        Axis up = Axis.linear(
                        mixture.scale().isPresent() ? "$H$^E" : "$H$^E/$RT$",
                        values.getMin() - margin,
                        values.getMax() + margin)
                .in(Unit.named(mixture.scale().isPresent() ? "J mol^{−1}" : ""));
        return styles.finish(
                Panel.EXCESS,
                styles.along("Excess enthalpy") + (sections.cuts().size() > 1 ? " at" : ""),
                List.of(SectionPlot.quantity(mixture, view, !sections.isobar(), level)),
                Plot.of(view.fractionAxis(mixture), up, layers));
    }

    private static Points curve(Mixture live, Solved solved, double level, Set<String> warnings) {
        Section section = solved.section();
        Rescaling by = Rescaling.of(section.mixture(), live, Units.SI);
        double temperature = (section.isobar() ? level : section.value()) / by.temperature();
        double pressure = (section.isobar() ? section.value() : level) / by.pressure();
        // The ends of a tie line are the curve's corners.
        DoubleStream corners = section.regions().stream()
                .flatMap(region -> section.tieLinesAt(region, level).stream())
                .flatMapToDouble(
                        line -> DoubleStream.of(line.first().x(), line.second().x()));
        double[] xs = DoubleStream.concat(
                        corners, IntStream.rangeClosed(0, STEPS).mapToDouble(i -> (double) i / STEPS))
                .sorted()
                .toArray();
        try {
            double[] enthalpies = Arrays.stream(xs)
                    .map(x -> Flash.of(section.mixture(), temperature, pressure, by.fraction(x))
                            .excess()
                            .map(excess -> live.scale().isPresent() ? excess.enthalpy() : excess.reducedEnthalpy())
                            .orElse(Double.NaN))
                    .toArray();
            if (Arrays.stream(enthalpies).anyMatch(Double::isNaN)) {
                warnings.add("The excess enthalpy could not be solved for at every composition.");
            }
            return Points.of(xs, enthalpies);
        } catch (BadInputException beyondTheModel) {
            warnings.add(beyondTheModel.getMessage() + ".");
            return Points.NONE;
        }
    }

    /** 1 atm or 25 °C if nothing boils there, and otherwise a round value just clear of boiling. */
    private static double condensed(Sections sections, View view) {
        DoubleSummaryStatistics boiling = sections.all().stream()
                .flatMapToDouble(each -> each.section().regions().stream()
                        .filter(region -> region.kind() == Region.Kind.LV && !region.openEnded())
                        .flatMap(region -> region.tieLines().stream())
                        .mapToDouble(line -> each.section().level(line.first())))
                .summaryStatistics();
        boolean isobar = sections.isobar();
        double clear =
                boiling.getCount() == 0 ? 1 : isobar ? (1 - CLEAR) * boiling.getMin() : (1 + CLEAR) * boiling.getMax();
        Unit unit = view.units()
                .axis(sections.mixture(), sections.cuts().get(0).across())
                .unit();
        double step = Numerals.roundStep(unit.factor() * clear / (isobar ? 50 : 10));
        double round =
                unit.read(step * (isobar ? Math.floor(unit.show(clear) / step) : Math.ceil(unit.show(clear) / step)));
        if (sections.mixture().substances().isEmpty()) {
            return round;
        }
        Scale scale = PairFit.scaleOf(sections.mixture());
        return isobar
                ? Math.min(round, ROOM_TEMPERATURE / scale.kelvin())
                : Math.max(round, ATMOSPHERE / scale.pascal());
    }
}
