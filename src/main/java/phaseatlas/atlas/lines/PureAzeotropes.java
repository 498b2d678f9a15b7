package phaseatlas.atlas.lines;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import phaseatlas.atlas.BoundaryKind;
import phaseatlas.atlas.BoundaryLine;
import phaseatlas.atlas.BoundaryPoint;
import phaseatlas.atlas.Window;
import phaseatlas.equilibrium.Stability;
import phaseatlas.fluid.BadInputException;
import phaseatlas.fluid.Mixture;
import phaseatlas.thermo.Phase;
import phaseatlas.thermo.ReducedMixture;
import phaseatlas.thermo.Saturation;

/**
 * The lines on which an azeotrope enters at a pure component. A trace of the other component divides evenly between
 * vapour and liquid at one λ for each temperature, so the lines are the least and the greatest of those.
 */
record PureAzeotropes(Mixture mixture, int component) implements MapLine {
    private static final double MAX_ZETA = 0.999;

    /** With equal sizes and a constant attraction every temperature gives the same λ, to within this. */
    private static final double SAME_LINE = 1e-5;

    private static final int SECANT_STEPS = 8;

    @Override
    public BoundaryKind kind() {
        return BoundaryKind.AZEOTROPIC;
    }

    @Override
    public List<BoundaryLine> draw(Window window) {
        return graphs().flatMap(graph -> graph.draw(window).stream()).toList();
    }

    @Override
    public Optional<BoundaryPoint> nearest(double zeta, double lambda, Window window) {
        return graphs().flatMap(graph -> graph.nearest(zeta, lambda, window).stream())
                .min(Comparator.comparingDouble(point -> Viewport.distance(window, point, zeta, lambda)));
    }

    /** Both lines are sampled at much the same ζ, so they share the vapour-pressure curves traced there. */
    private Stream<Graph> graphs() {
        Map<Double, DoubleSummaryStatistics> known = new HashMap<>();
        DoubleFunction<DoubleSummaryStatistics> range = zeta -> known.computeIfAbsent(zeta, this::lambdas);
        DoubleSummaryStatistics sample = range.apply(0.3);
        return sample.getMax() - sample.getMin() < SAME_LINE
                ? Stream.of(graph(zeta -> range.apply(zeta).getAverage()))
                : Stream.of(
                        graph(zeta -> range.apply(zeta).getMin()),
                        graph(zeta -> range.apply(zeta).getMax()));
    }

    private Graph graph(DoubleUnaryOperator lambda) {
        return new Graph(kind(), Stability.STABLE, -MAX_ZETA, MAX_ZETA, lambda);
    }

    private DoubleSummaryStatistics lambdas(double zeta) {
        try {
            return lambdas(new ReducedMixture(mixture.at(zeta, 0)), zeta);
        } catch (BadInputException noCriticalPoint) {
            return DoubleStream.of(Double.NaN).summaryStatistics();
        }
    }

    private DoubleSummaryStatistics lambdas(ReducedMixture reduced, double zeta) {
        Saturation saturation = new Saturation(reduced, component);
        Phase vapour = reduced.newPhase();
        Phase liquid = reduced.newPhase();
        double coldest = Math.log(reduced.tMin());
        DoubleSummaryStatistics lambdas = new DoubleSummaryStatistics();
        double lastLogT = 0;
        double last = 0;
        for (Saturation.Point point :
                saturation.points().subList(1, saturation.points().size())) {
            double lambda = evenAt(
                    point.volatility(),
                    trial -> {
                        reduced.place(zeta, trial);
                        return liquid.at(point.logT(), point.liquid(), saturation.logitPhi())
                                        .potential(1)
                                - vapour.at(point.logT(), point.vapour(), saturation.logitPhi())
                                        .potential(1);
                    },
                    SECANT_STEPS);
            if (point.logT() < coldest && lambdas.getCount() > 0) {
                if (lastLogT > coldest) {
                    lambdas.accept(last + (lambda - last) * (coldest - lastLogT) / (point.logT() - lastLogT));
                }
                break;
            }
            lambdas.accept(lambda);
            last = lambda;
            lastLogT = point.logT();
        }
        return lambdas;
    }

    /** The zero of the volatility by secants. Under the one-fluid rule it is linear in λ, so the first is exact. */
    private static double evenAt(double atZero, DoubleUnaryOperator volatility, int steps) {
        double before = 0;
        double atBefore = atZero;
        double lambda = 1;
        for (int i = 0; i < steps && lambda <= 1 && Math.abs(lambda - before) > SAME_LINE; i++) {
            double value = volatility.applyAsDouble(lambda);
            double next = lambda - value * (lambda - before) / (value - atBefore);
            before = lambda;
            atBefore = value;
            lambda = next;
        }
        return lambda;
    }
}
