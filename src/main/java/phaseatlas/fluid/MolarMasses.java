package phaseatlas.fluid;

import java.util.Map;
import java.util.stream.Collectors;
import phaseatlas.fluid.models.BuiltInTable;
import phaseatlas.fluid.saft.SaftTable;
import phaseatlas.numerics.Lazy;

/** The molar masses of the shipped substances, by their exact names. */
final class MolarMasses {
    private static final Lazy<Map<String, Double>> BY_CONSTANTS =
            new Lazy<>(() -> BuiltInTable.rows("substances.csv").stream()
                    .collect(Collectors.toUnmodifiableMap(row -> row.get(0), row -> Double.parseDouble(row.get(6)))));

    private MolarMasses() {}

    /** In g/mol, or NaN. */
    static double of(String name) {
        Double known = BY_CONSTANTS.get().get(name);
        return known != null
                ? known
                : SaftTable.find(name).map(SaftTable.Entry::molarMass).orElse(Double.NaN);
    }
}
