package phaseatlas.io.table;

import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import phaseatlas.data.Measurement.Kind;
import phaseatlas.fluid.Substance;
import phaseatlas.io.Names;
import phaseatlas.io.Numbers;
import phaseatlas.io.table.Caption.Constant;
import phaseatlas.io.table.PointHeading.Role;

/** What the captions so far say about the next row. Tables that stand side by side each have their own constants. */
final class CaptionsInForce {
    /** A list of the components, as in "1, Carbon dioxide, CO2" or "Component 2: hexane". */
    private static final Pattern COMPONENT =
            Pattern.compile("(?i)[\\s#\"]*(?:(?:component|compound|substance)\\s*)?\\(?([12])[\\s:=).,;|\"]+(.+)");

    Optional<NamedPair> pair = Optional.empty();
    Optional<Kind> kind = Optional.empty();
    boolean gauge;

    private final List<Substance> substances;
    private final NavigableMap<Integer, Map<Role, Constant>> constants = new TreeMap<>();
    private final Set<Integer> used = new HashSet<>();
    private String firstComponent = "";

    CaptionsInForce(List<Substance> substances) {
        this.substances = substances;
    }

    /** Whether a row among the numbers is a caption such as "T = 313.15 K", which its cells alone would not show. */
    boolean isCaption(Row row, List<Integer> numeric) {
        List<String> filled = row.filled();
        if (row.place() != Row.Place.BODY || filled.isEmpty()) {
            return false;
        } else if (filled.size() == 1 && Numbers.isNumber(filled.get(0))) {
            // Below such captions, a number alone is rather the next one, without its unit.
            return constants.values().stream()
                    .flatMap(own -> own.values().stream())
                    .anyMatch(constant -> constant.row().place() == Row.Place.BODY);
        }
        boolean data = row.isSound()
                && (Cell.isNumber(filled.get(0))
                        || numeric.stream().map(row::text).allMatch(cell -> Cell.isBlank(cell) || Cell.isNumber(cell)));
        return (filled.size() == 1 || !data)
                && !Caption.of(row, substances).constants().isEmpty();
    }

    /** Takes in a line that is no row of numbers. */
    void read(Row row, int table) {
        Caption caption = Caption.of(row, substances);
        Optional<NamedPair> named = NamedPair.inText(caption.text(), substances);
        Optional<Kind> titled = PointKinds.inTitle(caption.text());
        boolean silent = caption.constants().isEmpty() && named.isEmpty() && titled.isEmpty();
        Map<Role, Constant> own = constants.computeIfAbsent(table, key -> new EnumMap<>(Role.class));
        // "Second run, 353" may well change what the last caption said, so that holds no longer.
        if (used.remove(table) && silent && row.text().chars().anyMatch(Character::isDigit)) {
            own.values().removeIf(constant -> constant.row().place() == row.place() || row.place() == Row.Place.BODY);
        }
        own.keySet().removeAll(caption.unclear());
        own.putAll(caption.constants());
        pair = named.or(() -> listed(row)).or(() -> pair);
        kind = titled.or(() -> kind);
        gauge |= caption.saysGauge();
    }

    /** For the next row of numbers. A table without a constant of its own has that of the one to its left. */
    Map<Role, Constant> constantsFor(int table) {
        used.add(table);
        Map<Role, Constant> all = new EnumMap<>(Role.class);
        constants.headMap(table, true).values().forEach(all::putAll);
        return all;
    }

    private Optional<NamedPair> listed(Row row) {
        Matcher line = COMPONENT.matcher(row.text());
        if (!line.matches()) {
            return Optional.empty();
        }
        String name = Pattern.compile("[;|\t\"]|,(?!\\d)|\\s\\s")
                .splitAsStream(line.group(2))
                .map(Names::trim)
                .filter(cell -> NamedPair.isKnown(cell, substances))
                .findFirst()
                .orElse("");
        boolean first = line.group(1).equals("1");
        firstComponent = first ? name : firstComponent;
        return Optional.of(new NamedPair(firstComponent, name)).filter(both -> !first && !both.isOneName());
    }
}
