package phaseatlas.virial;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.CombinatoricsUtils;
import phaseatlas.fluid.EquationOfState;

/** The repulsive part of a model, which is all that is left at infinite temperature. */
public record HardSpheres(EquationOfState model) {
    /** B₂ to B₁₀ in powers of the packing fraction: Clisby and McCoy, J. Stat. Phys. 122, 15 (2006), via SklogWiki. */
    public static final List<Double> EXACT =
            List.of(4.0, 10.0, 18.3647684, 28.2245, 39.8151, 53.3444, 68.538, 85.81, 105.8);

    /** The packing fraction at unit density. */
    public static final double SPHERE_VOLUME = Math.PI / 6;

    /** So dilute that a derivative there is the derivative at 0, while its ninth power does not underflow. */
    private static final double VANISHING = 1e-20;

    /** The exact Bₙ in powers of the density. */
    public static double exact(int order) {
        return EXACT.get(order - 2) * Math.pow(SPHERE_VOLUME, order - 1);
    }

    /** Z at the packing fraction y. */
    public double compressibility(double y) {
        return 1 + derivatives(y / model.maxPacking(), 1)[1];
    }

    /** g(σ) = (Z − 1)/4y. */
    public double contact(double y) {
        double filled = Math.max(y, VANISHING);
        return derivatives(filled / model.maxPacking(), 1)[1] / (4 * filled);
    }

    /** B₂ to B₁₀ in powers of y. */
    public List<Double> coefficients() {
        double[] f = derivatives(VANISHING, EXACT.size());
        return IntStream.rangeClosed(1, EXACT.size())
                .mapToObj(m -> f[m] / Math.pow(VANISHING * model.maxPacking(), m) / CombinatoricsUtils.factorial(m - 1))
                .toList();
    }

    private double[] derivatives(double eta, int order) {
        double[][] f = new double[EXACT.size() + 1][EXACT.size() + 1];
        model.residual(eta, 1 - eta, 0, order, f);
        return f[0];
    }
}
