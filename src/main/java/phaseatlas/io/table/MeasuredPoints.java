package phaseatlas.io.table;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import phaseatlas.data.Measurement;
import phaseatlas.data.Volatility;
import phaseatlas.data.Volatility.Verdict;
import phaseatlas.fluid.BadInputException;
import phaseatlas.fluid.Substance;
import phaseatlas.io.thermoml.ThermoMl;

/** Measured phase equilibria read from a table, with how it was read. */
public record MeasuredPoints(List<Measurement> points, Reading reading) {
    private static final String UNSAID = "%1$s: neither the headings nor the numbers tell whose fractions these are."
            + " Head them x(%2$s) or x(%3$s). Or add --columns %4$s=x1 for %2$s, or %4$s=x2 for %3$s";

    /** Reads the whole file or nothing. Of several pairs it takes the rows of this one, which may be empty. */
    public static MeasuredPoints read(Path path, List<Substance> pair, ReadingChoices choices) {
        DataFile file = open(path, pair, choices);
        return read(file, pair, choices, new ReadingLog(file));
    }

    static DataFile open(Path path, List<Substance> pair, ReadingChoices choices) {
        return ThermoMl.isOne(path)
                ? DataFile.read(ThermoMlTable.of(path, pair, choices), subject(pair), choices)
                : DataFile.read(path, subject(pair), choices);
    }

    static MeasuredPoints read(DataFile file, List<Substance> pair, ReadingChoices choices, ReadingLog log) {
        PointReader reader = new PointReader(file, pair, choices, false, log);
        Verdict verdict = reader.values.vapourNamed
                ? Volatility.ofLiquid(reader.points, pair)
                : Volatility.verdict(reader.points, pair);
        Integer plain = pair.isEmpty() ? null : reader.values.unnamed.get(PointHeading.Owner.UNSAID);
        boolean turned = verdict == Verdict.CONTRADICTS && !reader.values.unnamed.isEmpty();
        if (turned) {
            log.startAgain();
            reader = new PointReader(file, pair, choices, true, log);
        } else if (verdict == Verdict.CONTRADICTS) {
            log.note("Check whose fractions these are: the numbers would suit the other substance better");
        } else if (plain != null && verdict == Verdict.OPEN) {
            String message = UNSAID.formatted(
                    log.source, pair.get(0).plainName(), pair.get(1).plainName(), plain);
            // A caption has no column.
            throw new BadInputException(plain > 0 ? message : message.replaceFirst("\\. Or add.*", ""));
        }
        if (plain != null || turned) {
            log.note("The headings name no substance. Whose fractions they are follows from the numbers");
        }
        log.note("Points by kind: " + census(reader.points));
        return new MeasuredPoints(List.copyOf(reader.points), log.reading(true));
    }

    /** A row of units is no header, although a unit may head a column beside others. */
    static Subject subject(List<Substance> pair) {
        Function<Heading, Stream<PointHeading>> read = heading -> PointHeading.of(heading, pair, false).stream();
        return new Subject(
                "T (K), p (MPa), x1 and y1",
                heading -> read.apply(heading).anyMatch(found -> found.clear && !found.isUnitAlone()),
                heading -> read.apply(heading).noneMatch(found -> found.role.isNumber()),
                cell -> !cell.contains("=")
                        && NamedPair.inText(cell, pair).stream().allMatch(NamedPair::isOneName)
                        && (PointKinds.named(cell).isEmpty() || cell.matches("(?i)liquid|vapou?r|gas"))
                        && HeadingWords.of(PowerOfTen.of(cell).rest(), pair).isPresent());
    }

    /** "8 tie line, 2 critical". */
    public static String census(List<Measurement> points) {
        Map<Measurement.Kind, Integer> counts = new TreeMap<>();
        points.forEach(point -> counts.merge(point.kind(), 1, Integer::sum));
        return counts.keySet().stream()
                .map(kind -> counts.get(kind) + " " + kind.id())
                .collect(joining(", "));
    }
}
