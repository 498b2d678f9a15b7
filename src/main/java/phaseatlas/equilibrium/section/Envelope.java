package phaseatlas.equilibrium.section;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import phaseatlas.equilibrium.State;
import phaseatlas.fluid.BadInputException;
import phaseatlas.fluid.Feed;
import phaseatlas.fluid.Mixture;
import phaseatlas.thermo.ReducedFluid;

/**
 * The phase envelope of one feed, with its special points solved for. Everything on it is stable, and reduced.
 *
 * @param threePhasePoints where a third phase cuts it, so that two of its curves meet
 * @param cricondentherm the hottest state of the bubble and dew curves, unless they lead on to unbounded T
 * @param cricondenbar their state of highest pressure, unless they lead on to unbounded p
 * @param atTemperature the isotherm whose crossings were asked for
 * @param atPressure the same for an isobar
 * @param crossings all those of the isotherm by rising p, then all those of the isobar by rising T
 * @param warnings one sentence for each part that the solver could not finish
 * @param notes what a reader should know, such as why there is no cricondenbar
 */
public record Envelope(
        Feed feed,
        List<Branch> curves,
        List<State> criticalPoints,
        List<State> threePhasePoints,
        Optional<State> cricondentherm,
        Optional<State> cricondenbar,
        OptionalDouble atTemperature,
        OptionalDouble atPressure,
        List<Crossing> crossings,
        List<String> warnings,
        List<String> notes) {
    /** What the first trace of a new phase is. */
    public enum Kind {
        /** A vapour, in a liquid feed. */
        BUBBLE,
        /** A liquid, in a vapour. */
        DEW,
        /** A second liquid. */
        CLOUD,
        /** A third phase, in a feed that has split in two already. */
        THREE_PHASE;

        /** Its name in reports. */
        public String id() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /**
     * A smooth stretch of one kind. The first phase of each tie line is the feed. On a binary's three-phase stretch it
     * has the packing of the phase nearest to it in x, and the second is the least dense of the three.
     *
     * @param openEnded whether it goes on beyond the temperatures or pressures in which it was followed
     */
    public record Branch(Kind kind, List<TieLine> tieLines, boolean openEnded) {
        public Branch {
            tieLines = List.copyOf(tieLines);
        }
    }

    /** A state in which the feed is about to gain a phase, and the first trace of that phase with its mole fractions. */
    public record Crossing(Kind kind, State feed, State other, List<Double> otherZ) {
        public Crossing {
            otherZ = List.copyOf(otherZ);
        }
    }

    public Envelope {
        curves = List.copyOf(curves);
        criticalPoints = List.copyOf(criticalPoints);
        threePhasePoints = List.copyOf(threePhasePoints);
        crossings = List.copyOf(crossings);
        warnings = List.copyOf(warnings);
        notes = List.copyOf(notes);
    }

    /** The envelope without crossings. Interrupting the thread cancels it with a {@code CancellationException}. */
    public static Envelope of(Mixture mixture, double x) {
        return of(mixture, x, OptionalDouble.empty(), OptionalDouble.empty());
    }

    /** The envelope with its crossings of an isotherm, an isobar or both. */
    public static Envelope of(Mixture mixture, double x, OptionalDouble atTemperature, OptionalDouble atPressure) {

        return of(Feed.of(mixture, x), atTemperature, atPressure);
    }

    /** That of a feed of any number of components, without crossings. */
    public static Envelope of(Feed feed) {
        return of(feed, OptionalDouble.empty(), OptionalDouble.empty());
    }

    public static Envelope of(Feed feed, OptionalDouble atTemperature, OptionalDouble atPressure) {
        if (feed.z().stream().filter(fraction -> fraction > 0).count() < 2) {
            BadInputException.require(
                    feed.z().size() > 2, "the envelope's x", feed.x(), "between 0 and 1, both excluded");
            throw new BadInputException("An envelope needs a feed of at least two components, but this one is pure");
        }
        ReducedFluid reduced = ReducedFluid.of(feed);
        atTemperature.ifPresent(value -> Slice.requireTemperature("the crossings' T", value));
        atPressure.ifPresent(value -> Slice.requirePressure("the crossings' p", value));
        atTemperature.ifPresent(value -> ModelRange.requireTemperature(reduced, value));
        atPressure.ifPresent(value -> ModelRange.requirePressure(reduced, value));
        return EnvelopeBuilder.of(feed, atTemperature).build(atTemperature, atPressure);
    }

    /** That of a binary or a homologue on the map. */
    public Mixture mixture() {
        return feed.mixture();
    }

    /** The feed's mole fraction of component 2. */
    public double x() {
        return feed.x();
    }
}
