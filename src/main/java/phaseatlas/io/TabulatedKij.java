package phaseatlas.io;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import phaseatlas.fluid.EquationOfState;
import phaseatlas.fluid.Mixture;
import phaseatlas.fluid.Substance;
import phaseatlas.fluid.models.BuiltInTable;

/**
 * A pair's k_ij from a public table. It holds for one model only.
 *
 * @param source completes "from …"
 * @param predicted whether it is a group-contribution estimate, and not fitted to this pair
 */
public record TabulatedKij(double value, String source, boolean predicted) {
    private static final String GROUP_CONTRIBUTION = "the group-contribution method E-PPR78 at 298.15 K";
    private static final List<String> SOURCES = List.of(
            "the database of thermopack", "the database of NeqSim", GROUP_CONTRIBUTION, "Gross and Sadowski (2002)");
    private static final Map<List<String>, TabulatedKij> ALL = load();

    /** The value for the mixture's substances in its model. */
    public static Optional<TabulatedKij> of(Mixture mixture) {
        List<Substance> pair = mixture.substances();
        return pair.isEmpty() ? Optional.empty() : of(mixture.model(), pair.get(0), pair.get(1));
    }

    /** The value for these two, in either order. A substance is known by its name. */
    public static Optional<TabulatedKij> of(EquationOfState model, Substance first, Substance second) {
        if (model.describesMolecules()) {
            // A value holds only for the parameters that it was fitted with, which a name with a remark does not have.
            return Optional.ofNullable(ALL.get(key(model.id(), first.name(), second.name())));
        }
        return Substances.entryOf(first)
                .flatMap(one -> Substances.entryOf(second).map(other -> key(model.id(), one.name(), other.name())))
                .map(ALL::get);
    }

    /** Its value, or 0 if there is none. */
    public static double orZero(EquationOfState model, Substance first, Substance second) {
        return of(model, first, second).map(TabulatedKij::value).orElse(0.0);
    }

    /** "published" or "predicted". */
    public String kind() {
        return predicted ? "predicted" : "published";
    }

    private static List<String> key(String model, String first, String second) {
        return first.compareTo(second) < 0 ? List.of(model, first, second) : List.of(model, second, first);
    }

    private static Map<List<String>, TabulatedKij> load() {
        Map<List<String>, TabulatedKij> all = new HashMap<>();
        for (List<String> row : BuiltInTable.rows("kij.csv")) {
            String source = SOURCES.get(Integer.parseInt(row.get(4)) - 1);
            all.put(
                    key(row.get(0), row.get(1), row.get(2)),
                    new TabulatedKij(Double.parseDouble(row.get(3)), source, source.equals(GROUP_CONTRIBUTION)));
        }
        return Map.copyOf(all);
    }
}
