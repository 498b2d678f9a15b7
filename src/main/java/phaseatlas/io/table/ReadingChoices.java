package phaseatlas.io.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import phaseatlas.data.Measurement;
import phaseatlas.fluid.BadInputException;
import phaseatlas.io.Names;
import phaseatlas.units.Dimension;
import phaseatlas.units.PhysicalUnit;

/**
 * What the user says about a table, where its own words do not suffice or are wrong.
 *
 * @param columns a new heading for a column, which is named by its number from 1 or by its own heading
 * @param sheet of a workbook, by name or number
 * @param units of the temperatures and pressures that have none
 * @param constants the temperature or pressure, in K or Pa, of a table that gives none
 * @param kind of the rows that do not say what they are
 */
public record ReadingChoices(
        Map<String, String> columns,
        Optional<String> sheet,
        Map<Dimension, PhysicalUnit> units,
        Map<Dimension, Double> constants,
        Optional<Measurement.Kind> kind) {
    public static final ReadingChoices NONE =
            new ReadingChoices(Map.of(), Optional.empty(), Map.of(), Map.of(), Optional.empty());

    /** The commas of 1,3-butadiene and of "x (CO2, liquid)" part no columns. */
    private static final Pattern COMMA = Pattern.compile(",(?![^(]*\\))");

    public ReadingChoices {
        columns = Map.copyOf(columns);
        units = Map.copyOf(units);
        constants = Map.copyOf(constants);
    }

    /** Takes "T/K,p/bar,skip,x1" in the order of the columns, or single ones as in "3=x(CO2),Druck=p/bar". */
    public ReadingChoices withColumns(String list) {
        Map<String, String> more = new HashMap<>(columns);
        String[] parts = list.contains(";") ? list.split(";", -1) : COMMA.split(list, -1);
        for (int i = 0; i < parts.length; i++) {
            int equals = parts[i].lastIndexOf('=');
            String column = equals < 0 ? String.valueOf(i + 1) : Names.trim(parts[i].substring(0, equals));
            String heading = Names.trim(parts[i].substring(equals + 1));
            more.compute(column, (key, before) -> heading.isEmpty() ? before : heading);
        }
        return new ReadingChoices(more, sheet, units, constants, kind);
    }

    /** What a preview's two choices for a column amount to. The unit is one of the meaning's, or empty. */
    public ReadingChoices withColumn(int number, Meaning meaning, String unit) {
        return withColumns(number + "=" + meaning.heading(unit) + ";");
    }

    public ReadingChoices withSheet(String name) {
        return new ReadingChoices(columns, Optional.of(name), units, constants, kind);
    }

    public ReadingChoices withUnit(PhysicalUnit unit) {
        return new ReadingChoices(columns, sheet, plus(units, unit.dimension(), unit), constants, kind);
    }

    public ReadingChoices withConstant(Dimension dimension, double si) {
        return new ReadingChoices(columns, sheet, units, plus(constants, dimension, si), kind);
    }

    public ReadingChoices withoutConstant(Dimension dimension) {
        Map<Dimension, Double> rest = new HashMap<>(constants);
        rest.remove(dimension);
        return new ReadingChoices(columns, sheet, units, rest, kind);
    }

    public ReadingChoices withKind(Optional<Measurement.Kind> newKind) {
        return new ReadingChoices(columns, sheet, units, constants, newKind);
    }

    /** The headings, with what was assigned to them. */
    List<Heading> assign(List<String> written) {
        List<Heading> headings = new ArrayList<>();
        for (String text : written) {
            int number = headings.size() + 1;
            Stream<String> naming = columns.keySet().stream().filter(column -> names(column, number, text));
            String assigned = naming.sorted().findFirst().map(columns::get).orElse("");
            headings.add(new Heading(text, assigned));
        }
        return List.copyOf(headings);
    }

    /** Refuses an assignment to a column that the table does not have. */
    void check(String source, List<String> written) {
        for (String column : new TreeSet<>(columns.keySet())) {
            if (IntStream.range(0, written.size()).noneMatch(i -> names(column, i + 1, written.get(i)))) {
                throw new BadInputException(source + " has no column " + Names.quote(column) + ". It has "
                        + written.size() + (written.size() == 1 ? " column" : " columns")
                        + (String.join("", written).isEmpty() ? "" : ": " + Names.quote(String.join(", ", written))));
            }
        }
    }

    private static boolean names(String column, int number, String written) {
        Stream<String> names =
                Stream.of(String.valueOf(number), written, Heading.of(written).name());
        return !Names.key(column).isEmpty() && names.map(Names::key).anyMatch(Names.key(column)::equals);
    }

    private static <K, V> Map<K, V> plus(Map<K, V> map, K key, V value) {
        Map<K, V> more = new HashMap<>(map);
        more.put(key, value);
        return more;
    }
}
