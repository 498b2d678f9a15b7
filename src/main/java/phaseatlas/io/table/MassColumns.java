package phaseatlas.io.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import phaseatlas.io.Names;
import phaseatlas.io.Numbers;

/**
 * Which column of a distribution gives the masses, and which the amounts.
 *
 * @param amounts all that are equally explicit. They must describe the same distribution
 */
record MassColumns(List<Heading> header, Column mass, List<Column> amounts) {
    /** A column and what its heading says. */
    record Column(int index, MassHeading heading) {}

    /** In g/mol: an alkane has one CH₂ for each carbon atom, and two more hydrogen atoms. */
    private static final double METHYLENE = 14.027;

    private static final double HYDROGEN = 2.016;
    private static final Pattern CARBON_NUMBER = Pattern.compile("(?i)(?:n?-?c|scn)?\\s?([1-9]\\d{0,2})(?:[.,]0+)?");

    /** Empty unless the block has both. */
    static Optional<MassColumns> of(List<Row> body, ReadingLog log) {
        List<Heading> header = body.get(0).header();
        List<Column> all = new ArrayList<>();
        for (int i = 0; i < header.size(); i++) {
            List<MassHeading> found = MassHeading.of(header.get(i));
            if (found.isEmpty() && header.get(i).isAssigned() && !header.get(i).isSkipped()) {
                throw log.refusal(
                        header,
                        i,
                        "is not understood. A column can be M, log M, carbon number, mole fraction,"
                                + " weight fraction, dw/dlogM, dw/dM, dn/dM, cumulative weight fraction or skip");
            }
            for (MassHeading heading : found) {
                boolean vague = heading.meaning() == Meaning.CARBON_NUMBER && heading.explicitness() == 1;
                if (!vague || holdsCarbonNumbers(body, i)) {
                    all.add(new Column(i, heading));
                }
            }
        }
        List<Column> masses =
                best(all.stream().filter(column -> column.heading.isMass()).toList());
        masses.stream()
                .limit(1)
                .forEach(first -> log.column(header, first.index, first.heading.meaning(), "", ReadingLog.NOT_READ));
        if (masses.isEmpty()) {
            return Optional.empty();
        }
        Column mass = masses.get(0);
        // An n that counts up from row to row numbers the rows or the carbon atoms.
        List<Column> amounts = best(all.stream()
                .filter(column -> !column.heading.isMass() && column.index != mass.index)
                .filter(column -> column.heading.explicitness() > 1 || !countsUp(body, column.index))
                .toList());
        if (amounts.isEmpty()) {
            return Optional.empty();
        }
        for (Column column : all) {
            Column used = column.heading.isMass() ? mass : amounts.get(0);
            log.column(
                    header,
                    column.index,
                    Meaning.NONE,
                    "",
                    "column " + (used.index + 1) + " gives the " + (column.heading.isMass() ? "masses" : "amounts"));
        }
        if (Double.isNaN(mass.heading.factor())) {
            throw log.refusal(header, mass.index, "has a unit that is neither g/mol nor kg/mol");
        }
        if (masses.size() > 1 && masses.get(1).heading.equals(mass.heading)) {
            throw log.refusal(
                    header,
                    mass.index,
                    "gives masses, as column " + (masses.get(1).index + 1)
                            + " does. For one of several samples, choose its columns, as in --columns $=M");
        }
        describe(header, mass, amounts.get(0), log);
        return Optional.of(new MassColumns(header, mass, amounts));
    }

    /** In g/mol. */
    double mass(Row row) {
        Meaning meaning = mass.heading.meaning();
        if (meaning == Meaning.CARBON_NUMBER) {
            Matcher carbons = CARBON_NUMBER.matcher(row.text(mass.index));
            if (!carbons.matches()) {
                throw row.fault(
                        mass.index,
                        Names.quote(row.text(mass.index))
                                + " is no carbon number. A lumped cut needs a column of molar masses");
            }
            return METHYLENE * Integer.parseInt(carbons.group(1)) + HYDROGEN;
        }
        double number = number(row, mass.index);
        double grams = mass.heading.factor()
                * (meaning == Meaning.MOLAR_MASS
                        ? number
                        : meaning == Meaning.LOG_MASS ? Math.pow(10, number) : Math.exp(number));
        if (!(grams > 0 && grams < 1e12)) {
            throw row.fault(mass.index, "a molar mass must be above 0 and below 1e12 g/mol");
        }
        return grams;
    }

    static double number(Row row, int column) {
        Cell cell = row.cell(column);
        row.checkSign(column);
        double number = row.number(column, cell.number());
        if (cell.dimension().isPresent() || Math.abs(number) > 1e100) {
            throw row.fault(column, Names.quote(row.text(column)) + " is neither a mass nor an amount");
        }
        return number;
    }

    private static void describe(List<Heading> header, Column mass, Column amount, ReadingLog log) {
        Meaning meaning = mass.heading.meaning();
        double factor = mass.heading.factor();
        String unit = meaning == Meaning.CARBON_NUMBER ? "" : factor == 1000 ? "kg/mol" : "g/mol";
        String scale = factor == 1 || factor == 1000 ? "" : Numbers.show(factor, 3) + " ";
        log.column(
                header,
                mass.index,
                meaning,
                unit,
                "the " + meaning.title()
                        + (unit.isEmpty()
                                ? ", with M = " + METHYLENE + " n + " + HYDROGEN + " g/mol"
                                : " in " + scale + unit));
        log.column(
                header,
                amount.index,
                amount.heading.meaning(),
                "",
                "the " + amount.heading.meaning().title());
    }

    private static List<Column> best(List<Column> columns) {
        int most = columns.stream()
                .mapToInt(column -> column.heading.explicitness())
                .max()
                .orElse(0);
        return columns.stream()
                .filter(column -> column.heading.explicitness() == most)
                .sorted(Comparator.comparing(column -> column.heading.meaning()))
                .toList();
    }

    private static boolean holdsCarbonNumbers(List<Row> body, int column) {
        List<String> cells = Row.column(body, column).toList();
        long fitting = cells.stream()
                .filter(cell -> CARBON_NUMBER.matcher(cell).matches())
                .distinct()
                .count();
        return 2 * fitting > cells.size();
    }

    private static boolean countsUp(List<Row> body, int column) {
        List<String> cells = Row.column(body, column)
                .filter(cell -> cell.matches("\\d{1,6}"))
                .toList();
        return cells.size() > 2
                && IntStream.range(1, cells.size())
                        .allMatch(i -> Integer.parseInt(cells.get(i)) == Integer.parseInt(cells.get(i - 1)) + 1);
    }
}
