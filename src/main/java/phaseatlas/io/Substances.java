package phaseatlas.io;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import phaseatlas.fluid.BadInputException;
import phaseatlas.fluid.Substance;
import phaseatlas.fluid.models.BuiltInTable;
import phaseatlas.fluid.saft.SaftTable;

/** The table of substances, searched by name, formula or CAS number in any letter case. */
public final class Substances {
    private static final List<String> SOURCES = List.of("CoolProp", "Horstmann et al. (2005)");

    /** The table starts with the n-alkanes, from methane to this one. */
    private static final int LONGEST_ALKANE = 20;

    private static final int ISOMERS_LISTED = 8;
    private static final List<Entry> ALL =
            BuiltInTable.rows("substances.csv").stream().map(Substances::entry).toList();
    private static final NameIndex<Entry> INDEX = new NameIndex<>(ALL);

    /**
     * One row of the table.
     *
     * @param molarMass in g/mol
     * @param meltingPoint in K, or the triple point
     * @param hydrogenBonds whether its molecules bond to one another, by an O–H, N–H or F–H group
     */
    public record Entry(
            Substance substance,
            String formula,
            String cas,
            double molarMass,
            OptionalDouble meltingPoint,
            boolean hydrogenBonds,
            String source,
            List<String> otherNames)
            implements SubstanceIndex.Listed {
        @Override
        public String name() {
            return substance.name();
        }
    }

    static final SubstanceIndex BY_CONSTANTS = new SubstanceIndex() {
        @Override
        public Substance named(String name) {
            return Substances.named(name);
        }

        @Override
        public List<Entry> search(String text) {
            return Substances.search(text);
        }
    };

    private Substances() {}

    public static List<Entry> all() {
        return ALL;
    }

    /** Methane to n-eicosane. */
    public static List<Substance> alkanes() {
        return ALL.stream().limit(LONGEST_ALKANE).map(Entry::substance).toList();
    }

    /** The substance of that name, formula or CAS number. A formula with isomers means the usual one, if any is. */
    public static Substance named(String name) {
        List<Entry> found = INDEX.exactly(name);
        if (found.size() == 1) {
            return found.get(0).substance();
        }
        if (!found.isEmpty()) {
            throw new BadInputException(Names.quote(name) + " can be " + either(found) + ": give the name");
        }
        if (SaftSubstances.knows(name)) {
            throw new BadInputException(Names.quote(name) + " is not in the table of critical constants,"
                    + " but the model pcsaft has parameters for it. For other models, give tc, pc and omega");
        }
        throw new BadInputException(Names.quote(name) + " is not in the table of substances. "
                + (Names.key(name).isEmpty() ? "" : "The nearest are " + either(INDEX.nearest(name)) + ". ")
                + "For any other, give tc, pc and omega");
    }

    /** Those with the text in a name or formula, exact matches first. If there are none, the nearest. */
    public static List<Entry> search(String text) {
        List<Entry> found = INDEX.containing(text);
        return found.isEmpty() ? INDEX.nearest(text) : found;
    }

    /** The row that a mixture's substance is named after, even if its constants were typed or edited. */
    public static Optional<Entry> entryOf(Substance substance) {
        return single(substance.plainName());
    }

    static Optional<Entry> single(String name) {
        List<Entry> found = INDEX.exactly(name);
        return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
    }

    /** In g/mol, from either table. */
    public static OptionalDouble molarMass(Substance substance) {
        return entryOf(substance)
                .map(Entry::molarMass)
                .or(() -> SaftTable.find(substance.name()).map(SaftTable.Entry::molarMass))
                .map(OptionalDouble::of)
                .orElse(OptionalDouble.empty());
    }

    static Optional<Entry> withCas(String cas) {
        return INDEX.exactly(cas).stream().findFirst();
    }

    /** Whether the text is a name, a CAS number, or a formula that is listed as meaning its usual isomer. */
    static boolean isName(String text) {
        return INDEX.isName(text);
    }

    static boolean isUnique(String formula) {
        return isomers(formula).size() == 1;
    }

    /** All with that formula. */
    public static List<Entry> isomers(String formula) {
        return INDEX.isomers(formula);
    }

    public static boolean knows(String name) {
        return !INDEX.exactly(name).isEmpty();
    }

    /** Whether the text is one of this substance's names, its formula or its CAS number. */
    public static boolean means(String text, Substance substance) {
        return Names.key(text).equals(Names.key(substance.plainName()))
                || entryOf(substance)
                        .filter(entry -> INDEX.exactly(text).contains(entry)
                                || INDEX.isomers(text).contains(entry))
                        .isPresent();
    }

    /** "a, b or c", for a message. */
    public static String either(List<? extends NameIndex.Named> entries) {
        return eitherName(entries.stream().map(NameIndex.Named::name).toList());
    }

    static String eitherName(List<String> names) {
        if (names.size() > ISOMERS_LISTED) {
            return String.join(", ", names.subList(0, ISOMERS_LISTED)) + " or others";
        }
        String last = names.get(names.size() - 1);
        return names.size() == 1 ? last : String.join(", ", names.subList(0, names.size() - 1)) + " or " + last;
    }

    private static Entry entry(List<String> row) {
        return new Entry(
                new Substance(
                        row.get(0),
                        Double.parseDouble(row.get(3)),
                        Math.rint(1e6 * Double.parseDouble(row.get(4))),
                        Double.parseDouble(row.get(5))),
                row.get(1),
                row.get(2),
                Double.parseDouble(row.get(6)),
                row.get(7).isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(Double.parseDouble(row.get(7))),
                !row.get(8).isEmpty(),
                SOURCES.get(Integer.parseInt(row.get(9)) - 1),
                row.get(10).isEmpty() ? List.of() : List.of(row.get(10).split(", ", -1)));
    }
}
