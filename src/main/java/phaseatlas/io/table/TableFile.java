package phaseatlas.io.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import phaseatlas.fluid.BadInputException;
import phaseatlas.io.Names;
import phaseatlas.io.TextInput;
import phaseatlas.io.workbook.Workbook;
import phaseatlas.io.workbook.Workbook.Tab;
import phaseatlas.io.workbook.Worksheet;

/** A text file, or one sheet of a workbook with notes on what of the workbook is passed over. */
public record TableFile(TextInput input, List<String> notes) implements AutoCloseable {
    /** Of a workbook's sheets, takes the chosen one, or the visible one with a table. */
    public static TableFile open(Path file, Subject subject, ReadingChoices choices) {
        if (!Workbook.isOne(file)) {
            if (choices.sheet().isPresent()) {
                throw new BadInputException(file + " is no workbook, so it has no sheets");
            }
            return new TableFile(TextInput.open(file), List.of());
        }
        try (Workbook book = Workbook.open(file)) {
            List<Tab> tabs = book.tabs();
            List<Tab> candidates = choices.sheet()
                    .map(name -> named(name, tabs))
                    .orElse(tabs.stream().filter(tab -> !tab.hidden()).toList());
            List<Tab> tables = new ArrayList<>();
            TableFile found = null;
            for (Tab tab : candidates) {
                Worksheet sheet = new Worksheet(book, tab);
                TextInput text = TextInput.of(file + ", sheet " + Names.quote(tab.name()), sheet.text());
                if (candidates.size() == 1 || Table.isIn(text, subject, choices)) {
                    tables.add(tab);
                    String others = "The workbook's other sheets are passed over: "
                            + names(tabs.stream().filter(other -> !other.equals(tab)));
                    found = new TableFile(
                            text,
                            Stream.concat(
                                            sheet.notes().stream(),
                                            Stream.of(others).limit(tabs.size() - 1))
                                    .toList());
                }
            }
            if (found == null || tables.size() > 1) {
                String none = choices.sheet()
                        .map(name -> "none is " + Names.quote(name))
                        .orElse("no table is found on them");
                throw new BadInputException(file + " has the sheets " + names(tabs.stream()) + ", and "
                        + (found == null ? none : "there are tables on " + names(tables.stream()))
                        + ". Choose one with --sheet");
            }
            return found;
        }
    }

    @Override
    public void close() {
        input.close();
    }

    private static List<Tab> named(String name, List<Tab> tabs) {
        Stream<Tab> byName = tabs.stream().filter(tab -> Names.key(tab.name()).equals(Names.key(name)));
        Stream<Tab> byNumber = tabs.stream().filter(tab -> name.equals(String.valueOf(tabs.indexOf(tab) + 1)));
        return Stream.concat(byName, byNumber).limit(1).toList();
    }

    private static String names(Stream<Tab> tabs) {
        return tabs.map(tab -> Names.quote(tab.name()) + (tab.hidden() ? " (hidden)" : ""))
                .collect(Collectors.joining(", "));
    }
}
