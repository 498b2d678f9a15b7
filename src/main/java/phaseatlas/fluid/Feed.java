package phaseatlas.fluid;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A fluid with its overall composition.
 *
 * @param z the mole fractions, which add up to 1
 * @param binary the same as a mixture on the map, if it was given as one
 */
public record Feed(Fluid fluid, List<Double> z, Optional<Mixture> binary) {
    /** What typing fractions to a few digits may leave over. */
    private static final double SLACK = 1e-3;

    public Feed {
        z = List.copyOf(z);
    }

    /** For mole fractions that add up to 1 or to 100, within 0.1 %. */
    public static Feed of(Fluid fluid, double... z) {
        return new Feed(fluid, normalised(fluid.size(), z), Optional.empty());
    }

    /** For the mole fraction of component 2. */
    public static Feed of(Mixture mixture, double x) {
        BadInputException.require(x >= 0 && x <= 1, "the feed's x", x, "from 0 to 1");
        return new Feed(mixture.fluid(), List.of(1 - x, x), Optional.of(mixture));
    }

    /** Such fractions of so many components, scaled to add up to 1. */
    public static List<Double> normalised(int components, double... z) {
        if (z.length != components) {
            throw new BadInputException("z has " + z.length + (z.length == 1 ? " value" : " values")
                    + ", but there are " + components + " components");
        }
        double sum = 0;
        for (double fraction : z) {
            BadInputException.require(fraction >= 0, "z", fraction, "at least 0");
            sum += fraction;
        }
        if (Math.min(Math.abs(sum - 1), Math.abs(sum / 100 - 1)) > SLACK * (1 + 1e-9)) {
            throw new BadInputException("The fractions z add up to " + BadInputException.show(sum)
                    + ". They must add up to 1 or to 100, within 0.1 %");
        }
        List<Double> scaled = new ArrayList<>();
        for (double fraction : z) {
            scaled.add(fraction / sum);
        }
        return scaled;
    }

    /** In g/mol, one for each component. */
    public Feed withMolarMasses(double... masses) {
        return new Feed(fluid.withMolarMasses(masses), z, binary);
    }

    /** The mole fraction of component 2. */
    public double x() {
        return z.get(1);
    }

    /** The mixture on the map. It is an {@link IllegalStateException} if the feed was not given as one. */
    public Mixture mixture() {
        return binary.orElseThrow(() -> new IllegalStateException("A feed of a Fluid has no place on the map"));
    }
}
