package phaseatlas.coexistence;

import static phaseatlas.coexistence.EqualPotentials.LOG_T;
import static phaseatlas.coexistence.PhasePair.LOGIT_ETA_1;
import static phaseatlas.coexistence.PhasePair.LOGIT_ETA_2;

import java.util.Arrays;
import org.apache.commons.math3.util.MathArrays;
import phaseatlas.thermo.Hessian;
import phaseatlas.thermo.Phase;
import phaseatlas.thermo.ReducedFluid;

/**
 * The equilibrium of two phases that are almost alike. Subtracting their potentials and pressures would leave rounding
 * over the cube of their distance L. So Δμ/L and (Δp − m·Δμ)/L³, with m the mean moments, are integrated from the
 * Hessian along the line between them. Identical phases do not solve these, and as L goes to 0 they become the critical
 * conditions. Not thread-safe.
 */
final class CloseConditions {
    /** Gauss's rule on a unit interval about 0, which is exact to 1e-12 over one panel. */
    private static final double[] NODES = {
        -0.4305681557970263, -0.1699905217924281, 0.1699905217924281, 0.4305681557970263
    };

    private static final double[] WEIGHTS = {
        0.1739274225687269, 0.3260725774312731, 0.3260725774312731, 0.1739274225687269
    };

    private static final double PANEL = 0.15;
    private static final int MAX_PANELS = 12;

    /** The conditions are even in L, and below this they are extrapolated, since rounding grows as 1/L. */
    private static final double SHORTEST = 3e-4;

    /** For central differences, and for the one-sided difference in L². */
    private static final double STEP = 1e-4;

    private static final double SQUARE_STEP = 1e-6;

    /** Where the middle of the line stands in {@link #line}, after ln T. Its direction and L² follow. */
    private static final int MIDDLE = 1;

    private final int coordinates;
    private final int direction;
    private final int square;
    private final Phase phase;
    private final Hessian hessian;
    private final double[] line;

    /** The conditions are one for each potential, and last that of the pressure. */
    private final double[][] derivatives;

    private final double[] values;
    private final double[] slopes;
    private final double[] point;
    private final double[] moments;
    private final double[] origin;
    private final double[] mean;

    CloseConditions(ReducedFluid reduced) {
        coordinates = reduced.dimension();
        direction = MIDDLE + coordinates;
        square = direction + coordinates;
        phase = reduced.newPhase();
        hessian = phase.newHessian();
        line = new double[square + 1];
        derivatives = new double[square + 1][coordinates + 1];
        values = new double[coordinates + 1];
        slopes = hessian.newVector();
        point = new double[coordinates];
        moments = new double[coordinates];
        origin = new double[coordinates];
        mean = new double[coordinates];
    }

    /** Sets the potentials of the second of any two such phases less the first's, and returns the same for the pressure. */
    double subtract(double logT, double[] first, double[] second, double[] potentials) {
        double length = MathArrays.distance(first, second);
        line[LOG_T] = logT;
        line[square] = length * length;
        for (int k = 0; k < coordinates; k++) {
            line[MIDDLE + k] = (first[k] + second[k]) / 2;
            line[direction + k] = (second[k] - first[k]) / length;
        }
        integrate(values);
        double pressure = length * line[square] * values[coordinates];
        for (int k = 0; k < coordinates; k++) {
            potentials[k] = length * values[k];
            pressure += mean[k] * potentials[k];
        }
        return pressure * phase.idealPressure() * phase.meanSize * phase.moment(0) / moments[0];
    }

    /** Sets the residuals of the pair's conditions. */
    void evaluate(double[] z, double[] f) {
        double length = place(z);
        double shortfall = line[square] - length * length;
        if (shortfall > 0) {
            difference(square, SQUARE_STEP, 0);
        } else {
            conditions(values);
        }
        for (int i = 0; i <= coordinates; i++) {
            f[row(i)] = values[i] - (shortfall > 0 ? shortfall * derivatives[square][i] : 0);
        }
    }

    /** Sets the same rows of the Jacobian. Turning and stretching the line are kept apart, as they differ by 1/L. */
    void differentiate(double[] z, double[][] rows) {
        double length = place(z);
        difference(LOG_T, STEP, -STEP);
        for (int k = 0; k < coordinates; k++) {
            difference(MIDDLE + k, STEP, -STEP);
            difference(direction + k, STEP, -STEP);
        }
        difference(square, SQUARE_STEP, 0);
        for (int i = 0; i <= coordinates; i++) {
            fill(rows[row(i)], i, length);
        }
    }

    /** Where a condition stands among those of {@link PhasePair}. */
    private int row(int condition) {
        return condition == coordinates
                ? EqualPotentials.PRESSURE
                : condition < EqualPotentials.PRESSURE ? condition : condition + 1;
    }

    private void fill(double[] row, int condition, double length) {
        double along = 0;
        for (int k = 0; k < coordinates; k++) {
            along += line[direction + k] * derivatives[direction + k][condition];
        }
        row[LOG_T] = derivatives[LOG_T][condition];
        for (int k = 0; k < coordinates; k++) {
            double turning = (derivatives[direction + k][condition] - along * line[direction + k]) / length;
            double stretching = 2 * length * line[direction + k] * derivatives[square][condition];
            double shifting = derivatives[MIDDLE + k][condition] / 2;
            row[LOGIT_ETA_2 + k] = shifting + turning + stretching;
            if (k < 2) {
                row[LOGIT_ETA_1 + k] = shifting - turning - stretching;
            }
        }
    }

    /** Returns L. */
    private double place(double[] z) {
        double length = Math.sqrt(PhasePair.overlap(z, z, coordinates));
        line[LOG_T] = z[LOG_T];
        for (int k = 0; k < coordinates; k++) {
            double difference = PhasePair.difference(z, k);
            line[MIDDLE + k] = z[LOGIT_ETA_2 + k] - difference / 2;
            line[direction + k] = difference / length;
        }
        line[square] = Math.max(length * length, SHORTEST * SHORTEST);
        return length;
    }

    /** Leaves the conditions at the lower step in {@link #values}. */
    private void difference(int variable, double up, double down) {
        double kept = line[variable];
        double[] derivative = derivatives[variable];
        line[variable] = kept + up;
        conditions(derivative);
        line[variable] = kept + down;
        conditions(values);
        line[variable] = kept;
        for (int i = 0; i < values.length; i++) {
            derivative[i] = (derivative[i] - values[i]) / (up - down);
        }
    }

    /** The first is the potential of whichever component prevails, which a trace of another must not swamp in the Jacobian. */
    private void conditions(double[] out) {
        integrate(out);
        for (int k = 1; k < phase.reduced.components(); k++) {
            out[0] += out[k] * mean[k] / mean[0];
        }
    }

    /** The pressure enters by the Gibbs–Duhem relation, dp = m·dμ. */
    private void integrate(double[] out) {
        double length = Math.sqrt(line[square]);
        int panels = (int) Math.ceil(length / PANEL);
        Arrays.fill(out, panels > 0 && panels <= MAX_PANELS ? 0 : Double.NaN);
        Arrays.fill(mean, 0);
        for (int n = 0; n < NODES.length * panels && panels <= MAX_PANELS; n++) {
            int panel = n / NODES.length;
            double weight = WEIGHTS[n % NODES.length] / panels;
            visit(length * ((panel + 0.5 + NODES[n % NODES.length]) / panels - 0.5));
            for (int k = 0; k < coordinates; k++) {
                origin[k] = n == 0 ? moments[k] : origin[k];
                mean[k] += weight * (moments[k] - origin[k]);
            }
            for (int j = 0; j < coordinates; j++) {
                hessian.slopes(j, slopes);
                for (int k = 0; k < coordinates; k++) {
                    double change = weight * slopes[k] * line[direction + j];
                    out[k] += change;
                    out[coordinates] += (moments[k] - origin[k]) * change;
                }
            }
        }
        for (int k = 0; k < coordinates; k++) {
            out[coordinates] -= mean[k] * out[k];
            mean[k] += origin[k];
        }
        out[coordinates] /= line[square];
    }

    /** Takes the Hessian and the moments of {@link Phase} at a distance from the middle. */
    private void visit(double distance) {
        Arrays.setAll(point, k -> line[MIDDLE + k] + distance * line[direction + k]);
        phase.at(line[LOG_T], point, 2);
        hessian.update();
        double eta = 1 / (1 + Math.exp(-point[0]));
        Arrays.setAll(moments, k -> eta * phase.moment(k));
    }
}
