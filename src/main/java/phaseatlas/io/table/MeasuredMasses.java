package phaseatlas.io.table;

import static java.util.function.Predicate.not;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import phaseatlas.data.Amounts;
import phaseatlas.data.MassSpectrum;
import phaseatlas.data.MassSpectrum.Amount;
import phaseatlas.fluid.BadInputException;
import phaseatlas.io.Numbers;

/** A molar-mass distribution read from a table, with what its amounts are and how it was read. */
public record MeasuredMasses(MassSpectrum spectrum, Amount amount, Reading reading) {
    /** Two columns of one sample, such as its mole and weight fractions, give means that differ by their rounding. */
    private static final double AGREEMENT = 0.02;

    private static final Predicate<Heading> KNOWN =
            not(title -> MassHeading.of(title).isEmpty());

    static final Subject SUBJECT = new Subject(
            "M (g/mol) and mole fraction, weight fraction or dw/dlogM", KNOWN, KNOWN.negate(), cell -> false);

    /** A row of numbers, and the columns of its block. */
    private record Entry(Row row, MassColumns columns, double mass) {}

    /** Reads the whole file or nothing. Rows may stand in any order, and those of equal mass are added up. */
    public static MeasuredMasses read(Path path, ReadingChoices choices) {
        DataFile file = DataFile.read(path, SUBJECT, choices);
        return read(file, new ReadingLog(file));
    }

    static MeasuredMasses read(DataFile file, ReadingLog log) {
        List<Entry> entries = new ArrayList<>();
        for (List<Row> block : file.blocks()) {
            Optional<MassColumns> columns = MassColumns.of(DataFile.body(block), log);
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
        List<Column<MassHeading>> amounts = entries.get(0).columns.amounts();
        MassSpectrum spectrum = spectrum(entries, 0, log);
        for (int i = 1; i < amounts.size(); i++) {
            Column<MassHeading> other = amounts.get(i);
            double mean = spectrum(entries, i, log).fitted().mean();
            if (Math.abs(mean / spectrum.fitted().mean() - 1) > AGREEMENT) {
                throw other.refusal("and column " + amounts.get(0).number()
                        + " give amounts of different distributions. Skip one, as in --columns $=skip");
            }
        }
        return new MeasuredMasses(spectrum, amount(entries.get(0).columns.amount()), log.reading(true));
    }

    private static void add(List<Row> block, MassColumns columns, List<Entry> entries, ReadingLog log) {
        MassColumns first = entries.isEmpty() ? columns : entries.get(0).columns;
        if (first.amount() != columns.amount()
                || first.amounts().size() > columns.amounts().size()) {
            throw columns.amounts().get(0).refusal("gives other kinds of amount than the block above it");
        }
        int mass = columns.mass().index();
        int amount = columns.amounts().get(0).index();
        Asides asides = new Asides(columns.hasCarbonNumbers() ? List.of(amount) : List.of(mass, amount), log);
        double sum = 0;
        for (Row row : block) {
            if (!asides.isData(row)) {
                continue;
            }
            if (Cell.isBlank(row.text(amount))) {
                log.passOver(row, "it has no amount");
            } else if (Cell.isBlank(row.text(mass)) && Math.abs(MassColumns.number(row, amount) - sum) < 0.01 * sum) {
                log.passOver(row, "a total or a mean");
            } else {
                sum += MassColumns.number(row, amount);
                entries.add(new Entry(row, columns, columns.mass(row)));
                log.used();
            }
        }
    }

    /** From the n-th of the columns of amounts. */
    private static MassSpectrum spectrum(List<Entry> entries, int nth, ReadingLog log) {
        MassColumns columns = entries.get(0).columns;
        Column<MassHeading> column = columns.amounts().get(nth);
        Meaning meaning = column.heading().meaning();
        boolean cumulative = meaning == Meaning.CUMULATIVE_MOLES || meaning == Meaning.CUMULATIVE_WEIGHT;
        NavigableMap<Double, Double> byMass = new TreeMap<>();
        for (Entry entry : entries) {
            int index = entry.columns.amounts().get(nth).index();
            double value = Cell.isBlank(entry.row.text(index)) ? 0 : MassColumns.number(entry.row, index);
            byMass.merge(entry.mass, value, cumulative ? Math::max : Double::sum);
        }
        if (2 * byMass.size() <= entries.size()) {
            throw columns.mass().refusal("gives most masses more than once, as if for several samples. Keep one");
        } else if (byMass.size() < entries.size()) {
            log.note("Rows of equal mass are taken together");
        }
        List<Double> masses = List.copyOf(byMass.keySet());
        double[] values = masses.stream().mapToDouble(byMass::get).toArray();
        if (!cumulative && column.heading().explicitness() < MassHeading.ASSIGNED && Amounts.looksCumulative(values)) {
            throw column.refusal("looks cumulative. Say what it is, as in --columns \"$=cumulative weight fraction\"");
        }
        values = cumulative ? Amounts.steps(values) : values;
        int negative = Amounts.tooNegative(values);
        if (negative >= 0) {
            throw column.refusal((cumulative ? "turns back" : "is negative") + " at "
                    + Numbers.show(masses.get(negative), 6) + " g/mol, by more than the noise of a baseline");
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
