package phaseatlas.data;

import java.util.Arrays;
import java.util.function.IntPredicate;
import phaseatlas.coexistence.PhasePair;
import phaseatlas.data.Deviations.Quantity;
import phaseatlas.fluid.Scale;
import phaseatlas.numerics.Surface;
import phaseatlas.thermo.ReducedMixture;

/**
 * A binary's tie lines at every T and p, stable or not, with their deviations from one measurement. The first phase is
 * the liquid, and ln p follows the unknowns of {@link PhasePair}. The surface runs smoothly through the critical line,
 * so a point beyond it still has a nearest tie line. Not thread-safe.
 */
final class TieLineSurface extends PhasePair implements Surface {
    static final int LOG_P = LOGIT_PHI_2 + 1;

    /**
     * The usual errors in logit x, so that a solubility of 1e-5 counts by its relative error. That of a boiling liquid
     * is worth about as much as 1 % in p. Only a vapour beside a measured liquid has an absolute error.
     */
    private static final double BOILING_UNIT = 0.02;

    private static final double DEW_UNIT = 0.1;

    private final ReducedMixture reduced;
    private final Scale scale;

    /** For each unknown the measured value or NaN, and its unit. */
    private final double[] wanted = new double[LOG_P + 1];

    private final double[] units = new double[LOG_P + 1];

    /** The mole fraction where that, and not its logit, is compared. Otherwise NaN. */
    private final double[] fractions = new double[LOG_P + 1];

    private boolean liquids;

    TieLineSurface(ReducedMixture reduced, Scale scale) {
        super(reduced);
        this.reduced = reduced;
        this.scale = scale;
    }

    /** Measures deviations from this point from now on. */
    void aimAt(Measurement point) {
        Arrays.fill(wanted, Double.NaN);
        Arrays.fill(fractions, Double.NaN);
        liquids = point.kind() == Measurement.Kind.LIQUID_LIQUID;
        wanted[LOG_T] = Math.log(point.kelvin() / scale.kelvin());
        units[LOG_T] = Residual.TEMPERATURE_UNIT;
        wanted[LOG_P] = Math.log(point.pascal() / scale.pascal());
        units[LOG_P] = Residual.PRESSURE_UNIT;
        aimAt(LOGIT_PHI_1, point.x(), liquids ? Residual.CLOUD_UNIT : BOILING_UNIT, false);
        aimAt(
                LOGIT_PHI_2,
                liquids ? point.secondX() : point.y(),
                liquids ? Residual.CLOUD_UNIT : DEW_UNIT,
                !liquids && point.x() > 0 && point.x() < 1);
    }

    /** Leaves only two of the measured unknowns to be met, and returns false if one of them was not measured. */
    boolean keepOnly(int one, int other) {
        for (int i = 0; i < wanted.length; i++) {
            wanted[i] = i == one || i == other ? wanted[i] : Double.NaN;
        }
        return Double.isFinite(wanted[one] + wanted[other]);
    }

    /** Those of T, p and the two compositions, in units of the usual errors. */
    double[] misses(double[] z) {
        return new double[] {
            deviation(LOG_T, z[LOG_T]),
            deviation(LOG_P, z[LOG_P]),
            deviation(LOGIT_PHI_1, z[LOGIT_PHI_1]),
            deviation(LOGIT_PHI_2, z[LOGIT_PHI_2])
        };
    }

    /** What one of the measured unknowns stands for. */
    Quantity quantity(int unknown) {
        return switch (unknown) {
            case LOG_T -> Quantity.TEMPERATURE;
            case LOG_P -> Quantity.PRESSURE;
            case LOGIT_PHI_1 -> Quantity.LIQUID;
            default -> liquids ? Quantity.SECOND_LIQUID : Quantity.VAPOUR;
        };
    }

    /** The state in the units of the point aimed at. What it meets is that point's own number, free of rounding. */
    Measurement prediction(Measurement point, double[] z, boolean met) {
        IntPredicate held = unknown -> met && !Double.isNaN(wanted[unknown]);
        double second = held.test(LOGIT_PHI_2)
                ? (liquids ? point.secondX() : point.y())
                : second(z).x();
        return new Measurement(
                point.kind(),
                held.test(LOG_T) ? point.kelvin() : Math.exp(z[LOG_T]) * scale.kelvin(),
                held.test(LOG_P) ? point.pascal() : Math.exp(z[LOG_P]) * scale.pascal(),
                held.test(LOGIT_PHI_1) ? point.x() : first(z).x(),
                liquids ? Double.NaN : second,
                liquids ? second : Double.NaN);
    }

    @Override
    public int unknowns() {
        return LOG_P + 1;
    }

    @Override
    public int equations() {
        return conditions() + 1;
    }

    @Override
    public boolean visit(double[] z) {
        anchor(z);
        return first(z).inRange()
                && second(z).inRange()
                && !(liquids && lighter(z).gaseous());
    }

    @Override
    public void subtract(double[] z, double[] f) {
        super.subtract(z, f);
        f[conditions()] = pressureMiss(z, z[LOG_P]);
    }

    @Override
    public void differentiate(double[] z, double[][] rows) {
        differentiate(z, rows, equations());
        differentiatePressureMiss(z, rows[conditions()]);
        rows[conditions()][LOG_P] = pressureMissByLogP(z, z[LOG_P]);
    }

    @Override
    public double deviation(int unknown, double value) {
        if (Double.isNaN(wanted[unknown])) {
            return 0;
        }
        return Double.isNaN(fractions[unknown])
                ? (value - wanted[unknown]) / units[unknown]
                : (1 / (1 + Math.exp(reduced.logSize - value)) - fractions[unknown]) / Residual.COMPOSITION_UNIT;
    }

    /** A fraction printed as 0 or 1 has no logit. */
    private void aimAt(int unknown, double x, double unit, boolean absolute) {
        wanted[unknown] = reduced.logitPhiOf(x);
        units[unknown] = unit;
        fractions[unknown] = absolute || x == 0 || x == 1 ? x : Double.NaN;
    }
}
