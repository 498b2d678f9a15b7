package phaseatlas.io.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import phaseatlas.data.Amounts;
import phaseatlas.data.MassSpectrum;
import phaseatlas.data.MassSpectrum.Amount;
import phaseatlas.fluid.BadInputException;
import phaseatlas.io.Names;
import phaseatlas.io.Numbers;
import phaseatlas.io.table.MassColumns.Column;

/** A molar-mass distribution read from a table, with what its amounts are and how it was read. */
public record MeasuredMasses(MassSpectrum spectrum, Amount amount, Reading reading) {
    /** Two columns of one sample, such as its mole and weight fractions, give means that differ by their rounding. */
    private static final double AGREEMENT = 0.02;

    private static final Pattern SAMPLE = Pattern.compile("sample(?:name|id|no)?|trace|polymer|oil|fluid|dataset");
    static final Subject SUBJECT = new Subject() {
        @Override
        public boolean knows(Heading heading) {
            return !MassHeading.of(heading).isEmpty();
        }

        @Override
        public String example() {
            return "M (g/mol) and mole fraction, weight fraction or dw/dlogM";
        }
    };

    /** A row of numbers, and the columns of its block. */
    private record Entry(Row row, MassColumns columns, double mass) {}

    public static MeasuredMasses read(Path path) {
        return read(path, ReadingChoices.NONE);
    }

    /** Reads the whole file or nothing. Rows may stand in any order, and those of equal mass are added up. */
    public static MeasuredMasses read(Path path, ReadingChoices choices) {
        DataFile file = DataFile.read(path, SUBJECT, choices);
        return read(file, new ReadingLog(file));
    }

    static MeasuredMasses read(DataFile file, ReadingLog log) {
        List<Entry> entries = new ArrayList<>();
        for (List<Row> block : file.blocks()) {
            List<Row> body = DataFile.body(block);
            log.header(body);
            Optional<MassColumns> columns = body.isEmpty() ? Optional.empty() : MassColumns.of(body, log);
            if (columns.isPresent()) {
                add(block, columns.get(), entries, log);
            } else {
                block.forEach(
                        row -> log.passOver(row, Asides.outside(row).orElse("its block has no masses and amounts")));
            }
        }
        if (entries.isEmpty()) {
            throw new BadInputException(file.source() + " needs rows under two columns named, for example, "
                    + SUBJECT.example() + ". Or name them with --columns" + log.unused());
        }
        MassColumns columns = entries.get(0).columns;
        MassSpectrum spectrum = spectrum(entries, 0, log);
        int alike = entries.stream()
                .mapToInt(entry -> entry.columns.amounts().size())
                .min()
                .orElseThrow();
        for (int i = 1; i < alike; i++) {
            double mean = spectrum(entries, i, log).fitted().mean();
            if (Math.abs(mean / spectrum.fitted().mean() - 1) > AGREEMENT) {
                Column other = columns.amounts().get(i);
                throw log.refusal(
                        columns.header(),
                        other.index(),
                        "and column " + (columns.amounts().get(0).index() + 1)
                                + " both give amounts, but of different distributions. Skip one, as in --columns $=skip");
            }
        }
        return new MeasuredMasses(
                spectrum, amount(columns.amounts().get(0).heading().meaning()), log.reading(true));
    }

    private static void add(List<Row> block, MassColumns columns, List<Entry> entries, ReadingLog log) {
        int massColumn = columns.mass().index();
        Column amount = columns.amounts().get(0);
        if (!entries.isEmpty()
                && entries.get(0).columns.amounts().get(0).heading().meaning()
                        != amount.heading().meaning()) {
            throw log.refusal(columns.header(), amount.index(), "gives another kind of amount than the block above it");
        }
        boolean carbons = columns.mass().heading().meaning() == Meaning.CARBON_NUMBER;
        Asides asides = new Asides(carbons ? List.of(amount.index()) : List.of(massColumn, amount.index()), log);
        int first = entries.size();
        double sum = 0;
        for (Row row : block) {
            if (!asides.isData(row)) {
                continue;
            }
            if (Cell.isBlank(row.text(amount.index()))) {
                log.passOver(row, "it has no amount");
                continue;
            }
            double value = MassColumns.number(row, amount.index());
            if (Cell.isBlank(row.text(massColumn)) && Math.abs(value - sum) < 0.01 * sum) {
                log.passOver(row, "a total or a mean");
                continue;
            }
            sum += value;
            entries.add(new Entry(row, columns, columns.mass(row)));
            log.used();
        }
        checkOneSample(entries.subList(first, entries.size()), columns, log);
    }

    private static void checkOneSample(List<Entry> entries, MassColumns columns, ReadingLog log) {
        List<Row> rows = entries.stream().map(Entry::row).toList();
        for (int i = 0; i < columns.header().size(); i++) {
            long names = Row.column(rows, i).distinct().count();
            if (SAMPLE.matcher(Names.key(columns.header().get(i).text())).matches()
                    && names > 1
                    && names < entries.size()) {
                throw log.refusal(
                        columns.header(), i, "names several samples. Keep one, or add them up with --columns $=skip");
            }
        }
    }

    /** From the n-th of the columns of amounts. */
    private static MassSpectrum spectrum(List<Entry> entries, int nth, ReadingLog log) {
        MassColumns columns = entries.get(0).columns;
        Column column = columns.amounts().get(nth);
        Meaning meaning = column.heading().meaning();
        boolean cumulative = meaning == Meaning.CUMULATIVE_MOLES || meaning == Meaning.CUMULATIVE_WEIGHT;
        SortedMap<Double, Double> byMass = new TreeMap<>();
        for (Entry entry : entries) {
            int index = entry.columns.amounts().get(nth).index();
            double value = Cell.isBlank(entry.row.text(index)) ? 0 : MassColumns.number(entry.row, index);
            byMass.merge(entry.mass, value, cumulative ? Math::max : Double::sum);
        }
        if (2 * byMass.size() <= entries.size()) {
            throw log.refusal(
                    columns.header(),
                    columns.mass().index(),
                    "gives most masses more than once, as if for several samples. Keep one");
        } else if (byMass.size() < entries.size()) {
            log.note("Rows of equal mass are taken together");
        }
        List<Double> masses = List.copyOf(byMass.keySet());
        double[] values =
                byMass.values().stream().mapToDouble(Double::doubleValue).toArray();
        if (!cumulative && column.heading().explicitness() < MassHeading.ASSIGNED && Amounts.looksCumulative(values)) {
            throw log.refusal(
                    columns.header(),
                    column.index(),
                    "looks cumulative, but its heading does not say so. Say what it is, as in --columns \"$=cumulative weight fraction\"");
        }
        values = cumulative ? Amounts.steps(values) : values;
        int negative = Amounts.tooNegative(values);
        if (negative >= 0) {
            throw log.refusal(
                    columns.header(),
                    column.index(),
                    (cumulative ? "turns back" : "is negative") + " at " + Numbers.show(masses.get(negative), 6)
                            + " g/mol, by more than the noise of a baseline");
        }
        if (Arrays.stream(values).anyMatch(value -> value < 0)) {
            log.note("Slightly negative amounts, and the ends that lie within the same noise, are taken as 0");
        }
        values = Amounts.withoutBaseline(values);
        if (Arrays.stream(values).filter(value -> value > 0).count() < 2) {
            throw new BadInputException(log.source + " needs at least two masses with an amount above 0");
        }
        for (int i = 0; i < values.length; i++) {
            byMass.put(masses.get(i), values[i]);
        }
        return MassSpectrum.of(byMass, amount(meaning));
    }

    private static Amount amount(Meaning meaning) {
        return Amount.valueOf(meaning.name().replace("CUMULATIVE_", ""));
    }
}
