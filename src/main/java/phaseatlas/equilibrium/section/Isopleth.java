package phaseatlas.equilibrium.section;

import java.util.List;
import phaseatlas.equilibrium.State;
import phaseatlas.fluid.BadInputException;
import phaseatlas.fluid.Mixture;

/**
 * The phase envelope at one composition: where in the p–T plane a single phase stops being stable.
 *
 * @param branches its smooth stretches. The first phase of each tie line has the composition x
 * @param warnings one sentence for each part that the solver could not finish
 */
public record Isopleth(
        Mixture mixture, double x, List<Region> branches, List<State> criticalPoints, List<String> warnings) {
    public Isopleth {
        branches = List.copyOf(branches);
        criticalPoints = List.copyOf(criticalPoints);
        warnings = List.copyOf(warnings);
    }

    /** Computes the envelope. Interrupting the thread cancels it with a {@code CancellationException}. */
    public static Isopleth of(Mixture mixture, double x) {
        BadInputException.require(x > 0 && x < 1, "the isopleth's x", x, "between 0 and 1, both excluded");
        Network network = Network.of(Network.diagram(mixture), Slice.Held.COMPOSITION, x);
        Regions regions = new Regions(network).filled();
        return new Isopleth(mixture, x, regions.regions(), regions.criticalPoints(), network.warnings());
    }
}
