package phaseatlas.fluid.typed;

import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.math3.analysis.polynomials.PolynomialsUtils;
import phaseatlas.formula.Expression;
import phaseatlas.formula.Operation;

/** Integrates a function of η in closed form, if it is a polynomial over a power of 1 − η. That holds for any η below 1. */
final class PartialFractions {
    private static final int MAX_POLE = 4;
    private static final int MAX_DEGREE = 8;

    /** So many coefficients of the series show whether the numerator has ended. */
    private static final int CHECKED = 14;

    private static final double ROUNDING = 1e-12;

    private PartialFractions() {}

    /** ∫(f(η) − f(0))/η dη from 0, given the series of f. */
    static Optional<Expression> integral(VirialExpansion.Laurent f) {
        double[] numerator = new double[CHECKED];
        Arrays.setAll(numerator, n -> f.coefficient(n + 1));
        double negligible = ROUNDING * Arrays.stream(numerator).map(Math::abs).sum();
        for (int pole = 1; pole <= MAX_POLE && f.regular(); pole++) {
            for (int n = CHECKED - 1; n > 0; n--) {
                numerator[n] -= numerator[n - 1];
            }
            int terms = CHECKED;
            while (terms > 1 && Math.abs(numerator[terms - 1]) <= negligible) {
                terms--;
            }
            // A series that only dies away, as an exponential's does, has no last coefficient of any size.
            if (terms <= MAX_DEGREE + 1 && Math.abs(numerator[terms - 1]) > negligible / Math.sqrt(ROUNDING)) {
                return Optional.of(integral(Arrays.copyOf(numerator, terms), pole));
            }
        }
        return Optional.empty();
    }

    private static Expression integral(double[] numerator, int pole) {
        double[] inGap = PolynomialsUtils.shift(numerator, 1);
        Expression gap = Expression.variable(Factor.GAP);
        Expression sum = Expression.of(0);
        for (int j = 0; j < inGap.length; j++) {
            double coefficient = j % 2 == 0 ? -inGap[j] : inGap[j];
            int power = j - pole + 1;
            sum = sum.plus(
                    power == 0
                            ? Expression.of(Operation.LN, gap, gap).times(coefficient)
                            : gap.power(power).plus(Expression.of(-1)).times(coefficient / power));
        }
        return sum;
    }
}
