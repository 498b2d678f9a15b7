package phaseatlas.coexistence;

import java.util.Arrays;
import java.util.List;
import phaseatlas.stability.TrialPhase;
import phaseatlas.thermo.Hessian;
import phaseatlas.thermo.Phase;
import phaseatlas.thermo.ReducedMixture;

/**
 * The conditions of equilibrium: each further phase has the potentials and the pressure of the first. The unknowns are
 * ln T, the logit η and logit φ of each phase, and last the tilt of a homologue's second phase. A subclass adds the
 * equations that pick a curve from these states. Not thread-safe.
 */
public class EqualPotentials {
    public static final int LOG_T = 0;

    /** The rows of the second phase's conditions. Those of a third follow the first three. */
    public static final int POTENTIAL_B = 0;

    public static final int POTENTIAL_P = 1;
    public static final int PRESSURE = 2;
    public static final int POTENTIAL_M = 3;

    /** For a central difference: the error of its square and that of rounding are both below 1e-8. */
    private static final double TEMPERATURE_STEP = 1e-4;

    private static final double ONE_SIDED_STEP = 2e-8;

    private final Phase[] phases;
    private final Hessian[] hessians;
    private final boolean tilted;
    private final double[] slopes = new double[4];
    private final double[] warmer;
    private final double[] colder;

    EqualPotentials(ReducedMixture reduced, int count, boolean tilted) {
        this.tilted = tilted;
        phases = new Phase[count];
        Arrays.setAll(phases, i -> reduced.newPhase());
        hessians = Arrays.stream(phases).map(Hessian::new).toArray(Hessian[]::new);
        warmer = new double[2 * count + 1];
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
        return 3 * (phases.length - 1) + (tilted ? 1 : 0);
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
        if (tilted) {
            f[POTENTIAL_M] = phases[1].potential(2) - first.potential(2);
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
            for (int j = 0; j < (tilted && i == 1 ? 3 : 2); j++) {
                hessian.slopes(j, slopes);
                // The first phase is subtracted in every equation, and each other one is added in its own.
                for (int other = Math.max(1, i); other < (i == 0 ? phases.length : i + 1); other++) {
                    enterSlopes(rows, row(other), logitEta(i) + j, i == 0 ? -1 : 1);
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
        hessian(z, phase).slopes(coordinate, slopes);
        return slopes[3];
    }

    final boolean tilted() {
        return tilted;
    }

    final Hessian hessian(double[] z, int index) {
        phase(z, index, 2);
        return hessians[index].update();
    }

    private void enterSlopes(double[][] rows, int row, int column, int sign) {
        rows[row + POTENTIAL_B][column] = sign * slopes[0];
        rows[row + POTENTIAL_P][column] = sign * slopes[1];
        rows[row + PRESSURE][column] = sign * slopes[3] / phases[0].temperature();
        if (tilted) {
            rows[POTENTIAL_M][column] = sign * slopes[2];
        }
    }

    private Phase phase(double[] z, int index, int order) {
        double theta = tilted && index == 1 ? z[logitPhi(1) + 1] : 0;
        return phases[index].at(z[LOG_T], z[logitEta(index)], z[logitPhi(index)], theta, order);
    }

    private static int row(int phase) {
        return 3 * (phase - 1);
    }
}
