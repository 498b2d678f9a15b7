package phaseatlas.io;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import phaseatlas.fluid.EquationOfState;
import phaseatlas.fluid.Interaction;
import phaseatlas.fluid.Mixture;
import phaseatlas.fluid.Substance;
import phaseatlas.fluid.models.BuiltInTable;
import phaseatlas.fluid.saft.SaftTable;
import phaseatlas.numerics.Lazy;

/**
 * A pair's parameters from a public table. They hold for one model only, and in PC-SAFT for one set of each substance.
 *
 * @param source completes "from …"
 * @param predicted whether it is a group-contribution estimate, and not fitted to this pair
 */
public record PairRecord(Interaction interaction, String source, boolean predicted) {
    private static final String GROUP_CONTRIBUTION = "the group-contribution method E-PPR78 at 298.15 K";
    private static final String REHNER = "Rehner et al. (2023)";

    private static final List<String> SOURCES = List.of(
            "the database of thermopack", "the database of NeqSim", GROUP_CONTRIBUTION, "Gross and Sadowski (2002)");

    private static final Map<List<String>, PairRecord> BY_NAMES = load();

    /** Searched as text, which is quicker than parsing its thousands of rows for the sake of a few. */
    private static final Lazy<String> BY_CAS = new Lazy<>(() -> BuiltInTable.text("pcsaft-pairs.csv"));

    /** That of the mixture's substances in its model. */
    public static Optional<PairRecord> of(Mixture mixture) {
        List<Substance> pair = mixture.substances();
        return pair.isEmpty() ? Optional.empty() : of(mixture.model(), pair.get(0), pair.get(1));
    }

    /** That of these two, in either order. A substance is known by its name. */
    public static Optional<PairRecord> of(EquationOfState model, Substance first, Substance second) {
        if (model.describesMolecules()) {
            return ofSets(first.name(), second.name());
        }
        return Substances.entryOf(first)
                .flatMap(one -> Substances.entryOf(second).map(other -> key(model.id(), one.name(), other.name())))
                .map(BY_NAMES::get);
    }

    /** Its parameters, or the combining rules if there is none. */
    public static Interaction orNone(EquationOfState model, Substance first, Substance second) {
        return of(model, first, second).map(PairRecord::interaction).orElse(Interaction.NONE);
    }

    /** The substances as they are named, or in the sets of Esper et al. if more of their pairs then have a record. */
    public static List<Substance> bestSets(EquationOfState model, List<Substance> named) {
        if (!model.describesMolecules()) {
            return named;
        }
        List<Substance> espers = named.stream().map(SaftSubstances::espers).toList();
        return count(model, espers) > count(model, named) ? espers : named;
    }

    /** That of the two in their {@link #bestSets}. */
    public static Optional<PairRecord> best(EquationOfState model, Substance first, Substance second) {
        List<Substance> pair = bestSets(model, List.of(first, second));
        return of(model, pair.get(0), pair.get(1));
    }

    /** The two in their {@link #bestSets}, with their record. */
    public static Mixture mixture(EquationOfState model, Substance first, Substance second) {
        List<Substance> pair = bestSets(model, List.of(first, second));
        return Mixture.of(model, pair.get(0), pair.get(1), 0).withInteraction(orNone(model, pair.get(0), pair.get(1)));
    }

    /** Whether any of these is polar or forms hydrogen bonds, and PC-SAFT has a record for every pair with such a one. */
    public static boolean callForPcSaft(List<String> names) {
        List<SaftTable.Entry> named = names.stream()
                .flatMap(name -> SaftSubstances.set(name).stream())
                .toList();
        if (named.size() < names.size()) {
            return false;
        }
        List<SaftTable.Entry> espers =
                named.stream().map(SaftTable.Entry::espers).toList();
        Predicate<SaftTable.Entry> polar =
                set -> set.espers().molecule().dipole() > 0 || set.molecule().associates();
        return Stream.of(named, espers)
                .anyMatch(sets -> sets.stream().anyMatch(polar)
                        && pairs(sets).stream()
                                .filter(pair -> pair.stream().anyMatch(polar))
                                .allMatch(pair -> ofSets(
                                                pair.get(0).molecule().name(),
                                                pair.get(1).molecule().name())
                                        .isPresent()));
    }

    /** In the order 12, 13, …, 23, …. */
    public static <T> List<List<T>> pairs(List<T> components) {
        List<List<T>> pairs = new ArrayList<>();
        for (int i = 0; i < components.size(); i++) {
            for (T other : components.subList(i + 1, components.size())) {
                pairs.add(List.of(components.get(i), other));
            }
        }
        return pairs;
    }

    /** "published" or "predicted". */
    public String kind() {
        return predicted ? "predicted" : "published";
    }

    /** Whether it belongs to the sets of Esper et al. */
    public boolean isRehners() {
        return source.equals(REHNER);
    }

    private static long count(EquationOfState model, List<Substance> substances) {
        return pairs(substances).stream()
                .filter(pair -> of(model, pair.get(0), pair.get(1)).isPresent())
                .count();
    }

    private static Optional<PairRecord> ofSets(String first, String second) {
        List<String> cas = Stream.of(first, second)
                .flatMap(name -> SaftTable.find(name).filter(SaftTable.Entry::isEspers).stream())
                .map(SaftTable.Entry::cas)
                .sorted()
                .toList();
        if (cas.size() < 2) {
            return Optional.ofNullable(BY_NAMES.get(key("pcsaft", first, second)));
        }
        String table = BY_CAS.get();
        int start = table.indexOf("\n" + cas.get(0) + ";" + cas.get(1) + ";");
        if (start < 0) {
            return Optional.empty();
        }
        double[] row = Stream.of(table.substring(start + 1, table.indexOf('\n', start + 1))
                        .strip()
                        .split(";", -1))
                .skip(2)
                .mapToDouble(cell -> cell.isEmpty() ? Double.NaN : Double.parseDouble(cell))
                .toArray();
        return Optional.of(new PairRecord(
                new Interaction(Double.isNaN(row[0]) ? 0 : row[0], 0, 0, row[1], row[2]), REHNER, false));
    }

    private static List<String> key(String model, String first, String second) {
        return first.compareTo(second) < 0 ? List.of(model, first, second) : List.of(model, second, first);
    }

    private static Map<List<String>, PairRecord> load() {
        Map<List<String>, PairRecord> all = new HashMap<>();
        for (List<String> row : BuiltInTable.rows("kij.csv")) {
            String source = SOURCES.get(Integer.parseInt(row.get(4)) - 1);
            all.put(
                    key(row.get(0), row.get(1), row.get(2)),
                    new PairRecord(
                            Interaction.of(Double.parseDouble(row.get(3))), source, source.equals(GROUP_CONTRIBUTION)));
        }
        return Map.copyOf(all);
    }
}
