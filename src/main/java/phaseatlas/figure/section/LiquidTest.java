package phaseatlas.figure.section;

import java.util.Comparator;
import java.util.List;
import phaseatlas.equilibrium.State;
import phaseatlas.equilibrium.section.Region;
import phaseatlas.equilibrium.section.TieLine;
import phaseatlas.figure.Phases;
import phaseatlas.figure.Rescaling;
import phaseatlas.fluid.Mixture;
import phaseatlas.thermo.ReducedMixture;

/**
 * Tells the liquids of a section from its vapours without solving anything. A liquid is clearly denser than a pure
 * fluid at its critical point, and colder than the critical temperature of its composition by Kay's rule.
 *
 * @param packing the least of a liquid
 */
public record LiquidTest(double packing, double firstCritical, double secondCritical) {
    /** The liquid and the vapour of one tie line. */
    record Pair(State liquid, State vapour) {}

    static LiquidTest of(Mixture mixture) {
        return new LiquidTest(
                Phases.leastLiquidPacking(mixture), 1, new ReducedMixture(mixture).criticalTemperature(2));
    }

    LiquidTest after(Rescaling by) {
        double first = by.temperature() * firstCritical;
        double second = by.temperature() * secondCritical;
        return by.swapped() ? new LiquidTest(packing, second, first) : new LiquidTest(packing, first, second);
    }

    /** A region of liquid and vapour may turn smoothly into one of two liquids. */
    boolean twoLiquids(Region region, TieLine line) {
        return region.kind() == Region.Kind.LL || (isLiquid(line.first()) && isLiquid(line.second()));
    }

    /** The packings can change places under pressure, so this goes by the tie line on which they differ most. */
    static boolean vapourIsFirst(Region region) {
        return region.tieLines().stream()
                .max(Comparator.comparingDouble(line ->
                        Math.abs(Math.log(line.first().y() / line.second().y()))))
                .filter(line -> line.first().y() < line.second().y())
                .isPresent();
    }

    /** The region's tie lines of liquid and vapour. */
    List<Pair> boiling(Region region) {
        boolean first = vapourIsFirst(region);
        return region.tieLines().stream()
                .filter(line -> !twoLiquids(region, line))
                .map(line -> first ? new Pair(line.second(), line.first()) : new Pair(line.first(), line.second()))
                .toList();
    }

    boolean isLiquid(State phase) {
        return phase.y() > packing
                && phase.temperature() < firstCritical + phase.x() * (secondCritical - firstCritical);
    }
}
