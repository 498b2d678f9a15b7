package phaseatlas.fluid.typed;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.interpolation.DividedDifferenceInterpolator;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import phaseatlas.formula.Expression;
import phaseatlas.formula.Routine;

/**
 * ∫(f(η) − f(0))/η dη from 0, tabulated to rounding. The panels halve in width towards the pole, so the bits of 1 − η
 * say which one holds it, and each has a polynomial through Chebyshev's points.
 */
final class DensityIntegral implements Routine {
    /** Down to 1 − η = 2⁻⁶⁴. */
    private static final int OCTAVES = 64;

    private static final int PANEL_BITS = 3;
    private static final int PANELS = 1 << PANEL_BITS;
    private static final int MANTISSA_BITS = 52;
    private static final int POINTS = 12;

    /** The fit is checked this far. Further on, a formula that hides its factor 1 − η is too noisy to tell. */
    private static final int CHECKED_OCTAVES = 6;

    private static final double TOLERANCE = 1e-11;

    /** For each panel, the integral in rising powers of a coordinate that runs from −1 to 1 as η falls. */
    private final double[][] panels = new double[OCTAVES * PANELS][];

    /** Its value beyond the table, if it has a limit at the pole, as the integral of a logarithm has. */
    private double limit = Double.NaN;

    private DensityIntegral() {}

    /** Nothing if f has no limit at 0, or varies too fast for the table. */
    static Optional<Routine> of(Expression f, VirialExpansion.Laurent expansion) {
        double atZero = expansion.coefficient(0);
        DoubleUnaryOperator integrand =
                gap -> (f.value(name -> name.equals(Factor.GAP) ? gap : 1 - gap) - atZero) / (1 - gap);
        DensityIntegral table = new DensityIntegral();
        return expansion.regular() && table.fill(integrand) ? Optional.of(table) : Optional.empty();
    }

    private boolean fill(DoubleUnaryOperator integrand) {
        double[] nodes = new double[POINTS];
        Arrays.setAll(nodes, i -> -Math.cos(Math.PI * (i + 0.5) / POINTS));
        double sum = 0;
        for (int panel = 0; panel < panels.length; panel++) {
            double half = Math.scalb(0.25 / PANELS, -(panel / PANELS));
            double middle = half * (4 * PANELS - 1 - 2 * (panel % PANELS));
            double[] values = Arrays.stream(nodes)
                    .map(node -> integrand.applyAsDouble(middle + half * node))
                    .toArray();
            double[] fit = new DividedDifferenceInterpolator()
                    .interpolate(nodes, values)
                    .getCoefficients();
            double error = new PolynomialFunction(fit).value(0) - integrand.applyAsDouble(middle);
            if (panel < CHECKED_OCTAVES * PANELS && !(Math.abs(error) <= TOLERANCE * (1 + Math.abs(fit[0])))) {
                return false;
            }
            double[] integral = new double[POINTS + 1];
            double toEnd = 0;
            for (int k = POINTS; k > 0; k--) {
                integral[k] = -half * fit[k - 1] / k;
                toEnd += integral[k];
            }
            integral[0] = sum - toEnd;
            panels[panel] = integral;
            limit = Math.abs(value(integral, -1) - sum) <= 2 * Math.ulp(sum) ? sum : Double.NaN;
            sum = value(integral, -1);
        }
        return true;
    }

    /** From 1 − η. */
    @Override
    public void run(double[] memory, int at) {
        double gap = Math.min(memory[at], Math.nextDown(1.0));
        long bits = Double.doubleToRawLongBits(gap);
        int shift = MANTISSA_BITS - PANEL_BITS;
        long panel = (Double.doubleToRawLongBits(1) >> shift) - 1 - (bits >> shift);
        double inside = (bits & ((1L << shift) - 1)) * (2.0 / (1L << shift)) - 1;
        memory[at] = panel >= 0 && panel < panels.length
                ? value(panels[(int) panel], inside)
                : gap >= 0 ? limit : Double.NaN;
    }

    /** Even and odd powers apart, which halves the wait for each product. */
    private static double value(double[] coefficients, double x) {
        double square = x * x;
        double even = coefficients[POINTS];
        double odd = 0;
        for (int k = POINTS - 2; k >= 0; k -= 2) {
            even = even * square + coefficients[k];
            odd = odd * square + coefficients[k + 1];
        }
        return even + odd * x;
    }
}
