package phaseatlas.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TaylorTest {
    private final Random random = new Random(1);
    private final double[] a = random.doubles(7, 0.5, 1.5).toArray();
    private final double[] x = random.doubles(7, 0.5, 1.5).toArray();
    private final double[] out = new double[7];

    @ParameterizedTest
    @ValueSource(ints = {4, 5, 6})
    void aProductIsThatOfPolynomials(int order) {
        Taylor.addProduct(1, a, x, order, out);

        assertAgrees(out, new PolynomialFunction(a).multiply(new PolynomialFunction(x)), order);
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 5, 6})
    void aQuotientMultipliesBack(int order) {
        a[0] = 0;
        x[0] = 0;
        Taylor.divide(a, x, order, out);

        x[0] = 1;
        assertAgrees(a, new PolynomialFunction(out).multiply(new PolynomialFunction(x)), order);
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 5, 6})
    void aCompositionIsHornersRule(int order) {
        x[0] = 0;
        Taylor.compose(a, x, order, out);

        PolynomialFunction sum = new PolynomialFunction(new double[] {0});
        for (int i = a.length - 1; i >= 0; i--) {
            sum = sum.multiply(new PolynomialFunction(x)).add(new PolynomialFunction(new double[] {a[i]}));
        }
        assertAgrees(out, sum, order);
    }

    private static void assertAgrees(double[] series, PolynomialFunction expected, int order) {
        for (int k = 0; k <= order; k++) {
            assertThat(series[k]).as("order %d", k).isCloseTo(expected.getCoefficients()[k], within(1e-12));
        }
    }
}
