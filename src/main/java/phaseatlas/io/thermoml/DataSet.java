package phaseatlas.io.thermoml;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import phaseatlas.data.Measurement.Kind;
import phaseatlas.fluid.Substance;

/**
 * The states of one binary that one table of a paper holds. ThermoML often parts such a table into blocks, one for each
 * measured column, and here they are joined again.
 *
 * @param numbers of those blocks
 * @param rows each state's numbers under the headings of a table, such as T/K and x1
 */
public record DataSet(List<String> numbers, List<Compound> pair, Kind kind, List<Map<String, String>> rows) {
    /** "1+2: ethanol + water, 21 vapour-liquid". */
    public String title() {
        return number() + ": " + pair.get(0).name() + " + " + pair.get(1).name() + ", " + rows.size() + " "
                + (kind == Kind.TIE_LINE ? "vapour-liquid" : kind.id());
    }

    public String number() {
        return String.join("+", numbers);
    }

    /** Whether that is its title, its number or that of one of its blocks. */
    public boolean isCalled(String name) {
        return name.equals(title()) || name.equals(number()) || numbers.contains(name);
    }

    /** In either order. */
    public boolean isOf(List<Substance> substances) {
        return substances.size() == 2
                && Stream.of(0, 1)
                        .anyMatch(first -> pair.get(first).is(substances.get(0))
                                && pair.get(1 - first).is(substances.get(1)));
    }
}
