package phaseatlas.atlas;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import phaseatlas.equilibrium.Stability;
import phaseatlas.equilibrium.solver.Blend;
import phaseatlas.equilibrium.solver.Phase;
import phaseatlas.equilibrium.solver.Saturation;
import phaseatlas.fluid.Mixture;

/**
 * The lines on which an azeotrope enters at a pure component. A trace of the other component divides evenly between
 * vapour and liquid at one λ for each temperature, so the lines are the least and the greatest of those.
 */
final class PureAzeotropes {
    private static final double MAX_ZETA = 0.999;

    /** With equal sizes and a constant attraction every temperature gives the same λ, to within this. */
    private static final double SAME_LINE = 1e-5;

    private PureAzeotropes() {}

    static List<MapLine> of(Mixture mixture) {
        List<MapLine> lines = new ArrayList<>();
        for (int component : new int[] {1, 2}) {
            DoubleSummaryStatistics sample = lambdas(mixture, component, 0.3);
            if (sample.getMax() - sample.getMin() < SAME_LINE) {
                lines.add(line(zeta -> lambdas(mixture, component, zeta).getAverage()));
            } else {
                lines.add(line(zeta -> lambdas(mixture, component, zeta).getMin()));
                lines.add(line(zeta -> lambdas(mixture, component, zeta).getMax()));
            }
        }
        return lines;
    }

    private static MapLine line(DoubleUnaryOperator lambda) {
        return new Graph(BoundaryKind.AZEOTROPIC, Stability.STABLE, -MAX_ZETA, MAX_ZETA, lambda);
    }

    private static DoubleSummaryStatistics lambdas(Mixture mixture, int component, double zeta) {
        Blend blend = new Blend(mixture.at(zeta, 0));
        Saturation saturation = new Saturation(blend, component);
        blend.place(zeta, 1);
        Phase vapour = new Phase(blend);
        Phase liquid = new Phase(blend);
        double coldest = Math.log(mixture.tMin());
        DoubleSummaryStatistics lambdas = new DoubleSummaryStatistics();
        double lastLogT = 0;
        double last = 0;
        for (Saturation.Point point :
                saturation.points().subList(1, saturation.points().size())) {
            double repelled =
                    liquid.at(point.logT(), point.liquid(), saturation.share()).potential(1)
                            - vapour.at(point.logT(), point.vapour(), saturation.share())
                                    .potential(1);
            // The volatility is linear in λ.
            double lambda = point.volatility() / (point.volatility() - repelled);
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
}
