package phaseatlas.critical;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.commons.math3.util.MathArrays;
import phaseatlas.numerics.ImplicitCurve;
import phaseatlas.numerics.Node;
import phaseatlas.thermo.Phase;
import phaseatlas.thermo.ReducedMixture;

/** Holds a diagram's critical lines to its own topology: as many must end at each {@link Umbilic} as leave it. */
final class UmbilicCheck {
    /** How far from an umbilic a line is taken up, in turn. A short line needs the small ones. */
    private static final double[] DISTANCES = {0.02, 0.002, 0.1, 2e-4, 2e-5};

    private static final int MAX_UMBILICS = 16;

    private final Phase phase;
    private final ImplicitCurve curve;
    private final List<Branch> branches;
    private final Consumer<Node> found;
    private final IdentityHashMap<Branch, List<Umbilic>> ends = new IdentityHashMap<>();

    /** @param branches the lines traced so far, which grow as points are found */
    UmbilicCheck(ReducedMixture reduced, ImplicitCurve curve, List<Branch> branches, Consumer<Node> found) {

        this.curve = curve;
        this.branches = branches;
        this.found = found;
        phase = reduced.newPhase();
    }

    /** Takes up the missing lines, and those that these lead to. Returns the states at which one could not be found. */
    List<double[]> run() {
        List<Umbilic> checked = new ArrayList<>();
        List<double[]> unexplained = new ArrayList<>();
        for (Optional<Umbilic> next = unchecked(checked); next.isPresent(); next = unchecked(checked)) {
            checked.add(next.get());
            if (!complete(next.get())) {
                unexplained.add(next.get().z());
            }
        }
        return unexplained;
    }

    private Optional<Umbilic> unchecked(List<Umbilic> checked) {
        return allEnds().stream()
                .filter(end -> checked.size() < MAX_UMBILICS && checked.stream().noneMatch(end::sameAs))
                .findFirst();
    }

    /** A line that is found need not be counted at this end too, as its last step may have passed two umbilics. */
    private boolean complete(Umbilic umbilic) {
        List<double[]> exits = umbilic.exits();
        if (allEnds().stream().filter(umbilic::sameAs).count() >= exits.size()) {
            return true;
        }
        return exits.stream().filter(exit -> takeUp(umbilic.z(), exit)).count() == exits.size();
    }

    private boolean takeUp(double[] z, double[] exit) {
        for (double distance : DISTANCES) {
            double[] guess = MathArrays.ebeAdd(z, MathArrays.scale(distance, exit));
            Node seed = curve.across(guess, exit);
            if (seed != null && seed.distance(guess) < distance / 4) {
                found.accept(seed);
                return true;
            }
        }
        return false;
    }

    private List<Umbilic> allEnds() {
        return branches.stream()
                .flatMap(branch -> ends.computeIfAbsent(branch, this::umbilics).stream())
                .toList();
    }

    private List<Umbilic> umbilics(Branch branch) {
        List<Umbilic> umbilics = new ArrayList<>();
        List<Node> nodes = branch.nodes();
        int last = nodes.size() - 1;
        if (last > 0 && branch.from() == Ending.LIMIT) {
            Umbilic.near(phase, nodes.get(0).interpolate(nodes.get(1), 0.5)).ifPresent(umbilics::add);
        }
        if (last > 0 && branch.to() == Ending.LIMIT) {
            Umbilic.near(phase, nodes.get(last - 1).interpolate(nodes.get(last), 0.5))
                    .ifPresent(umbilics::add);
        }
        return umbilics;
    }
}
