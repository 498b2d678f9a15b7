package phaseatlas.critical;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import phaseatlas.numerics.Roots;
import phaseatlas.thermo.Hessian;
import phaseatlas.thermo.Phase;
import phaseatlas.thermo.ReducedMixture;

/**
 * Finds where a liquid of one density is unstable only between two temperatures. Such an island may fit between the
 * stations of a scan, so it is sought as a dip in the stiffness against demixing, which is far wider.
 */
final class Islands {
    /** In ln T: beyond the two critical temperatures, and the step. */
    private static final double MARGIN = 2;

    private static final double STEP = 0.45;

    /** The step about a dip is halved while a slope this steep could reach zero. Where an a(T) fades, the dip is a V. */
    private static final double STEEPEST = 4;

    /** A dip above this is too shallow to reach zero between the samples. An ideal mixture has 1. */
    private static final double SHALLOW = 0.4;

    private static final double TOLERANCE = 1e-3;

    private final ReducedMixture reduced;
    private final double logitEta;
    private final double sizes;
    private final Phase phase;
    private final Hessian hessian;

    /** The composition that is least stiff at one temperature. */
    private record Softest(double logT, double logitPhi, double stiffness) {}

    Islands(ReducedMixture reduced, double logitEta) {
        this.reduced = reduced;
        this.logitEta = logitEta;
        sizes = Math.exp(reduced.logSize);
        phase = reduced.newPhase();
        hessian = phase.newHessian();
    }

    /** Guesses at the hottest and coldest state of each island, which are critical. The compositions are evenly spaced. */
    List<double[]> tips(double[] logitPhis) {
        double second = Math.log(reduced.criticalTemperature(2));
        List<Softest> samples = new ArrayList<>();
        for (double logT = Math.max(0, second) + MARGIN; logT > Math.min(0, second) - MARGIN; logT -= STEP) {
            samples.add(softest(logT, logitPhis));
        }
        List<double[]> tips = new ArrayList<>();
        for (int i = 1; i + 1 < samples.size(); i++) {
            Softest bottom = samples.get(i);
            if (bottom.stiffness
                    < Math.min(SHALLOW, Math.min(samples.get(i - 1).stiffness, samples.get(i + 1).stiffness))) {
                bottom = refined(bottom);
                if (bottom.stiffness < 0) {
                    addTip(bottom, STEP, tips);
                    addTip(bottom, -STEP, tips);
                }
            }
        }
        return tips;
    }

    private Softest refined(Softest start) {
        Softest best = near(start.logT, start.logitPhi);
        double step = STEP;
        while (step > TOLERANCE && best.stiffness > 0 && best.stiffness < STEEPEST * step) {
            step /= 2;
            for (Softest beside :
                    List.of(near(best.logT + step, best.logitPhi), near(best.logT - step, best.logitPhi))) {
                best = beside.stiffness < best.stiffness ? beside : best;
            }
        }
        return best;
    }

    private void addTip(Softest inside, double step, List<double[]> tips) {
        Softest last = inside;
        while (Math.abs(last.logT - inside.logT) < 2 * MARGIN) {
            Softest next = near(last.logT + step, last.logitPhi);
            if (next.stiffness > 0) {
                DoubleUnaryOperator stiffness = logT -> near(logT, next.logitPhi).stiffness;
                double logT = Roots.solve(stiffness, last.logT, last.stiffness, next.logT, next.stiffness, TOLERANCE)
                        .at();
                tips.add(new double[] {logT, logitEta, near(logT, next.logitPhi).logitPhi});
                return;
            }
            last = next;
        }
    }

    private Softest near(double logT, double logitPhi) {
        return softest(logT, new double[] {logitPhi - STEP, logitPhi, logitPhi + STEP});
    }

    /** By the parabola through the least of the samples and its neighbours. */
    private Softest softest(double logT, double[] logitPhis) {
        double[] values = new double[logitPhis.length];
        int least = 0;
        for (int i = 0; i < values.length; i++) {
            phase.at(logT, logitEta, logitPhis[i], 2);
            double ratio = Math.exp(logitPhis[i]);

            double ideal = (1 + ratio * sizes) / (sizes + ratio);
            values[i] = hessian.update().determinant() / (ideal * Math.abs(hessian.compression()));
            least = values[i] < values[least] ? i : least;
        }
        if (least == 0 || least == values.length - 1) {
            return new Softest(logT, logitPhis[least], values[least]);
        }
        double slope = (values[least + 1] - values[least - 1]) / 2;
        double offset = -slope / (values[least + 1] - 2 * values[least] + values[least - 1]);
        return new Softest(
                logT, logitPhis[least] + offset * (logitPhis[1] - logitPhis[0]), values[least] + slope * offset / 2);
    }
}
