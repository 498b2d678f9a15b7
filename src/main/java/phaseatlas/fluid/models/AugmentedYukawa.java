package phaseatlas.fluid.models;

import java.util.stream.Stream;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import phaseatlas.fluid.OneFluidModel;

/**
 * The augmented virial equation of Trokhymchuk et al. for zσ = 1.8 and z₀σ = 4, up to B₆: F = Σ Bₙ(β)ρⁿ⁻¹/(n − 1), in
 * units of σ and ε. Making a mixture of it, by the one-fluid rule on ε, is our extension of that paper.
 *
 * <p>Its a is the mean field of the whole attraction, which is proportional to ε, and b = 2πσ³/3.
 */
public record AugmentedYukawa() implements OneFluidModel {
    /** About where the fluid freezes. A truncated series knows nothing of close packing. */
    private static final double DENSEST = 0.95;

    /** Any colder, and the series' liquid is denser than {@link #DENSEST}, so it could not be found. */
    private static final double COLDEST = 0.9;

    /** Far enough outside the range that no line meets the kink. */
    private static final double LINEAR = 0.86;

    /** τ/β = 2π(1 + z)/z² times the density at η = 1. */
    private static final double TAU_PER_BETA = 2 * Math.PI * 2.8 / (1.8 * 1.8) * DENSEST;

    /**
     * B₂ to B₆ in rising powers of β: least-squares fits to the shipped coefficients of the package virial, to which a
     * test holds them.
     */
    private static final double[][] COEFFICIENTS = {
        {
            2.094395102,
            -5.429913228,
            -0.3926990819,
            -0.08097573429,
            -0.01462683981,
            -0.002288537036,
            -0.0003133201291,
            -3.773527826e-05,
            -4.304508116e-06,
            -3.019177069e-07,
            -6.608298592e-08
        },
        {
            2.741556777,
            -3.02324281,
            1.368777482,
            0.4229712099,
            0.02832830803,
            -0.03236902614,
            -0.02454101505,
            -0.003197676322,
            -0.00654538472,
            0.001498511476,
            -0.0006832144062
        },
        {
            2.63557329,
            -1.480393552,
            -0.1380239911,
            -0.7711696428,
            -0.4656448702,
            1.701323427,
            -2.04742316,
            2.292331937,
            -1.448590241,
            0.5591876066,
            -0.113827362
        },
        {
            2.117487811,
            0.1640190499,
            -1.996726762,
            1.968463797,
            -2.287791421,
            7.703761095,
            -19.77183342,
            25.57491002,
            -20.53380024,
            9.287405459,
            -1.677502639
        },
        {
            1.569260417,
            0.2262540017,
            0.5618313852,
            -1.908979898,
            3.540042945,
            -15.04140258,
            40.4572149,
            -57.15653249,
            52.52215032,
            -29.35223356,
            6.798546772
        }
    };

    /** The weights of ρᵐβᵏ in each scaled derivative, by [j][i][m − 1][k]: of the series, and of its tangents in β. */
    private static final double[][][][] IN_RANGE = derivatives(COEFFICIENTS);

    private static final double[][][][] BEYOND =
            derivatives(Stream.of(COEFFICIENTS).map(AugmentedYukawa::tangent).toArray(double[][]::new));

    @Override
    public String id() {
        return "yukawa";
    }

    @Override
    public String title() {
        return "Yukawa (our extension)";
    }

    @Override
    public double maxPacking() {
        return Math.PI / 6 * DENSEST;
    }

    @Override
    public double maxTau() {
        return TAU_PER_BETA / COLDEST;
    }

    @Override
    public boolean allowsUnequalSizes() {
        return false;
    }

    @Override
    public void residual(double eta, double gap, double tau, int order, double[][] out) {
        double beta = tau / TAU_PER_BETA;
        double density = eta * DENSEST;
        // Outside its range the series goes on linearly in β, so that a trial phase there is at least plausible.
        double[][][][] weights = beta * LINEAR > 1 ? BEYOND : IN_RANGE;
        for (int j = 0; j <= order; j++) {
            for (int i = 0; i + j <= order; i++) {
                double sum = 0;
                for (int m = COEFFICIENTS.length - 1; m >= 0; m--) {
                    sum = (sum + polynomial(weights[j][i][m], beta)) * density;
                }
                out[j][i] = sum;
            }
        }
        if (gap > 0) {
            Logarithms.addPole(Logarithms.WALL, eta, gap, order, out[0]);
        }
    }

    private static double polynomial(double[] coefficients, double beta) {
        double sum = 0;
        for (int k = coefficients.length - 1; k >= 0; k--) {
            sum = sum * beta + coefficients[k];
        }
        return sum;
    }

    private static double[] tangent(double[] coefficients) {
        PolynomialFunction virial = new PolynomialFunction(coefficients);
        double slope = virial.polynomialDerivative().value(1 / LINEAR);
        return new double[] {virial.value(1 / LINEAR) - slope / LINEAR, slope};
    }

    /** A term in ρᵐβᵏ goes as ηᵐ⁻ᵏαᵏ, so each scaled derivative only multiplies it by falling powers. */
    private static double[][][][] derivatives(double[][] virials) {
        double[][][][] weights = new double[MAX_ORDER + 1][MAX_ORDER + 1][virials.length][virials[0].length];
        for (int m = 1; m <= virials.length; m++) {
            for (int k = 0; k < virials[0].length; k++) {
                double byAlpha = virials[m - 1][k] / m;
                for (int j = 0; j <= MAX_ORDER; byAlpha *= k - j++) {
                    double byBoth = byAlpha;
                    for (int i = 0; i <= MAX_ORDER; byBoth *= m - k - i++) {
                        weights[j][i][m - 1][k] = byBoth;
                    }
                }
            }
        }
        return weights;
    }
}
