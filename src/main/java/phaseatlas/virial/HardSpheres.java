package phaseatlas.virial;

import java.util.List;
import java.util.stream.IntStream;
import phaseatlas.fluid.EquationOfState;

/** The repulsive part of a model, which is all that is left at infinite temperature. */
public record HardSpheres(EquationOfState model) {
    /** B₂ to B₁₀ in powers of the packing fraction: Clisby and McCoy, J. Stat. Phys. 122, 15 (2006), via SklogWiki. */
    public static final List<Double> EXACT =
            List.of(4.0, 10.0, 18.3647684, 28.2245, 39.8151, 53.3444, 68.538, 85.81, 105.8);

    /** The packing fraction at unit density. */
    public static final double SPHERE_VOLUME = Math.PI / 6;

    /** Below this y, Z − 1 has too few digits, and three terms of the series have enough. */
    private static final double DILUTE = 1e-4;

    /** The exact Bₙ in powers of the density. */
    public static double exact(int order) {
        return EXACT.get(order - 2) * Math.pow(SPHERE_VOLUME, order - 1);
    }

    /** Z at the packing fraction y. */
    public double compressibility(double y) {
        return model.isotherms().at(y / model.maxPacking(), 0)[0];
    }

    /** g(σ) = (Z − 1)/4y. */
    public double contact(double y) {
        if (y > DILUTE) {
            return (compressibility(y) - 1) / (4 * y);
        }
        List<Double> series = coefficients();
        return (series.get(0) + y * (series.get(1) + y * series.get(2))) / 4;
    }

    /** B₂ to B₁₀ in powers of y. */
    public List<Double> coefficients() {
        double[] f = model.virialSeries(EXACT.size());
        return IntStream.rangeClosed(1, EXACT.size())
                .mapToObj(m -> m * f[m] / Math.pow(model.maxPacking(), m))
                .toList();
    }
}
