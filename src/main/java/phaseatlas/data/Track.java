package phaseatlas.data;

import java.util.List;
import java.util.function.ToDoubleFunction;
import phaseatlas.equilibrium.Classification;
import phaseatlas.fluid.EquationOfState;
import phaseatlas.fluid.Mixture;
import phaseatlas.fluid.Substance;

/** One solvent with each member of a series in turn. */
public record Track(List<Stop> stops) {
    /** Each pair has its own ξ and acentric factors, so its type need not be that of the map beneath it. */
    public record Stop(Mixture mixture, Classification classification) {
        public String name() {
            return mixture.substances().get(1).name();
        }
    }

    /** A member that is the solvent itself is left out. */
    public static Track of(
            EquationOfState model, Substance solvent, List<Substance> members, ToDoubleFunction<Substance> kij) {
        return new Track(members.stream()
                .filter(member -> !member.equals(solvent))
                .map(member -> Mixture.of(model, solvent, member, kij.applyAsDouble(member)))
                .map(mixture -> new Stop(mixture, Classification.of(mixture)))
                .toList());
    }
}
