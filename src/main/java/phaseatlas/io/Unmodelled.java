package phaseatlas.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import phaseatlas.fluid.Fluid;
import phaseatlas.fluid.Interaction;
import phaseatlas.fluid.saft.Molecule;

/** What molecules have, and PC-SAFT leaves unused with the parameters given. */
public final class Unmodelled {
    private Unmodelled() {}

    /**
     * In sentences without a full stop.
     *
     * @param interactions for the pairs 12, 13, …, 23, …
     */
    public static List<String> of(List<Molecule> molecules, List<Interaction> interactions) {
        List<String> remarks = new ArrayList<>();
        for (int i = 0; i < molecules.size(); i++) {
            idleSites(molecules, interactions, i).ifPresent(remarks::add);
        }
        if (molecules.stream().anyMatch(each -> each.dipole() > 0)
                && molecules.stream().anyMatch(each -> each.quadrupole() > 0)) {
            remarks.add("The model has no term between a dipole and a quadrupole, so k_ij must make up for it");
        }
        return remarks;
    }

    private static Optional<String> idleSites(List<Molecule> molecules, List<Interaction> interactions, int place) {
        Molecule own = molecules.get(place);
        boolean bonded = IntStream.range(0, molecules.size())
                .anyMatch(i -> own.bonds(
                        molecules.get(i),
                        i == place ? Interaction.NONE : interactions.get(Fluid.pair(molecules.size(), place, i))));
        if (bonded || own.donors() + own.acceptors() == 0) {
            return Optional.empty();
        }
        String partners = molecules.stream()
                .filter(other -> !other.equals(own) && own.canBond(other))
                .map(Molecule::name)
                .collect(Collectors.joining(" or "));
        return Optional.of((own.donors() + own.acceptors() == 1
                        ? "The site of " + own.name() + " bonds"
                        : "The sites of " + own.name() + " bond")
                + " to nothing"
                + (partners.isEmpty()
                        ? " here"
                        : ". A bond with " + partners + " needs epsilon-ab-ij and kappa-ab-ij above 0"));
    }
}
