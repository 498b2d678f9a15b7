package phaseatlas.figure.section;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import phaseatlas.data.Measurement;
import phaseatlas.data.PairFit;
import phaseatlas.equilibrium.Coexistence;
import phaseatlas.equilibrium.State;
import phaseatlas.figure.Captions;
import phaseatlas.figure.Panel;
import phaseatlas.figure.View;
import phaseatlas.figure.section.Sections.Solved;
import phaseatlas.fluid.Mixture;
import phaseatlas.plot.Axis;
import phaseatlas.plot.Curve;
import phaseatlas.plot.Dash;
import phaseatlas.plot.Ink;
import phaseatlas.plot.Layer;
import phaseatlas.plot.Markers;
import phaseatlas.plot.Note;
import phaseatlas.plot.Plot;
import phaseatlas.plot.Points;
import phaseatlas.plot.Rule;
import phaseatlas.plot.Style;
import phaseatlas.plot.Symbol;

/** How a binary divides between liquid and vapour: y against x, and the K-values y/x against T or p. */
public final class VolatilityPlots {
    private static final Style GUIDE = Style.of(Ink.GREY, Dash.SOLID).width(1);
    private static final String NO_BOILING = "No liquid and vapour coexist here";
    private static final String MODEL = "liquid + vapour";
    private static final String MEASURED = "measured liquid + vapour";

    /** A smaller fraction of component 1 is lost in the rounding of 1 − x. */
    private static final double RESOLVED = 1e-12;

    /** K goes as 1/p, so further decades of pressure would only add to a straight line. */
    private static final double PRESSURE_RATIO = 1e3;

    /** K-values beyond this and its inverse would flatten the rest. */
    private static final double GREATEST_K = 1e8;

    private static final double MARGIN = 0.05;

    private VolatilityPlots() {}

    public static Plot xy(Sections sections, View view) {
        SectionStyles styles = new SectionStyles(sections, view);
        List<Layer> layers = new ArrayList<>(styles.key());
        layers.add(new Curve("", GUIDE, Points.of(new double[] {0, 1}, new double[] {0, 1})));
        for (Solved solved : styles.shown()) {
            for (List<LiquidTest.Pair> lines : boiling(solved)) {
                layers.add(styles.curve(
                        solved,
                        MODEL,
                        Points.of(
                                lines,
                                line -> line.liquid().x(),
                                line -> line.vapour().x())));
            }
            // One vapour stands over every mixture of the two liquids.
            for (Coexistence three : solved.section().threePhase()) {
                List<State> phases = three.phases().stream()
                        .sorted(Comparator.comparingDouble(State::y))
                        .toList();
                if (!solved.liquids().isLiquid(phases.get(0))) {
                    layers.add(styles.curve(
                            solved,
                            MODEL,
                            Points.of(
                                    phases.subList(1, 3),
                                    State::x,
                                    liquid -> phases.get(0).x())));
                }
            }
            if (styles.single() && !solved.section().azeotropes().isEmpty()) {
                ToDoubleFunction<Coexistence> x = each -> each.phases().get(0).x();
                layers.add(new Markers(
                        "azeotrope",
                        Symbol.DIAMOND,
                        Ink.GREEN,
                        Points.of(solved.section().azeotropes(), x, x)));
            }
        }
        layers.addAll(styles.measured(points -> markers(points, Measurement::x, Measurement::y)));
        if (levels(sections).getCount() == 0) {
            layers.add(new Note(NO_BOILING, Ink.GREY, 0.5, 0.5));
        }
        Axis x = view.fractionAxis(sections.mixture());
        Axis y = view.fractionAxis(x.symbol().replace("$x$", "$y$"));
        return styles.finish(Panel.XY, styles.along("Vapour against liquid"), List.of(), Plot.of(x, y, layers));
    }

    public static Plot kValues(Sections sections, View view) {
        Mixture mixture = sections.mixture();
        SectionStyles styles = new SectionStyles(sections, view);
        List<Layer> layers = new ArrayList<>(styles.key());
        layers.add(new Rule("", GUIDE, true, 1));
        Axis across = levelAxis(sections, view);
        DoubleSummaryStatistics values = DoubleStream.of(0.5, 2).summaryStatistics();
        for (int place = 0; place < 2; place++) {
            DoubleBinaryOperator k = place == 1
                    ? (x, y) -> y / x
                    : (x, y) -> Math.max(x, y) < 1 - RESOLVED ? (1 - y) / (1 - x) : Double.NaN;
            String symbol = Captions.fraction(mixture, place).replace("$x$", "$K$");
            for (Solved solved : styles.shown()) {
                for (List<LiquidTest.Pair> lines : boiling(solved)) {
                    Points points = Points.of(
                            lines,
                            line -> solved.section().level(line.liquid()),
                            line -> k.applyAsDouble(
                                    line.liquid().x(), line.vapour().x()));
                    Curve curve = styles.curve(solved, MODEL, points);
                    // The first component's curves share its name, which thus finds a place even where they crowd.
                    String label = place == 0 || curve.label().isEmpty()
                            ? symbol
                            : solved.cut().equals(styles.shown().get(0).cut())
                                    ? symbol + ", " + curve.label()
                                    : curve.label();
                    layers.add(new Curve(curve.name(), curve.style(), points, label));
                    IntStream.range(0, points.size())
                            .filter(i -> points.x(i) >= across.from() && points.x(i) <= across.to())
                            .mapToDouble(points::y)
                            .filter(value -> value > 0 && Double.isFinite(value))
                            .forEach(values);
                }
            }
            layers.addAll(styles.measured(points -> markers(
                    points,
                    point -> sections.cuts().get(0).isobar()
                            ? point.kelvin() / PairFit.scaleOf(mixture).kelvin()
                            : point.pascal() / PairFit.scaleOf(mixture).pascal(),
                    point -> k.applyAsDouble(point.x(), point.y()))));
        }
        if (levels(sections).getCount() == 0) {
            layers.add(new Note(NO_BOILING, Ink.GREY, across.value(0.5), 1.4));
        }
        Axis up = Axis.logarithmic(
                "$K$ = $y$/$x$",
                Math.max(values.getMin(), 1 / GREATEST_K) / 2,
                2 * Math.min(values.getMax(), GREATEST_K));
        return styles.finish(Panel.K_VALUES, styles.along("K-values"), List.of(), Plot.of(across, up, layers));
    }

    /** Over the boiling that the section's own axis shows. */
    private static Axis levelAxis(Sections sections, View view) {
        Axis section = SectionLimits.axis(sections, List.of(), view);
        DoubleSummaryStatistics levels = levels(sections);
        double low = Math.max(section.from(), levels.getMin());
        double high = Math.min(section.to(), levels.getMax());
        if (!(low < high)) {
            return section;
        }
        Axis tight = sections.isobar()
                ? section.between(low, high)
                : view.units().pressureAxis(sections.mixture(), Math.max(low, high / PRESSURE_RATIO), high, true);
        return tight.between(tight.value(-MARGIN), tight.value(1 + MARGIN));
    }

    private static DoubleSummaryStatistics levels(Sections sections) {
        return sections.all().stream()
                .flatMapToDouble(each -> boiling(each).stream()
                        .flatMap(List::stream)
                        .mapToDouble(line -> each.section().level(line.liquid())))
                .summaryStatistics();
    }

    private static List<List<LiquidTest.Pair>> boiling(Solved solved) {
        return solved.section().regions().stream()
                .map(solved.liquids()::boiling)
                .filter(lines -> !lines.isEmpty())
                .toList();
    }

    /** Of the points whose liquid and vapour were both measured. */
    private static List<Markers> markers(
            List<Measurement> points, ToDoubleFunction<Measurement> x, ToDoubleFunction<Measurement> y) {
        List<Measurement> whole = points.stream()
                .filter(point -> point.kind() == Measurement.Kind.TIE_LINE
                        && Double.isFinite(x.applyAsDouble(point) + y.applyAsDouble(point)))
                .toList();
        return whole.isEmpty()
                ? List.of()
                : List.of(new Markers(MEASURED, Symbol.DOT, Ink.TEXT, Points.of(whole, x, y)));
    }
}
