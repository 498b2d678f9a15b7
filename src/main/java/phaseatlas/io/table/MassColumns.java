package phaseatlas.io.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import phaseatlas.io.Names;
import phaseatlas.io.Numbers;

/** The column of a distribution's masses, and all the most explicit ones of its amounts, which must agree. */
record MassColumns(Column<MassHeading> mass, List<Column<MassHeading>> amounts) {
    /** In g/mol: an alkane has one CH₂ for each carbon atom, and two more hydrogen atoms. */
    private static final double METHYLENE = 14.027;

    private static final double HYDROGEN = 2.016;
    private static final Pattern CARBON_NUMBER = Pattern.compile("(?i)(?:n?-?c|scn)?\\s?([1-9]\\d{0,2})(?:[.,]0+)?");
    private static final Pattern SAMPLE = Pattern.compile("sample(?:name|id|no)?|trace|polymer|oil|fluid|dataset");

    /** Empty unless the block has both. */
    static Optional<MassColumns> of(List<Row> body, ReadingLog log) {
        List<Column<MassHeading>> masses = new ArrayList<>();
        List<Column<MassHeading>> amounts = new ArrayList<>();
        List<Column<List<MassHeading>>> all = log.columns(body, MassHeading::of);
        for (Column<List<MassHeading>> column : all) {
            if (column.heading().isEmpty() && column.isAssigned()) {
                throw column.refusal("is not understood. A column can be M, log M, carbon number, mole fraction,"
                        + " weight fraction, dw/dlogM, dw/dM, dn/dM, cumulative weight fraction or skip");
            }
            for (MassHeading heading : column.heading()) {
                // An n that counts up from row to row numbers the rows or the carbon atoms.
                List<String> cells = heading.explicitness() > 1 ? List.of() : column.cells(body);
                if (cells.isEmpty() || (heading.isMass() ? areCarbonNumbers(cells) : !countUp(cells))) {
                    (heading.isMass() ? masses : amounts).add(column.saying(heading));
                }
            }
        }
        keepBest(masses, "masses");
        if (masses.isEmpty()) {
            return Optional.empty();
        }
        Column<MassHeading> mass = masses.get(0);
        amounts.removeIf(column -> column.index() == mass.index());
        keepBest(amounts, "amounts");
        if (amounts.isEmpty()) {
            return Optional.empty();
        } else if (Double.isNaN(mass.heading().factor())) {
            throw mass.refusal("has a unit that is neither g/mol nor kg/mol");
        } else if (masses.size() > 1 && masses.get(1).heading().equals(mass.heading())) {
            throw mass.refusal(
                    "is not the only one with masses. For one of several samples, choose as in --columns $=M");
        }
        for (Column<List<MassHeading>> column : all) {
            boolean names = SAMPLE.matcher(Names.key(column.title().text())).matches();
            long samples = names ? column.cells(body).stream().distinct().count() : 0;
            if (samples > 1 && samples < column.cells(body).size()) {
                throw column.refusal("names several samples. Keep one, or add them up with --columns $=skip");
            }
        }
        describe(mass, amounts.get(0));
        return Optional.of(new MassColumns(mass, amounts));
    }

    Meaning amount() {
        return amounts.get(0).heading().meaning();
    }

    boolean hasCarbonNumbers() {
        return mass.heading().meaning() == Meaning.CARBON_NUMBER;
    }

    /** In g/mol. */
    double mass(Row row) {
        String text = row.text(mass.index());
        Matcher carbons = CARBON_NUMBER.matcher(text);
        if (hasCarbonNumbers() && !carbons.matches()) {
            throw row.fault(mass.index(), Names.quote(text) + " is no carbon number. A lumped cut needs molar masses");
        }
        double value = switch (mass.heading().meaning()) {
            case CARBON_NUMBER -> METHYLENE * Integer.parseInt(carbons.group(1)) + HYDROGEN;
            case LOG_MASS -> Math.pow(10, number(row, mass.index()));
            case LN_MASS -> Math.exp(number(row, mass.index()));
            default -> number(row, mass.index());
        };
        double grams = value * mass.heading().factor();
        if (!(grams > 0 && grams < 1e12)) {
            throw row.fault(mass.index(), "a molar mass must be above 0 and below 1e12 g/mol");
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

    private static void describe(Column<MassHeading> mass, Column<MassHeading> amount) {
        Meaning meaning = mass.heading().meaning();
        double factor = mass.heading().factor();
        String unit = meaning == Meaning.CARBON_NUMBER ? "" : factor == 1000 ? "kg/mol" : "g/mol";
        String scale = factor == 1 || factor == 1000 ? "" : Numbers.show(factor, 3) + " ";
        String formula = ", with M = " + METHYLENE + " n + " + HYDROGEN + " g/mol";
        mass.readAs(meaning, unit, "the " + meaning.title() + (unit.isEmpty() ? formula : " in " + scale + unit));
        Meaning share = amount.heading().meaning();
        amount.readAs(share, "", "the " + share.title());
    }

    /** Leaves the most explicit, of which the first is read. */
    private static void keepBest(List<Column<MassHeading>> columns, String what) {
        Comparator<MassHeading> rank = Comparator.comparingInt(heading -> -heading.explicitness());
        columns.sort(Comparator.comparing(Column::heading, rank.thenComparing(MassHeading::meaning)));
        if (!columns.isEmpty()) {
            Column<MassHeading> best = columns.get(0);
            columns.forEach(column -> column.passOver("column " + best.number() + " gives the " + what));
            best.readAs(best.heading().meaning(), "", ReadingLog.NOT_READ);
            columns.removeIf(column -> rank.compare(column.heading(), best.heading()) > 0);
        }
    }

    private static boolean areCarbonNumbers(List<String> cells) {
        Stream<String> numbers = cells.stream().filter(CARBON_NUMBER.asMatchPredicate());
        return 2 * numbers.distinct().count() > cells.size();
    }

    private static boolean countUp(List<String> cells) {
        int[] counts = cells.stream()
                .filter(cell -> cell.matches("\\d{1,6}"))
                .mapToInt(Integer::parseInt)
                .toArray();
        return counts.length > 2 && IntStream.range(0, counts.length).allMatch(i -> counts[i] == counts[0] + i);
    }
}
