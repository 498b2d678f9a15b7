package phaseatlas.io.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import phaseatlas.fluid.BadInputException;
import phaseatlas.fluid.Substance;
import phaseatlas.io.Names;
import phaseatlas.io.TextInput;
import phaseatlas.io.thermoml.Compound;
import phaseatlas.io.thermoml.DataSet;
import phaseatlas.io.thermoml.ThermoMl;

/** Data sets of a ThermoML file as a text, so that the same rules read both. */
final class ThermoMlTable {
    private static final int MAX_LISTED = 12;

    private ThermoMlTable() {}

    /** The chosen data set, or else all those of the pair. */
    static TableFile of(Path file, List<Substance> pair, ReadingChoices choices) {
        ThermoMl report = ThermoMl.read(file);
        List<String> notes = new ArrayList<>();
        report.passedOver()
                .forEach((why, numbers) -> notes.add((numbers.size() == 1 ? "Data set " : "Data sets ")
                        + listed(numbers) + (numbers.size() == 1 ? " is" : " are") + " passed over: " + why));
        if (report.sets().isEmpty()) {
            throw new BadInputException(file + " has no vapour-liquid, liquid-liquid or critical data of a binary"
                    + notes.stream().map(note -> ". " + note).collect(Collectors.joining()));
        }
        Predicate<DataSet> wanted = set -> choices.sheet().map(set::isCalled).orElseGet(() -> set.isOf(pair));
        List<DataSet> taken = report.sets().stream().filter(wanted).toList();
        if (taken.isEmpty()) {
            String sought = choices.sheet()
                    .map(name -> "data set " + Names.quote(name) + " with phase equilibria")
                    .orElse("data set for "
                            + (pair.isEmpty()
                                    ? "model fluids"
                                    : pair.get(0).plainName() + " + "
                                            + pair.get(1).plainName()));
            throw new BadInputException(file + " has no " + sought + ". It has " + titles(report.sets().stream())
                    + ". Choose one by its number with --sheet");
        }
        notes.add(
                0,
                "Taken from ThermoML: " + titles(taken.stream()) + (taken.size() > 1 ? ". --sheet chooses one" : ""));
        if (taken.size() < report.sets().size()) {
            notes.add(
                    1,
                    "Its other data sets are passed over: "
                            + titles(report.sets().stream().filter(wanted.negate())));
        }
        return new TableFile(TextInput.of(file.toString(), text(taken, pair)), notes);
    }

    /** Rows with the same headings stand together, since an empty cell might be taken to repeat the one above. */
    private static String text(List<DataSet> sets, List<Substance> pair) {
        Map<String, StringBuilder> blocks = new LinkedHashMap<>();
        for (DataSet set : sets) {
            String end = "\t" + set.kind().id() + "\t" + name(set.pair().get(0), pair) + "\t"
                    + name(set.pair().get(1), pair) + "\n";
            for (Map<String, String> row : set.rows()) {
                String header = String.join("\t", row.keySet()) + "\tkind\tcomponent 1\tcomponent 2\n";
                blocks.computeIfAbsent(header, key -> new StringBuilder(header))
                        .append(String.join("\t", row.values()))
                        .append(end);
            }
        }
        return String.join("", blocks.values());
    }

    private static String name(Compound compound, List<Substance> pair) {
        return pair.stream()
                .filter(compound::is)
                .map(Substance::plainName)
                .findFirst()
                .orElse(compound.name())
                .replace('"', '\'');
    }

    private static String titles(Stream<DataSet> sets) {
        return listed(sets.map(set -> '"' + set.title() + '"').toList());
    }

    private static String listed(List<String> all) {
        return String.join(", ", all.subList(0, Math.min(MAX_LISTED, all.size())))
                + (all.size() > MAX_LISTED ? " and " + (all.size() - MAX_LISTED) + " more" : "");
    }
}
