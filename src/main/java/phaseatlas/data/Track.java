package phaseatlas.data;

import java.util.List;
import java.util.function.Function;
import phaseatlas.equilibrium.Classification;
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

    /** A member that is the solvent itself, in any set of parameters, is left out. */
    public static Track of(Substance solvent, List<Substance> members, Function<Substance, Mixture> pair) {
        return new Track(members.stream()
                .filter(member -> !member.plainName().equals(solvent.plainName()))
                .map(pair)
                .map(mixture -> new Stop(mixture, Classification.of(mixture)))
                .toList());
    }
}
