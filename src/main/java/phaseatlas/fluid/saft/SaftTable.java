package phaseatlas.fluid.saft;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import phaseatlas.fluid.BadInputException;
import phaseatlas.fluid.models.BuiltInTable;

/** The published parameters. Where two sources have a substance, its plain name means Gross and Sadowski's. */
public final class SaftTable {
    private static final String ESPER = "Esper et al. (2023)";

    /** What follows the name of a substance's further sets. */
    public static final List<String> MARKS = List.of(" (Esper)", " (Gross)");

    private static final List<String> SOURCES = List.of(
            "Gross and Sadowski (2001)", "Gross and Sadowski (2002)", ESPER, "Eller et al. (2022)", "Gross (2005)");

    private static final List<Entry> ALL =
            BuiltInTable.rows("pcsaft.csv").stream().map(SaftTable::entry).toList();
    private static final Map<String, Entry> BY_NAME = ALL.stream()
            .collect(Collectors.toUnmodifiableMap(entry -> entry.molecule().name(), Function.identity()));

    /** One row, with the molar mass in g/mol. */
    public record Entry(
            Molecule molecule, String formula, String cas, double molarMass, String source, List<String> otherNames) {
        /** One of the {@link #MARKS}, or nothing for the set that the plain name means. */
        public String mark() {
            for (String mark : MARKS) {
                if (molecule.name().endsWith(mark)) {
                    return mark;
                }
            }
            return "";
        }

        public boolean isEspers() {
            return source.equals(ESPER);
        }

        /** The same substance's set by Esper et al., or this one if they have none. */
        public Entry espers() {
            String plain = molecule.name().substring(0, molecule.name().length() - mark().length());
            return isEspers()
                    ? this
                    : find(plain + MARKS.get(0))
                            .or(() -> find(plain).filter(Entry::isEspers))
                            .orElse(this);
        }
    }

    private SaftTable() {}

    public static List<Entry> all() {
        return ALL;
    }

    /** By its exact name in the table. */
    public static Optional<Entry> find(String name) {
        return Optional.ofNullable(BY_NAME.get(name));
    }

    /** Refuses a name that it lacks. */
    public static Molecule named(String name) {
        return find(name)
                .orElseThrow(() -> new BadInputException("The table has no PC-SAFT parameters for " + name
                        + ". Give its segments, sigma and epsilon, or choose another model"))
                .molecule();
    }

    private static Entry entry(List<String> row) {
        double[] n = row.subList(3, 14).stream()
                .mapToDouble(cell -> cell.isEmpty() ? 0 : Double.parseDouble(cell))
                .toArray();
        return new Entry(
                new Molecule(row.get(0), n[1], n[2], n[3], (int) n[4], (int) n[5], n[6], n[7], n[8], n[9]),
                row.get(1),
                row.get(2),
                n[0],
                SOURCES.get((int) n[10] - 1),
                row.get(14).isEmpty() ? List.of() : List.of(row.get(14).split(", ", -1)));
    }
}
