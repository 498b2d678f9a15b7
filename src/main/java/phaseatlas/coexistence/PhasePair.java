package phaseatlas.coexistence;

import java.util.Arrays;
import phaseatlas.stability.TrialPhase;
import phaseatlas.thermo.Phase;
import phaseatlas.thermo.ReducedFluid;

/**
 * Two phases in equilibrium, however alike. The first has the parent's distribution. Not thread-safe.
 */
public class PhasePair extends EqualPotentials {
    public static final int LOGIT_ETA_1 = 1;
    public static final int LOGIT_PHI_1 = 2;
    public static final int LOGIT_ETA_2 = 3;
    public static final int LOGIT_PHI_2 = 4;
    public static final int TILT = 5;

    /** Phases nearer than this are solved for by {@link CloseConditions}. */
    private static final double CLOSE = 0.15;

    /** So are those up to this far apart, if rounding would otherwise move them by more than {@link #BLUR}. */
    private static final double FAIRLY_CLOSE = 0.5;

    private static final double BLUR = 1e-8;

    /** A Hessian's determinant within this of zero lies on the spinodal. */
    private static final double SPINODAL = 1e-7;

    private final CloseConditions closeConditions;
    private boolean close;
    private boolean logarithmic;

    public PhasePair(ReducedFluid reduced) {
        super(reduced, 2, reduced.dimension() - 2);
        closeConditions = new CloseConditions(reduced);
    }

    /** Chooses the form of the equations for work near {@code z}. */
    public void anchor(double[] z) {
        logarithmic = lighter(z).gaseous();
        double length = Math.sqrt(overlap(z, z, coordinates(1)));
        close = length < CLOSE || (length < FAIRLY_CLOSE && noise(z) > BLUR * length * length * length);
    }

    public final void evaluate(double[] z, double[] f) {
        subtract(z, f);
        if (close) {
            closeConditions.evaluate(z, f);
        }
    }

    /** Sets so many rows of the Jacobian; of a subclass's own, only the column of ln T. */
    protected final void differentiate(double[] z, double[][] rows, int equations) {
        differentiatePlain(z, rows, equations, true);
        if (close) {
            closeConditions.differentiate(z, rows);
        }
    }

    /** Zero where the pair has this ln p. A gas knows the logarithm of its pressure, and a liquid only the difference. */
    protected final double pressureMiss(double[] z, double logP) {
        Phase lighter = lighter(z);
        return logarithmic
                ? lighter.logPressure() - logP
                : (lighter.pressure() - Math.exp(logP)) / lighter.temperature();
    }

    /** Its derivative by that ln p. */
    protected final double pressureMissByLogP(double[] z, double logP) {
        return logarithmic ? -1 : -Math.exp(logP - z[LOG_T]);
    }

    /** Completes its row of the last Jacobian. */
    protected final void differentiatePressureMiss(double[] z, double[] row) {
        int lighter = lightest(z);
        double unit = logarithmic ? pressure(z) : lighter(z).temperature();
        for (int j = 0; j < coordinates(lighter); j++) {
            row[logitEta(lighter) + j] = pressureSlope(z, lighter, j) / unit;
        }
    }

    /** Valid until the next call of any method with other unknowns, as is {@link #second}. */
    public final Phase first(double[] z) {
        return phase(z, 0);
    }

    public final Phase second(double[] z) {
        return phase(z, 1);
    }

    public final Phase lighter(double[] z) {
        return phase(z, lightest(z));
    }

    /** Whether either phase lies inside the spinodal. */
    public final boolean unstable(double[] z) {
        return leastDeterminant(z) < -SPINODAL;
    }

    public final double separation(double[] z) {
        return first(z).separation(second(z));
    }

    /** The unknowns of a phase with the parent's distribution and a second phase. */
    public final double[] join(double logT, double logitEta, double logitPhi, TrialPhase other) {
        double[] z = Arrays.copyOf(new double[] {logT, logitEta, logitPhi}, LOGIT_ETA_2 + coordinates(1));
        System.arraycopy(other.coordinates(), 0, z, LOGIT_ETA_2, Math.min(coordinates(1), other.coordinates().length));
        return z;
    }

    /** The second phase's logit η (0), logit φ (1) or a tilt, less the first's. */
    public static double difference(double[] z, int coordinate) {
        return z[LOGIT_ETA_2 + coordinate] - (coordinate < 2 ? z[LOGIT_ETA_1 + coordinate] : 0);
    }

    /** The distance between the two phases' coordinates. */
    public static double length(double[] z) {
        return Math.sqrt(overlap(z, z));
    }

    /** Whether two tie lines point opposite ways, as they do on the two sides of a critical point. */
    public static boolean opposed(double[] a, double[] b) {
        return overlap(a, b) < 0;
    }

    /** The scalar product of the differences between the phases, in two tie lines or directions. */
    public static double overlap(double[] a, double[] b) {
        return overlap(a, b, a.length - LOGIT_ETA_2);
    }

    static double overlap(double[] a, double[] b, int coordinates) {
        double sum = 0;
        for (int k = 0; k < coordinates; k++) {
            sum += difference(a, k) * difference(b, k);
        }
        return sum;
    }

    /** The unknowns, or a direction, with a binary's phases in the other order. */
    public static double[] swapped(double[] z) {
        return new double[] {z[LOG_T], z[LOGIT_ETA_2], z[LOGIT_PHI_2], z[LOGIT_ETA_1], z[LOGIT_PHI_1]};
    }
}
