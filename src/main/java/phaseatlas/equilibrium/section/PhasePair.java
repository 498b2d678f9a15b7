package phaseatlas.equilibrium.section;

import phaseatlas.equilibrium.solver.Hessian;
import phaseatlas.equilibrium.solver.Phase;
import phaseatlas.equilibrium.solver.Rival;
import phaseatlas.equilibrium.solver.TangentPlane;
import phaseatlas.numerics.Equations;

/**
 * Two phases in equilibrium on a slice. The unknowns are ln T, the packing and share of each, and for a homologue the
 * tilt of the second. The first has the parent's distribution. Not thread-safe.
 */
final class PhasePair implements Equations {
    static final int LOG_T = 0;
    static final int PACKING_1 = 1;
    static final int SHARE_1 = 2;
    static final int PACKING_2 = 3;
    static final int SHARE_2 = 4;
    static final int TILT = 5;

    /** Between phases nearer than this, rounding can stall Newton's method early. */
    private static final double NEAR_CRITICAL = 0.15;

    /** So can this much rounding in the pressure. */
    private static final double NOISY = 1e-11;

    /** The free energy is almost linear in 1/T, so a long step serves, and keeps rounding out of the difference. */
    private static final double TEMPERATURE_STEP = 1e-3;

    private final Slice slice;
    private final Phase first;
    private final Phase second;
    private final Hessian firstHessian;
    private final Hessian secondHessian;
    private final double[] slopes = new double[4];
    private final double[] warmer = new double[TILT];
    private final double[] colder = new double[TILT];
    private boolean delicate;
    private boolean logarithmic;

    PhasePair(Slice slice) {
        this.slice = slice;
        first = new Phase(slice.blend);
        second = new Phase(slice.blend);
        firstHessian = new Hessian(first);
        secondHessian = new Hessian(second);
    }

    @Override
    public int unknowns() {
        return slice.blend.polydisperse() ? 6 : 5;
    }

    @Override
    public void evaluate(double[] z, double[] f) {
        Phase lighter = lighter(z);
        f[0] = second.potential(0) - first.potential(0);
        f[1] = second.potential(1) - first.potential(1);
        f[2] = (second.pressure() - first.pressure()) / first.temperature();
        if (slice.held != Slice.Held.PRESSURE) {
            f[3] = slice.miss(first);
        } else {
            f[3] = logarithmic ? lighter.logPressure() - slice.target : slice.miss(lighter) / first.temperature();
        }
        if (z.length > TILT) {
            f[4] = second.potential(2) - first.potential(2);
        }
    }

    @Override
    public void anchor(double[] z) {
        logarithmic = slice.gaseous(lighter(z).packing());
        delicate = separation(z) < NEAR_CRITICAL || noise(z) > NOISY;
    }

    /** Next to a critical point the Jacobian is singular to the cube of the separation, which differences cannot follow. */
    @Override
    public boolean differentiate(double[] z, double[][] rows) {
        double logT = z[LOG_T];
        z[LOG_T] = logT + TEMPERATURE_STEP;
        evaluate(z, warmer);
        z[LOG_T] = logT - TEMPERATURE_STEP;
        evaluate(z, colder);
        z[LOG_T] = logT;
        for (int i = 0; i + 1 < z.length; i++) {
            rows[i][LOG_T] = (warmer[i] - colder[i]) / (2 * TEMPERATURE_STEP);
        }
        first.at(logT, z[PACKING_1], z[SHARE_1], 0, 2);
        second.at(logT, z[PACKING_2], z[SHARE_2], z.length > TILT ? z[TILT] : 0, 2);
        firstHessian.update();
        secondHessian.update();
        for (int j = PACKING_1; j < z.length; j++) {
            boolean ofFirst = j < PACKING_2;
            int coordinate = j - (ofFirst ? PACKING_1 : PACKING_2);
            (ofFirst ? firstHessian : secondHessian).slopes(coordinate, slopes);
            double sign = ofFirst ? -1 : 1;
            rows[0][j] = sign * slopes[0];
            rows[1][j] = sign * slopes[1];
            rows[2][j] = sign * slopes[3] / first.temperature();
            rows[3][j] = slice.held == Slice.Held.COMPOSITION && j == SHARE_1 ? 1 : 0;
            if (slice.held == Slice.Held.PRESSURE && ofFirst == (z[PACKING_1] <= z[PACKING_2])) {
                rows[3][j] = slopes[3] / (logarithmic ? (ofFirst ? first : second).pressure() : first.temperature());
            }
            if (z.length > TILT) {
                rows[4][j] = sign * slopes[2];
            }
        }
        return true;
    }

    @Override
    public double noiseFloor() {
        return delicate ? 1e-4 : 1e-7;
    }

    /** Valid until the next call of any method with other unknowns, as is {@link #second}. */
    Phase first(double[] z) {
        return first.at(z[LOG_T], z[PACKING_1], z[SHARE_1]);
    }

    Phase second(double[] z) {
        return second.at(z[LOG_T], z[PACKING_2], z[SHARE_2], z.length > TILT ? z[TILT] : 0, 1);
    }

    /** The less dense phase, whose pressure is the accurate one. */
    Phase lighter(double[] z) {
        first(z);
        second(z);
        return z[PACKING_1] <= z[PACKING_2] ? first : second;
    }

    double pressure(double[] z) {
        return lighter(z).pressure();
    }

    /** About how far rounding can move the residuals. */
    double noise(double[] z) {
        return Math.max(first(z).pressureNoise(), second(z).pressureNoise()) / first.temperature();
    }

    double separation(double[] z) {
        return TangentPlane.separation(first(z), second(z));
    }

    /** The unknowns of a phase with the parent's distribution and a second phase. */
    double[] join(double logT, double packing, double share, Rival other) {
        return slice.blend.polydisperse()
                ? new double[] {logT, packing, share, other.packing(), other.share(), other.theta()}
                : new double[] {logT, packing, share, other.packing(), other.share()};
    }

    /** The unknowns, or a direction, with a binary's phases in the other order. */
    static double[] swapped(double[] z) {
        return new double[] {z[LOG_T], z[PACKING_2], z[SHARE_2], z[PACKING_1], z[SHARE_1]};
    }
}
