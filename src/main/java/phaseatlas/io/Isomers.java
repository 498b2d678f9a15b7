package phaseatlas.io;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import phaseatlas.fluid.Substance;
import phaseatlas.fluid.saft.SaftTable;

/** What a formula can stand for, by the tables of all models together. */
public final class Isomers {
    /** Of the rows of PC-SAFT, without the second sets. */
    private static final Map<String, List<SaftTable.Entry>> MOLECULES = SaftTable.all().stream()
            .filter(row -> row.mark().isEmpty())
            .collect(Collectors.groupingBy(row -> Names.key(row.formula())));

    private Isomers() {}

    /** The names of the substances with that formula. */
    static List<String> of(String formula) {
        Map<String, String> byCas = new LinkedHashMap<>();
        Substances.isomers(formula).forEach(entry -> byCas.put(entry.cas(), entry.name()));
        MOLECULES
                .getOrDefault(Names.key(formula), List.of())
                .forEach(row -> byCas.putIfAbsent(row.cas(), row.molecule().name()));
        return List.copyOf(byCas.values());
    }

    /** Says which substance was taken, if the text is a formula that others have too. */
    public static Optional<String> remark(String typed, Substance taken) {
        List<String> others = of(typed.replaceFirst("(?i)\\s*\\((esper|gross)\\)\\s*$", "")).stream()
                .filter(name -> !name.equals(taken.name().replaceFirst(" \\((Esper|Gross)\\)$", "")))
                .toList();
        return others.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        typed + " is taken as " + taken.name() + ". It can also be " + Substances.eitherName(others));
    }
}
