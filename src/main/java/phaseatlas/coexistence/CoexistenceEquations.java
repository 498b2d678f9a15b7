package phaseatlas.coexistence;

import java.util.Arrays;
import phaseatlas.numerics.CurveEquations;
import phaseatlas.thermo.ReducedMixture;

/** A binary's three phases in equilibrium, or two of one composition. */
public final class CoexistenceEquations extends EqualPotentials implements CurveEquations {
    /** Two phases nearer than this make the Jacobian so nearly singular that rounding can stall the iteration. */
    private static final double NEAR_CRITICAL = 0.15;

    /** So can potentials this uncertain, as near 0 K. */
    private static final double COARSE = 1e-11;

    private boolean nearCritical;

    /** Three phases give a three-phase line, two an azeotropic line. */
    public CoexistenceEquations(ReducedMixture reduced, int count) {
        super(reduced, count, 0);
    }

    @Override
    public int unknowns() {
        return logitEta(count());
    }

    @Override
    public void evaluate(double[] z, double[] f) {
        subtract(z, f);
        if (count() == 2) {
            f[conditions()] = z[logitPhi(0)] - z[logitPhi(1)];
        }
    }

    @Override
    public boolean differentiate(double[] z, double[][] rows) {
        differentiatePlain(z, rows, conditions(), nearCritical);
        if (count() == 2) {
            double[] row = rows[conditions()];
            Arrays.fill(row, 0);
            row[logitPhi(0)] = 1;
            row[logitPhi(1)] = -1;
        }
        return true;
    }

    @Override
    public void anchor(double[] z) {
        nearCritical = closest(z) < NEAR_CRITICAL || noise(z) > COARSE;
    }

    @Override
    public double noiseFloor() {
        return nearCritical ? 1e-4 : 1e-7;
    }

    /** The separation of the two most alike phases. */
    double closest(double[] z) {
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < count(); i++) {
            for (int j = 0; j < i; j++) {
                least = Math.min(least, phase(z, i).separation(phase(z, j)));
            }
        }
        return least;
    }

    /** The ln T, logit η and logit φ half way between the two most alike phases. */
    double[] midwayBetweenClosest(double[] z) {
        int i = firstOfClosest(z);
        int next = (i + 1) % count();
        return new double[] {
            z[LOG_T], (z[logitEta(i)] + z[logitEta(next)]) / 2, (z[logitPhi(i)] + z[logitPhi(next)]) / 2
        };
    }

    /** Of three phases, the one that is not among the two most alike. */
    public int odd(double[] z) {
        return (firstOfClosest(z) + 2) % count();
    }

    private int firstOfClosest(double[] z) {
        double least = closest(z);
        int i = 0;
        while (i + 1 < count() && phase(z, i).separation(phase(z, i + 1)) > least) {
            i++;
        }
        return i;
    }
}
