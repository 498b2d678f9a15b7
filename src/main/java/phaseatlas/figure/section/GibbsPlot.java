package phaseatlas.figure.section;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import phaseatlas.equilibrium.section.GibbsCurve;
import phaseatlas.equilibrium.section.GibbsCurve.Point;
import phaseatlas.equilibrium.section.Section;
import phaseatlas.equilibrium.section.TieLine;
import phaseatlas.figure.View;
import phaseatlas.plot.Axis;
import phaseatlas.plot.Curve;
import phaseatlas.plot.Dash;
import phaseatlas.plot.Ink;
import phaseatlas.plot.Layer;
import phaseatlas.plot.Markers;
import phaseatlas.plot.Plot;
import phaseatlas.plot.Points;
import phaseatlas.plot.Rule;
import phaseatlas.plot.Style;
import phaseatlas.plot.Symbol;

/** The Gibbs energy of mixing against x at one level of a binary's section, with the common tangents. */
final class GibbsPlot {
    private static final Style ENERGY = Style.of(Ink.BLUE, Dash.SOLID).width(2.1);
    private static final Style OTHER = new Style(Ink.BLUE, Dash.SHORT, 1.3, 0.7);
    private static final Style TANGENT = Style.of(Ink.VERMILION, Dash.DASHED).width(1.5);
    private static final Style HERE = new Style(Ink.GREY, Dash.DOTTED, 1.2, 0.8);

    private static final int STEPS = 160;
    private static final double MARGIN = 0.15;

    /** A hump lower than this part of the plot would hide behind its tangent. */
    private static final double VISIBLE = 0.03;

    private GibbsPlot() {}

    /** Empty where the model does not hold. */
    static Optional<Plot> of(Section section, View view, double x, double level, List<TieLine> lines) {
        GibbsCurve gibbs = section.isobar()
                ? new GibbsCurve(section.mixture(), level, section.value())
                : new GibbsCurve(section.mixture(), section.value(), level);
        List<Point> points = gibbs.between(0, 1, STEPS);
        DoubleSummaryStatistics range =
                points.stream().mapToDouble(Point::stable).summaryStatistics();
        double span = range.getMax() - range.getMin();
        if (!(span > 0 && Double.isFinite(span))) {
            return Optional.empty();
        }
        Axis fraction = view.fractionAxis(section.mixture());
        String title = "Gibbs energy at " + SectionPlot.quantity(section.mixture(), view, !section.isobar(), level);
        for (TieLine line : lines) {
            Tangent tangent = new Tangent(
                    gibbs.at(line.first().x()), gibbs.at(line.second().x()));
            double hump = tangent.hump(gibbs);
            if (line.first().x() <= x && x < line.second().x() && hump > 0 && hump < VISIBLE * span) {
                return Optional.of(levelled(gibbs, tangent, hump, x, fraction).titled(title + ", less its tangent"));
            }
        }
        List<Layer> layers = curves(points, x);
        for (TieLine line : lines) {
            addTangent(
                    layers,
                    new Tangent(
                            gibbs.at(line.first().x()), gibbs.at(line.second().x())));
        }
        Axis energy = Axis.linear("Δ_{mix}$G$/$RT$", range.getMin() - MARGIN * span, range.getMax() + MARGIN * span);
        return Optional.of(Plot.of(fraction, energy, layers).titled(title));
    }

    /** Close up and with the tangent laid flat, which changes no equilibrium and shows both wells. */
    private static Plot levelled(GibbsCurve gibbs, Tangent tangent, double hump, double x, Axis fraction) {
        double width = tangent.to.x() - tangent.from.x();
        double from = Math.max(0, tangent.from.x() - width / 2);
        double to = Math.min(1, tangent.to.x() + width / 2);
        List<Layer> layers = curves(
                gibbs.between(from, to, STEPS).stream().map(tangent::above).toList(), x);
        addTangent(layers, new Tangent(tangent.above(tangent.from), tangent.above(tangent.to)));
        return Plot.of(fraction.between(from, to), Axis.linear("Δ$G$/$RT$", -0.4 * hump, 2.2 * hump), layers);
    }

    private static List<Layer> curves(List<Point> points, double x) {
        List<Layer> layers = new ArrayList<>(List.of(new Rule("", HERE, false, x)));
        layers.add(new Curve("one phase", ENERGY, Points.of(points, Point::x, Point::stable)));
        if (points.stream().anyMatch(point -> !Double.isNaN(point.other()))) {
            layers.add(new Curve("the other density", OTHER, Points.of(points, Point::x, Point::other)));
        }
        return layers;
    }

    private static void addTangent(List<Layer> layers, Tangent tangent) {
        if (tangent.to.x() > tangent.from.x()) {
            Points line = Points.of(new double[] {0, 1}, new double[] {tangent.at(0), tangent.at(1)});
            Points ends = Points.of(List.of(tangent.from, tangent.to), Point::x, Point::stable);
            layers.add(new Curve("common tangent", TANGENT, line));
            layers.add(new Markers("common tangent", Symbol.DOT, TANGENT.ink(), ends));
        }
    }

    private record Tangent(Point from, Point to) {
        double at(double x) {
            return from.stable() + (x - from.x()) * (to.stable() - from.stable()) / (to.x() - from.x());
        }

        Point above(Point point) {
            return new Point(point.x(), point.stable() - at(point.x()), point.other() - at(point.x()));
        }

        double hump(GibbsCurve gibbs) {
            return gibbs.between(from.x(), to.x(), 24).stream()
                    .mapToDouble(point -> above(point).stable())
                    .max()
                    .orElse(0);
        }
    }
}
