package phaseatlas.io.options;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import phaseatlas.figure.Captions;
import phaseatlas.figure.Panel;
import phaseatlas.figure.View;
import phaseatlas.fluid.EquationOfState;
import phaseatlas.fluid.Interaction;
import phaseatlas.fluid.Mixture;
import phaseatlas.fluid.PairParameter;
import phaseatlas.fluid.Substance;
import phaseatlas.fluid.saft.SaftTable;
import phaseatlas.io.Isomers;
import phaseatlas.io.Names;
import phaseatlas.io.Numbers;
import phaseatlas.io.PairRecord;
import phaseatlas.io.SaftSubstances;
import phaseatlas.io.Substances;
import phaseatlas.io.Unmodelled;
import phaseatlas.plot.Markup;
import phaseatlas.units.PhysicalUnit;
import phaseatlas.units.Quantity;

/** Says how options were understood, wherever that may not be what was meant. Nothing here changes a result. */
public final class Advice {
    /** In Pa. Helium-3 has 0.11 MPa, and mercury 172 MPa. */
    private static final double LEAST_PC = 1e5;

    private static final double GREATEST_PC = 2e8;

    private static final int DIGITS = 5;

    private Advice() {}

    /** All the remarks on a mixture and on the state at which it is asked about. */
    public static List<String> of(Options options, Mixture mixture) {
        List<String> remarks = new ArrayList<>(apartFromKij(options, mixture));
        if (!mixture.substances().isEmpty()) {
            kij(options, mixture).ifPresent(remarks::add);
        }
        remarks.addAll(Unmodelled.of(mixture.model().molecules(), List.of(mixture.interaction())));
        return remarks;
    }

    /** The same before a fit, which leaves the pair's other parameters as they are. */
    public static List<String> onFit(Options options, Mixture mixture, List<PairParameter> fitted) {
        if (!fitted.contains(PairParameter.KIJ)) {
            return of(options, mixture);
        }
        List<String> remarks = new ArrayList<>(apartFromKij(options, mixture));
        PairRecord.of(mixture)
                .filter(record -> MixtureOptions.looksUpKij(options))
                .ifPresent(record -> record.interaction().beyondKij().stream()
                        .filter(parameter ->
                                !fitted.contains(parameter) && !options.has(InteractionOptions.of(parameter)))
                        .forEach(parameter -> remarks.add("The fit holds "
                                + InteractionOptions.text(
                                        parameter, record.interaction().get(parameter)) + ", from "
                                + record.source())));
        if (!fitted.contains(PairParameter.BOND_ENERGY)) {
            remarks.addAll(Unmodelled.of(mixture.model().molecules(), List.of(mixture.interaction())));
        }
        return remarks;
    }

    /** The same for more substances, given the mixture of the first two. */
    static List<String> ofMany(Options options, Mixture leading, List<Substance> substances) {
        List<String> remarks = new ArrayList<>(apartFromKij(options, leading, substances));
        remarks.addAll(kijOfMany(options, leading.model(), substances));
        return remarks;
    }

    /** For a fit, which sets k_ij itself. */
    public static List<String> apartFromKij(Options options, Mixture mixture) {
        return apartFromKij(options, mixture, mixture.substances());
    }

    private static List<String> apartFromKij(Options options, Mixture mixture, List<Substance> substances) {
        List<String> remarks = new ArrayList<>();
        if (mixture.substances().isEmpty()) {
            return remarks;
        }
        if (!ModelOptions.OWN.isGiven(options)) {
            remarks.add("No model is given, so it is " + mixture.model().id() + " ("
                    + mixture.model().title() + ")");
        }
        remarks.addAll(onIsomers(options.texts(PairOptions.SUBSTANCES), substances));
        options.quantities(PairOptions.PC).forEach(pc -> criticalPressure(pc).ifPresent(remarks::add));
        if (mixture.model().describesMolecules() && options.has(PairOptions.SUBSTANCES)) {
            remarks.add("The parameters are "
                    + substances.stream()
                            .map(substance -> "those of "
                                    + SaftTable.find(substance.name())
                                            .orElseThrow()
                                            .source() + " for " + substance.name())
                            .collect(Collectors.joining(" and ")));
            secondSets(options.texts(PairOptions.SUBSTANCES), substances).ifPresent(remarks::add);
        }
        if (Captions.isHypothetical(mixture)) {
            remarks.add("This is not " + Markup.plain(Captions.pair(mixture)) + " itself: "
                    + Markup.plain(Captions.mixture(mixture)));
        }
        hydrogenBonds(mixture.model(), substances).ifPresent(remarks::add);
        remarks.addAll(BareNumbers.remarks(options, mixture));
        return remarks;
    }

    /** Says so if auto has taken other sets than the names mean beside a k_ij. */
    private static Optional<String> secondSets(List<String> typed, List<Substance> taken) {
        String changed = IntStream.range(0, typed.size())
                .filter(i -> SaftSubstances.set(typed.get(i))
                        .filter(set ->
                                !set.molecule().name().equals(taken.get(i).name()))
                        .isPresent())
                .mapToObj(i -> Names.quote(taken.get(i).name()))
                .collect(Collectors.joining(" and "));
        return changed.isEmpty()
                ? Optional.empty()
                : Optional.of("The published pairs belong to these sets. To keep them beside a k_ij of your own, write "
                        + changed);
    }

    /** Which substances the formulas among the typed names were taken for. */
    public static List<String> onIsomers(List<String> typed, List<Substance> taken) {
        return IntStream.range(0, typed.size())
                .mapToObj(i -> Isomers.remark(typed.get(i), taken.get(i)))
                .flatMap(Optional::stream)
                .toList();
    }

    /** What a figure's bare temperatures amount to. */
    public static List<String> ofFigure(Options options, Mixture mixture, View view, Panel first) {
        List<String> remarks = new ArrayList<>(BareNumbers.remarks(options, mixture));
        remarks.addAll(BareNumbers.remarksOnLimits(options, mixture, view, first));
        return remarks;
    }

    private static Optional<String> criticalPressure(Quantity pc) {
        if (pc.si() >= LEAST_PC && pc.si() <= GREATEST_PC) {
            return Optional.empty();
        }
        String plausible = Stream.of(
                        PhysicalUnit.BAR, PhysicalUnit.MEGAPASCAL, PhysicalUnit.KILOPASCAL, PhysicalUnit.PASCAL)
                .filter(unit -> unit.toSi(pc.number()) >= LEAST_PC && unit.toSi(pc.number()) <= GREATEST_PC)
                .limit(2)
                .map(unit -> Quantity.bare(pc.number()) + unit.symbol())
                .collect(Collectors.joining(" or "));
        return Optional.of("pc = " + pc.orIn(PhysicalUnit.PASCAL) + " is no plausible critical pressure"
                + (pc.isBare() ? ": a bare pc is in Pa" : "")
                + (plausible.isEmpty() ? "" : ". If that was meant, write " + plausible));
    }

    private static Optional<String> hydrogenBonds(EquationOfState model, List<Substance> substances) {
        String bonding = substances.stream()
                .filter(substance -> Substances.entryOf(substance)
                        .filter(Substances.Entry::hydrogenBonds)
                        .isPresent())
                .map(Substance::name)
                .collect(Collectors.joining(" and "));
        if (bonding.isEmpty() || model.describesMolecules()) {
            return Optional.empty();
        }
        boolean saft = substances.stream()
                .allMatch(substance -> SaftTable.find(substance.name()).isPresent());
        return Optional.of("The model ignores the hydrogen bonds of " + bonding + ", so the result can be far off"
                + (saft
                        ? ". The model pcsaft has parameters for " + (substances.size() > 2 ? "them all" : "this pair")
                        : ""));
    }

    /** Where k_ij comes from, unless it is given. */
    private static Optional<String> kij(Options options, Mixture mixture) {
        Optional<PairRecord> tabulated = PairRecord.of(mixture);
        String subject = name(mixture.substances()) + " with " + mixture.model().id();
        if (MixtureOptions.looksUpKij(options)) {
            return Optional.of(tabulated
                    .map(kij -> InteractionOptions.text(kij.interaction()) + " for " + subject + ", " + kij.kind()
                            + ", from " + kij.source())
                    .orElse("There is no published k_ij for " + subject
                            + ", so k_ij = 0. Give --kij, or fit it to measurements"));
        }
        if (options.has(MixtureOptions.KD) || options.has(MixtureOptions.LAMBDA)) {
            return Optional.empty();
        }
        return Optional.of("k_ij = 0, as none is given with these constants"
                + tabulated
                        .map(kij -> ". --kij auto takes the " + kij.kind() + " " + values(kij))
                        .orElse(""));
    }

    private static String values(PairRecord record) {
        Interaction pair = record.interaction();
        return pair.beyondKij().isEmpty() ? Numbers.show(pair.kij(), DIGITS) : InteractionOptions.text(pair);
    }

    private static List<String> kijOfMany(Options options, EquationOfState model, List<Substance> substances) {
        if (!MixtureOptions.looksUpKij(options)) {
            return options.has(MixtureOptions.KD)
                    ? List.of()
                    : List.of("Every k_ij is 0, as none is given with these constants");
        }
        Map<String, List<String>> bySource = new LinkedHashMap<>();
        for (List<Substance> pair : PairRecord.pairs(substances)) {
            Optional<PairRecord> found = PairRecord.of(model, pair.get(0), pair.get(1));
            bySource.computeIfAbsent(
                            found.map(kij -> "k_ij with " + model.id() + ", " + kij.kind() + ", from " + kij.source())
                                    .orElse("k_ij = 0, as there is no published one with " + model.id()),
                            any -> new ArrayList<>())
                    .add(name(pair) + found.map(kij -> " " + values(kij)).orElse(""));
        }
        return bySource.entrySet().stream()
                .map(entry -> entry.getKey() + ": " + String.join("; ", entry.getValue()))
                .toList();
    }

    private static String name(List<Substance> substances) {
        return substances.stream().map(Substance::name).collect(Collectors.joining(" + "));
    }
}
