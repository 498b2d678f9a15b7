package phaseatlas.io;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the rows of a table of substances by name, formula or CAS number, in any letter case. */
public final class NameIndex<T extends NameIndex.Named> {
    private static final int SUGGESTIONS = 3;

    /** The edit distance costs the square of the length, and no name is longer. */
    private static final int MAX_NAME = 60;

    /** What a substance is known by. */
    public interface Named {
        String name();

        String formula();

        String cas();

        List<String> otherNames();
    }

    private final Map<String, T> byName = new HashMap<>();
    private final Map<String, List<T>> byFormula = new HashMap<>();
    private final Map<String, Keys<T>> byCas = new LinkedHashMap<>();

    private record Keys<T>(T row, Set<String> keys) {}

    public NameIndex(List<T> rows) {
        for (T row : rows) {
            Set<String> keys = new LinkedHashSet<>();
            keys.add(Names.key(row.name()));
            // A straight chain also goes without its "n-".
            keys.add(Names.key(row.name().startsWith("n-") ? row.name().substring(2) : row.name()));
            row.otherNames().forEach(name -> keys.add(Names.key(name)));
            keys.forEach(key -> byName.putIfAbsent(key, row));
            byName.putIfAbsent(row.cas(), row);
            String formula = Names.key(row.formula());
            byFormula.computeIfAbsent(formula, key -> new ArrayList<>()).add(row);
            keys.add(formula);
            byCas.put(row.cas(), new Keys<>(row, keys));
        }
    }

    /** The one row of that name or CAS number, or else all with that formula. */
    public List<T> exactly(String text) {
        T named = byName.getOrDefault(Names.trim(text), byName.get(Names.key(text)));
        return named != null ? List.of(named) : isomers(text);
    }

    /** Whether the text is a name or CAS number, as opposed to a mere formula. */
    boolean isName(String text) {
        return byName.containsKey(Names.trim(text)) || byName.containsKey(Names.key(text));
    }

    public List<T> isomers(String formula) {
        return List.copyOf(byFormula.getOrDefault(Names.key(formula), List.of()));
    }

    /** Those with the text in a name or formula: exact matches first, and then those that start with it. */
    public List<T> containing(String text) {
        String key = Names.key(text);
        Stream<T> partly = byCas.values().stream()
                .filter(each -> each.keys.stream().anyMatch(name -> name.contains(key)))
                .sorted(Comparator.comparing((Keys<T> each) -> !each.keys.contains(key))
                        .thenComparing(each -> each.keys.stream().noneMatch(name -> name.startsWith(key))))
                .map(Keys::row);
        return Stream.concat(exactly(text).stream(), partly).distinct().toList();
    }

    /** The few whose names are spelt most like the text. */
    public List<T> nearest(String text) {
        String whole = Names.key(text);
        String key = whole.substring(0, Math.min(MAX_NAME, whole.length()));
        Stream<T> bySpelling = byCas.values().stream()
                .map(each -> Map.entry(
                        each.row,
                        each.keys.stream()
                                .mapToInt(name -> Names.distance(key, name))
                                .min()
                                .orElseThrow()))
                .sorted(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey);
        return Stream.concat(containing(key).stream(), bySpelling)
                .distinct()
                .limit(SUGGESTIONS)
                .toList();
    }
}
