package phaseatlas.io.table;

import java.nio.file.Path;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import phaseatlas.data.Measurement;
import phaseatlas.data.Volatility;
import phaseatlas.data.Volatility.Verdict;
import phaseatlas.fluid.BadInputException;
import phaseatlas.fluid.Substance;

/** Measured phase equilibria read from a table, with how it was read. */
public record MeasuredPoints(List<Measurement> points, Reading reading) {
    private static final String UNSAID = "%1$s: neither the headings nor the numbers tell whose fractions these are."
            + " Head them x(%2$s) or x(%3$s). Or add --columns %4$s=x1 for %2$s, or %4$s=x2 for %3$s";

    /** Reads the whole file or nothing. Of several pairs it takes the rows of this one, which may be empty. */
    public static MeasuredPoints read(Path path, List<Substance> pair, ReadingChoices choices) {
        DataFile file = DataFile.read(path, subject(pair), choices);
        return read(file, pair, choices, new ReadingLog(file));
    }

    static MeasuredPoints read(DataFile file, List<Substance> pair, ReadingChoices choices, ReadingLog log) {
        PointReader reader = new PointReader(file, pair, choices, false, log);
        Verdict verdict = Volatility.verdict(reader.points, pair);
        Integer plain = pair.isEmpty() ? null : reader.unnamed.get(PointHeading.Owner.UNSAID);
        boolean turned = verdict == Verdict.CONTRADICTS && !reader.unnamed.isEmpty();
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

    static Subject subject(List<Substance> pair) {
        return new Subject() {
            /** A row of units is no header, although a unit may head a column beside others. */
            @Override
            public boolean knows(Heading heading) {
                return PointHeading.of(heading, pair, false)
                        .filter(found -> found.clear && !found.isUnitAlone())
                        .isPresent();
            }

            @Override
            public boolean holdsText(Heading heading) {
                return PointHeading.of(heading, pair, false)
                        .filter(found -> found.role.isNumber())
                        .isEmpty();
            }

            @Override
            public boolean continuesHeading(String cell) {
                return !cell.contains("=")
                        && NamedPair.inText(cell, pair)
                                .map(NamedPair::isOneName)
                                .orElse(true)
                        && (PointKinds.named(cell).isEmpty() || cell.matches("(?i)liquid|vapou?r|gas"))
                        && HeadingWords.of(
                                        PowerOfTen.of(Typesetting.plain(cell)).rest(), pair)
                                .isPresent();
            }

            @Override
            public String example() {
                return "T (K), p (MPa), x1 and y1";
            }
        };
    }

    /** "8 tie line, 2 critical". */
    public static String census(List<Measurement> points) {
        return points.stream()
                .collect(Collectors.groupingBy(Measurement::kind, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .map(entry -> entry.getValue() + " " + entry.getKey().id())
                .collect(Collectors.joining(", "));
    }
}
