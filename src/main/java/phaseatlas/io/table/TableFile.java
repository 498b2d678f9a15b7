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
public record TableFile(TextInput input, List<String> notes) {
    /** Of a workbook's sheets, takes the chosen one, or the visible one with a table. */
    public static TableFile open(Path file, Subject subject, ReadingChoices choices) {
        if (Workbook.isOne(file)) {
            return Workbook.read(file, book -> sheet(file, book, subject, choices));
        } else if (choices.sheet().isPresent()) {
            throw new BadInputException(file + " is no workbook, so it has no sheets");
        }
        return new TableFile(TextInput.open(file), List.of());
    }

    private static TableFile sheet(Path file, Workbook book, Subject subject, ReadingChoices choices) {
        List<Tab> tabs = book.tabs();
        List<Tab> visible = tabs.stream().filter(tab -> !tab.hidden()).toList();
        List<Tab> candidates = choices.sheet().map(name -> named(name, tabs)).orElse(visible);
        List<Tab> tables = new ArrayList<>();
        TableFile table = null;
        for (Tab tab : candidates) {
            Worksheet sheet = new Worksheet(book, tab);
            TextInput text = TextInput.of(file + ", sheet " + Names.quote(tab.name()), sheet.text());
            if (candidates.size() == 1
                    || Outline.isIn(text, subject, !choices.columns().isEmpty())) {
                List<String> notes = new ArrayList<>(sheet.notes());
                String others = names(tabs.stream().filter(other -> !other.equals(tab)));
                if (!others.isEmpty()) {
                    notes.add("The workbook's other sheets are passed over: " + others);
                }
                tables.add(tab);
                table = new TableFile(text, notes);
            }
        }
        if (table == null || tables.size() > 1) {
            String none = choices.sheet().isEmpty()
                    ? "no table is found on them"
                    : "none is " + Names.quote(choices.sheet().get());
            String found = tables.isEmpty() ? none : "there are tables on " + names(tables.stream());
            throw new BadInputException(
                    file + " has the sheets " + names(tabs.stream()) + ", and " + found + ". Choose one with --sheet");
        }
        return table;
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
