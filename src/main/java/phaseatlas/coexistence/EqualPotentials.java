package phaseatlas.coexistence;

import java.util.Arrays;
import java.util.List;
import phaseatlas.stability.TrialPhase;
import phaseatlas.thermo.Hessian;
import phaseatlas.thermo.Phase;
import phaseatlas.thermo.ReducedFluid;

/**
 * The conditions of equilibrium: each further phase has the potentials and the pressure of the first. The unknowns are
 * ln T, the logit η and logit φ of each phase, and last the tilts of the second of two phases. The first is the parent. A subclass adds the
 * equations that pick a curve from these states. Not thread-safe.
 */
public class EqualPotentials {
    public static final int LOG_T = 0;

    /** The rows of the second phase's conditions. Those of a third follow the first three. */
    public static final int POTENTIAL_B = 0;

    public static final int POTENTIAL_P = 1;
    public static final int PRESSURE = 2;

    /** The first of the tilts' potentials. */
    public static final int POTENTIAL_M = 3;

    /** For a central difference: the error of its square and that of rounding are both below 1e-8. */
    private static final double TEMPERATURE_STEP = 1e-4;

    private static final double ONE_SIDED_STEP = 2e-8;

    private final Phase[] phases;
    private final Hessian[] hessians;
    private final int tilts;
    private final double[] slopes;
    private final double[] tilted;
    private final double[] warmer;
    private final double[] colder;

    EqualPotentials(ReducedFluid reduced, int count, int tilts) {
        this.tilts = tilts;
        tilted = new double[2 + tilts];
        slopes = new double[3 + tilts];
        phases = new Phase[count];
        Arrays.setAll(phases, i -> reduced.newPhase());
        hessians = Arrays.stream(phases).map(Phase::newHessian).toArray(Hessian[]::new);
        warmer = new double[3 * count + tilts];
        colder = new double[warmer.length];
    }

    /** Where a phase's logit η stands among the unknowns. */
    public static int logitEta(int phase) {
        return 1 + 2 * phase;
    }

    public static int logitPhi(int phase) {
        return 2 + 2 * phase;
    }

    /** The unknowns of a binary's phases. */
    public static double[] pack(double logT, List<TrialPhase> phases) {
        double[] z = new double[logitEta(phases.size())];
        z[LOG_T] = logT;
        for (int i = 0; i < phases.size(); i++) {
            z[logitEta(i)] = phases.get(i).logitEta();
            z[logitPhi(i)] = phases.get(i).logitPhi();
        }
        return z;
    }

    /** Sets so many residuals from a row on to one phase's potentials less another's. */
    public static void subtractPotentials(Phase phase, Phase reference, int moments, double[] f, int row) {
        for (int k = 0; k < moments; k++) {
            f[row + k] = phase.potential(k) - reference.potential(k);
        }
    }

    public final int count() {
        return phases.length;
    }

    /** How many equations it states, which is the row of a subclass's first. */
    public final int conditions() {
        return 3 * (phases.length - 1) + tilts;
    }

    /** Valid until the next call of any method with other unknowns. */
    public final Phase phase(double[] z, int index) {
        return phase(z, index, 1);
    }

    /** All of them, likewise. */
    public final List<Phase> phases(double[] z) {
        for (int i = 0; i < phases.length; i++) {
            phase(z, i);
        }
        return List.of(phases);
    }

    /** The coordinates of one phase, which outlast the next call. */
    public final TrialPhase trialPhase(double[] z, int index) {
        return TrialPhase.of(phase(z, index));
    }

    /** The index of the least dense phase, whose pressure is the accurate one. */
    public final int lightest(double[] z) {
        int lightest = 0;
        for (int i = 1; i < phases.length; i++) {
            lightest = z[logitEta(i)] < z[logitEta(lightest)] ? i : lightest;
        }
        return lightest;
    }

    public final double pressure(double[] z) {
        return phase(z, lightest(z)).pressure();
    }

    /** About how far rounding can move the residuals. */
    public final double noise(double[] z) {
        double noise = 0;
        for (int i = 0; i < phases.length; i++) {
            noise = Math.max(noise, phase(z, i).pressureNoise() / phases[i].temperature());
        }
        return noise;
    }

    /** The least determinant of the phases' Hessians, which is negative once one of them has passed its spinodal. */
    public final double leastDeterminant(double[] z) {
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < phases.length; i++) {
            least = Math.min(least, hessian(z, i).determinant());
        }
        return least;
    }

    /** The residuals as plain differences between the phases. A subclass adds its own. */
    public void subtract(double[] z, double[] f) {
        Phase first = phase(z, 0);
        for (int i = 1; i < phases.length; i++) {
            Phase phase = phase(z, i);
            subtractPotentials(phase, first, 2, f, row(i));
            f[row(i) + PRESSURE] = (phase.pressure() - first.pressure()) / first.temperature();
        }
        for (int k = 0; k < tilts; k++) {
            f[POTENTIAL_M + k] = phases[1].potential(2 + k) - first.potential(2 + k);
        }
    }

    /**
     * Sets so many rows of the Jacobian of {@link #subtract}; of a subclass's own, only the column of ln T. The other
     * columns are exact, since next to a critical point the matrix is singular to the cube of the phases' distance.
     */
    final void differentiatePlain(double[] z, double[][] rows, int equations, boolean central) {
        for (int row = 0; row < equations; row++) {
            Arrays.fill(rows[row], 0);
        }
        for (int i = 0; i < phases.length; i++) {
            Hessian hessian = hessian(z, i);
            for (int j = 0; j < coordinates(i); j++) {
                double ofPressure = hessian.slopes(j, slopes);
                // The first phase is subtracted in every equation, and each other one is added in its own.
                for (int other = Math.max(1, i); other < (i == 0 ? phases.length : i + 1); other++) {
                    enterSlopes(rows, row(other), logitEta(i) + j, i == 0 ? -1 : 1, ofPressure);
                }
            }
        }
        double logT = z[LOG_T];
        double from = central ? logT - TEMPERATURE_STEP : logT;
        double to = logT + (central ? TEMPERATURE_STEP : ONE_SIDED_STEP);
        z[LOG_T] = from;
        subtract(z, colder);
        z[LOG_T] = to;
        subtract(z, warmer);
        z[LOG_T] = logT;
        for (int row = 0; row < equations; row++) {
            rows[row][LOG_T] = (warmer[row] - colder[row]) / (to - from);
        }
    }

    /** The derivative of a phase's pressure by its logit η (0), logit φ (1) or tilt (2). */
    final double pressureSlope(double[] z, int phase, int coordinate) {
        return hessian(z, phase).slopes(coordinate, slopes);
    }

    /** How many of the unknowns are those of one phase. */
    final int coordinates(int phase) {
        return phase == 1 ? 2 + tilts : 2;
    }

    final Hessian hessian(double[] z, int index) {
        phase(z, index, 2);
        return hessians[index].update();
    }

    private void enterSlopes(double[][] rows, int row, int column, int sign, double ofPressure) {
        rows[row + POTENTIAL_B][column] = sign * slopes[0];
        rows[row + POTENTIAL_P][column] = sign * slopes[1];
        rows[row + PRESSURE][column] = sign * ofPressure / phases[0].temperature();
        for (int k = 0; k < tilts; k++) {
            rows[POTENTIAL_M + k][column] = sign * slopes[2 + k];
        }
    }

    private Phase phase(double[] z, int index, int order) {
        if (index != 1 || tilts == 0) {
            return phases[index].at(z[LOG_T], z[logitEta(index)], z[logitPhi(index)], order);
        }
        System.arraycopy(z, logitEta(1), tilted, 0, tilted.length);
        return phases[1].at(z[LOG_T], tilted, order);
    }

    private static int row(int phase) {
        return 3 * (phase - 1);
    }
}
