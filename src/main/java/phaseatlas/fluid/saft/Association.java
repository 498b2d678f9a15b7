package phaseatlas.fluid.saft;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import phaseatlas.fluid.Interaction;
import phaseatlas.fluid.models.Species;
import phaseatlas.fluid.models.StateVariables;
import phaseatlas.formula.Dual;

/**
 * Wertheim's free energy of bonds between donors and acceptors. The acceptors' unbonded fractions follow from the
 * donors', X, which {@link UnbondedSites} solves in plain numbers. The energy is written in the form that is stationary
 * in them, so X to order n gives it to order 2n + 1, and each further Newton step gains an order.
 */
final class Association {
    /**
     * ε_AB/kT levels off at this, or a trace of 1e-48 could still bond to itself and its derivatives would overflow.
     * Below 45, which is 110 K for the strongest bond in the table, that changes nothing in twelve digits.
     */
    private static final double STRONGEST_BOND = 75;

    private final Segments chains;

    /** Those of each species that has any, in a unit of filled volume. */
    private final List<Dual> donors = new ArrayList<>();

    private final List<Dual> acceptors = new ArrayList<>();

    /** Δ per filled volume, by donor and acceptor. */
    private final List<List<Dual>> strength = new ArrayList<>();

    private Association(Segments chains, List<SaftEnergy.Traits> sites) {
        this.chains = chains;
        int[] accepting = IntStream.range(0, sites.size())
                .filter(j -> sites.get(j).acceptors() > 0)
                .toArray();
        for (int j : accepting) {
            acceptors.add(chains.state.counts().get(j).times(sites.get(j).acceptors()));
        }
        Map<Integer, Dual> pairs = new HashMap<>();
        for (int i = 0; i < sites.size(); i++) {
            int donor = i;
            if (sites.get(i).donors() > 0) {
                donors.add(chains.state.counts().get(i).times(sites.get(i).donors()));
                strength.add(IntStream.of(accepting)
                        .mapToObj(j -> pairs.computeIfAbsent(
                                Math.min(donor, j) * sites.size() + Math.max(donor, j), key -> strength(donor, j)))
                        .toList());
            }
        }
    }

    /** Over kT and per filled volume. */
    static Dual energy(Segments chains, List<SaftEnergy.Traits> sites) {
        Association bonds = new Association(chains, sites);
        return bonds.donors.isEmpty() || bonds.acceptors.isEmpty() ? chains.beta.constant(0) : bonds.energy();
    }

    private Dual energy() {
        int count = donors.size();
        UnbondedSites solver = new UnbondedSites(count, acceptors.size());
        Dual[] arguments = Stream.concat(Stream.of(donors, acceptors), strength.stream())
                .flatMap(List::stream)
                .toArray(Dual[]::new);
        List<Dual> solved = chains.state.tape().call(solver, solver.slots(), arguments);
        List<Dual> free = solved.subList(0, count);
        for (int step = 1; step <= chains.state.order() / 2; step++) {
            free = corrected(free, solved.subList(count, count + count * count), step);
        }
        Dual energy = chains.beta.constant(0);
        for (int i = 0; i < count; i++) {
            energy = energy.plus(
                    donors.get(i).times(free.get(i).ln().minus(free.get(i)).plus(1)));
        }
        List<Dual> loads = loads(free);
        for (int j = 0; j < acceptors.size(); j++) {
            energy = energy.minus(acceptors.get(j).times(loads.get(j).ln()));
        }
        return energy;
    }

    /** One Newton step, which makes the donors' unbonded fractions right to an order. */
    private List<Dual> corrected(List<Dual> free, List<Dual> inverseJacobian, int order) {
        int count = donors.size();
        List<Dual> loads = loads(free);
        List<Dual> open = each(acceptors.size(), j -> acceptors.get(j).over(loads.get(j)));
        List<Dual> miss = each(
                count,
                i -> free.get(i).times(dot(open, strength.get(i)).plus(1)).change());
        return each(
                count,
                i -> free.get(i)
                        .minus(dot(inverseJacobian.subList(i * count, (i + 1) * count), miss))
                        .upTo(order));
    }

    /** One over the unbonded fraction of each species' acceptors. */
    private List<Dual> loads(List<Dual> free) {
        List<Dual> open = each(donors.size(), i -> donors.get(i).times(free.get(i)));
        return each(
                acceptors.size(),
                j -> dot(open, each(donors.size(), i -> strength.get(i).get(j))).plus(1));
    }

    /** A pair's own bond energy or, for NaN, the arithmetic mean. */
    static double energy(double first, double second, double own) {
        return Double.isNaN(own) ? (first + second) / 2 : own;
    }

    /** A pair's own κ or, for NaN, the geometric mean. */
    static double volume(double first, double second, double own) {
        return Double.isNaN(own) ? Math.sqrt(first * second) : own;
    }

    /** The energy and κ of the bond between two species. */
    static List<Double> unlike(Species first, Species second, Interaction pair, double kelvinUnit) {
        return List.of(
                energy(
                        first.own().get(Segments.EPSILON_AB),
                        second.own().get(Segments.EPSILON_AB),
                        pair.bondEnergy() * Segments.TEMPERATURE_UNIT / kelvinUnit),
                volume(first.own().get(Segments.KAPPA_AB), second.own().get(Segments.KAPPA_AB), pair.bondVolume()));
    }

    private Dual strength(int i, int j) {
        StateVariables.Parameters of = chains.state.parameters();
        Dual energy = i == j ? of.own(i, Segments.EPSILON_AB) : of.unlike(i, j, 0);
        Dual kappa = i == j ? of.own(i, Segments.KAPPA_AB) : of.unlike(i, j, 1);
        Dual volume = of.own(i, Segments.SIGMA)
                .times(of.own(j, Segments.SIGMA))
                .power(1.5)
                .times(kappa)
                .times(6 / Math.PI);
        Dual broken = energy.times(chains.beta).times(-1).exp();
        Dual bond = broken.from(1).over(broken.plus(broken.from(1).times(Math.exp(-STRONGEST_BOND))));
        return chains.contact(i, j).times(chains.state.eta().times(bond.times(volume)));
    }

    private static List<Dual> each(int count, IntFunction<Dual> term) {
        return IntStream.range(0, count).mapToObj(term).toList();
    }

    private static Dual dot(List<Dual> a, List<Dual> b) {
        return each(a.size(), i -> a.get(i).times(b.get(i))).stream()
                .reduce(a.get(0).constant(0), Dual::plus);
    }
}
