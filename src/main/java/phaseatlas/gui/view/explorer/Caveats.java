package phaseatlas.gui.view.explorer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import phaseatlas.equilibrium.Coexistence;
import phaseatlas.equilibrium.Diagram;
import phaseatlas.equilibrium.Stability;
import phaseatlas.equilibrium.State;
import phaseatlas.figure.Captions;
import phaseatlas.figure.Units;
import phaseatlas.fluid.Mixture;
import phaseatlas.fluid.Substance;
import phaseatlas.fluid.saft.Molecule;
import phaseatlas.io.Substances;
import phaseatlas.io.Unmodelled;
import phaseatlas.plot.Markup;
import phaseatlas.units.Dimension;

/** What a reader of a diagram should not take at face value, in the plots' markup. */
final class Caveats {
    private static final int DIGITS = 4;

    /** A relative error in T_c that shows on a plot. */
    private static final double CRITICAL_MISS = 0.01;

    private Caveats() {}

    /** Where the model and real substances part. */
    static List<String> on(Diagram diagram, Units units) {
        Mixture mixture = diagram.mixture();
        if (Captions.isHypothetical(mixture)) {
            return List.of("This is a hypothetical mixture, and no longer " + Captions.pair(mixture) + ".");
        }
        List<Substances.Entry> known = mixture.substances().stream()
                .flatMap(substance -> Substances.entryOf(substance).stream())
                .toList();
        List<String> caveats = new ArrayList<>();
        if (!mixture.substances().isEmpty() && !mixture.model().describesSubstances()) {
            caveats.add("This model is only qualitative for real substances.");
        }
        String bonding = known.stream()
                .filter(Substances.Entry::hydrogenBonds)
                .map(entry -> Markup.literal(entry.name()))
                .distinct()
                .collect(Collectors.joining(" and "));
        if (!bonding.isEmpty() && !mixture.model().describesMolecules()) {
            caveats.add("The model ignores the hydrogen bonds of " + bonding
                    + ", so the lines are rough and even the type may be wrong.");
        }
        if (mixture.model().describesMolecules()) {
            caveats.addAll(missingBonds(mixture));
            criticalPoints(mixture, units).ifPresent(caveats::add);
        }
        known.stream()
                .filter(entry -> entry.meltingPoint().isPresent())
                .max(Comparator.comparingDouble(entry -> entry.meltingPoint().orElseThrow()))
                .flatMap(entry -> freezing(diagram, units, entry))
                .ifPresent(caveats::add);
        return caveats;
    }

    /** How to read the table of end points. */
    static List<String> onEndPoints(Diagram diagram, Units units) {
        Mixture mixture = diagram.mixture();
        List<String> notes = new ArrayList<>();
        if (!diagram.endPoints().isEmpty()) {
            notes.add("$x$_2 is the mole fraction of "
                    + (Captions.isItsSubstances(mixture)
                            ? Markup.literal(mixture.substances().get(1).name())
                            : "component 2")
                    + ". UCEP and LCEP are upper and lower critical end points.");
        }
        diagram.endPoints().stream()
                .filter(point -> !point.counts())
                .map(
                        point -> "An end point in brackets does not count for the type: "
                                + (point.critical().temperature() < mixture.tMin()
                                        ? "it lies below " + temperature(mixture, units, mixture.tMin())
                                                + ", the least temperature that counts."
                                        : "its critical line exists only at about a hundred times the critical pressures or more."))
                .distinct()
                .forEach(notes::add);
        return notes;
    }

    /** The hydrogen bonds that these parameters leave out. */
    private static List<String> missingBonds(Mixture mixture) {
        List<String> caveats = new ArrayList<>();
        List<Molecule> molecules = mixture.model().molecules();
        for (int i = 0; i < 2; i++) {
            if (!molecules.get(i).associates()
                    && Substances.entryOf(mixture.substances().get(i))
                            .filter(Substances.Entry::hydrogenBonds)
                            .isPresent()) {
                caveats.add("These parameters give "
                        + Markup.literal(molecules.get(i).name()) + " no hydrogen bonds, although it forms them.");
            }
        }
        Unmodelled.of(molecules, List.of(mixture.interaction()))
                .forEach(remark -> caveats.add(Markup.literal(remark) + "."));
        return caveats;
    }

    /** Unlike a cubic, the model was not made to meet the pure critical points. */
    private static Optional<String> criticalPoints(Mixture mixture, Units units) {
        double unit = mixture.scale().orElseThrow().kelvin();
        List<String> misses = new ArrayList<>();
        for (Substance modelled : mixture.model().substances()) {
            Substances.entryOf(modelled)
                    .map(Substances.Entry::substance)
                    .filter(measured -> Math.abs(modelled.tc() / measured.tc() - 1) > CRITICAL_MISS)
                    .ifPresent(measured -> misses.add(Markup.literal(measured.name()) + " at "
                            + temperature(mixture, units, modelled.tc() / unit) + " for the measured "
                            + temperature(mixture, units, measured.tc() / unit)));
        }
        return Optional.of("The model has the critical point of " + String.join(", and that of ", misses) + ".")
                .filter(sentence -> !misses.isEmpty());
    }

    private static Optional<String> freezing(Diagram diagram, Units units, Substances.Entry entry) {
        Mixture mixture = diagram.mixture();
        double frozen = entry.meltingPoint().orElseThrow()
                / mixture.scale().orElseThrow().kelvin();
        boolean reached = Stream.of(
                        diagram.criticalLines().stream()
                                .filter(line -> line.stability() == Stability.STABLE)
                                .flatMap(line -> line.points().stream())
                                .map(State::temperature),
                        Stream.of(diagram.threePhaseLines(), diagram.azeotropeLines(), diagram.vapourPressure())
                                .flatMap(List::stream)
                                .flatMap(line -> line.points().stream())
                                .map(Coexistence::temperature))
                .flatMap(temperatures -> temperatures)
                .anyMatch(t -> t < frozen);
        long hidden = diagram.endPoints().stream()
                .filter(point -> point.critical().temperature() < frozen)
                .count();
        return Optional.of("Pure " + Markup.literal(entry.name()) + " freezes at " + temperature(mixture, units, frozen)
                        + ". The model knows no solid, which may hide the lines below that"
                        + (hidden == 0
                                ? "."
                                : hidden == 1 ? ", and one end point." : ", and " + hidden + " end points."))
                .filter(sentence -> reached);
    }

    private static String temperature(Mixture mixture, Units units, double reduced) {
        return units.words(mixture, Dimension.TEMPERATURE, reduced, DIGITS);
    }
}
