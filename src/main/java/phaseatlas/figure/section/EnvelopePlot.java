package phaseatlas.figure.section;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import phaseatlas.equilibrium.State;
import phaseatlas.equilibrium.section.Envelope;
import phaseatlas.equilibrium.section.TieLine;
import phaseatlas.figure.Captions;
import phaseatlas.figure.Feature;
import phaseatlas.figure.View;
import phaseatlas.fluid.Feed;
import phaseatlas.fluid.Mixture;
import phaseatlas.plot.Axis;
import phaseatlas.plot.Curve;
import phaseatlas.plot.Dash;
import phaseatlas.plot.Ink;
import phaseatlas.plot.Layer;
import phaseatlas.plot.Markers;
import phaseatlas.plot.Markup;
import phaseatlas.plot.Note;
import phaseatlas.plot.Numerals;
import phaseatlas.plot.Plot;
import phaseatlas.plot.Points;
import phaseatlas.plot.Rule;
import phaseatlas.plot.Style;
import phaseatlas.plot.Symbol;

/** The p–T plot of one feed's envelope, with its special points and crossings. */
public final class EnvelopePlot {
    private static final Style CUT = Style.of(Ink.GREY, Dash.DASHED).width(1);
    private static final double MARGIN = 0.1;

    /** The plot reaches down to where the curves have this part of their highest pressure. */
    private static final double FOOT = 0.03;

    /** A crossing below this part of the top could not be told from zero on a linear axis. */
    private static final double FLATTENED = 0.01;

    /** No more components fit a title. */
    private static final int NAMED = 3;

    /** Not "three-phase", which is the diagram's own line. */
    private static final String THREE_PHASES = "feed in three phases";

    private EnvelopePlot() {}

    /** The mixture is that of the feed's first two components, which has its model and its units. */
    public static Plot of(Envelope envelope, Mixture mixture, View view) {
        String unfinished = envelope.warnings().isEmpty() ? "" : " (unfinished)";
        String title = envelope.feed().binary().isPresent()
                ? "Envelope at " + Captions.fraction(mixture) + " = " + Numerals.significant(envelope.x(), 6)
                        + unfinished + ": " + Captions.model(mixture.model()) + ", " + Captions.mixture(mixture)
                : "Envelope" + unfinished + ": " + mixture.model().title() + ", " + composition(envelope.feed());
        List<State> subject = subject(envelope);
        DoubleSummaryStatistics temperatures =
                subject.stream().mapToDouble(State::temperature).summaryStatistics();
        DoubleSummaryStatistics pressures =
                subject.stream().mapToDouble(State::pressure).summaryStatistics();
        envelope.atTemperature().ifPresent(temperatures);
        envelope.atPressure().ifPresent(pressures);
        double margin = MARGIN * Math.max(temperatures.getMax() - temperatures.getMin(), 0.05 * temperatures.getMax());
        double top = pressures.getMax();
        double lowest = envelope.crossings().stream()
                .mapToDouble(each -> each.feed().pressure())
                .min()
                .orElse(top);
        Axis pressure = view.has(Feature.LOG_PRESSURE) || lowest < FLATTENED * top
                ? view.units().pressureAxis(mixture, Math.max(Math.min(lowest, FOOT * top) / 4, 1e-90), 4 * top, true)
                : view.units().pressureAxis(mixture, 0, (1 + 2 * MARGIN) * top, false);
        Axis temperature = view.units()
                .temperatureAxis(mixture, Math.max(0, temperatures.getMin() - margin), temperatures.getMax() + margin);
        Plot plot =
                Plot.of(temperature, pressure, layers(envelope, mixture, view)).titled(title);
        return envelope.curves().isEmpty()
                ? plot.plus(List.of(new Note(
                        envelope.warnings().isEmpty() ? "No two phases in the model's range" : "Could not be computed",
                        Ink.GREY,
                        temperature.value(0.5),
                        pressure.value(0.5))))
                : plot;
    }

    /** Layers for a p–T diagram. They are all of one colour, which none of its own stable lines has. */
    public static List<Layer> overlay(Envelope envelope, View view) {
        String feed = Captions.fraction(envelope.mixture()) + " = " + Numerals.significant(envelope.x(), 4)
                + (envelope.warnings().isEmpty() ? "" : " (unfinished)");
        List<Layer> layers = new ArrayList<>();
        for (Envelope.Branch branch : envelope.curves()) {
            Dash dash = switch (branch.kind()) {
                case BUBBLE, THREE_PHASE -> Dash.SOLID;
                case DEW -> Dash.LONG;
                case CLOUD -> Dash.SHORT;
            };
            boolean first = branch.kind() == envelope.curves().get(0).kind();
            layers.add(new Curve(
                    (first ? feed + ": " : "")
                            + (branch.kind() == Envelope.Kind.THREE_PHASE
                                    ? THREE_PHASES
                                    : branch.kind().id()),
                    // A binary's lies on the diagram's three-phase line, and must show beside its dashes.
                    branch.kind() == Envelope.Kind.THREE_PHASE
                            ? new Style(Ink.PURPLE, dash, 5, 0.35)
                            : Style.of(Ink.PURPLE, dash).width(1.7),
                    points(feed(branch))));
        }
        mark(layers, "its critical point", Symbol.CIRCLE, Ink.PURPLE, envelope.criticalPoints());
        addPoints(layers, envelope, envelope.mixture(), view, Ink.PURPLE);
        return layers;
    }

    /** The most abundant components, with their mole fractions. */
    private static String composition(Feed feed) {
        List<String> parts = IntStream.range(0, feed.z().size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -feed.z().get(i)))
                .limit(NAMED)
                .map(i -> Numerals.significant(100 * feed.z().get(i), 3) + " % "
                        + Markup.literal(feed.fluid().components().get(i).name()))
                .toList();
        int rest = feed.z().size() - parts.size();
        return String.join(" + ", parts) + (rest > 0 ? " + " + rest + " more" : "");
    }

    private static List<Layer> layers(Envelope envelope, Mixture mixture, View view) {
        List<Layer> layers = new ArrayList<>();
        envelope.atTemperature().ifPresent(value -> layers.add(new Rule("", CUT, false, value)));
        envelope.atPressure().ifPresent(value -> layers.add(new Rule("", CUT, true, value)));
        for (Envelope.Branch branch : envelope.curves()) {
            layers.add(new Curve(
                    branch.kind() == Envelope.Kind.THREE_PHASE
                            ? THREE_PHASES
                            : branch.kind().id() + " curve",
                    style(branch.kind()),
                    points(feed(branch))));
        }
        mark(layers, "critical point", Symbol.CIRCLE, Ink.TEXT, envelope.criticalPoints());
        mark(layers, "a third phase begins", Symbol.TRIANGLE_UP, Ink.GREEN, envelope.threePhasePoints());
        addPoints(layers, envelope, mixture, view, Ink.GREEN);
        return layers;
    }

    private static void addPoints(List<Layer> layers, Envelope envelope, Mixture mixture, View view, Ink cricondenbar) {
        mark(
                layers,
                "cricondentherm",
                Symbol.SQUARE,
                Ink.PURPLE,
                envelope.cricondentherm().stream().toList());
        mark(
                layers,
                "cricondenbar",
                Symbol.DIAMOND,
                cricondenbar,
                envelope.cricondenbar().stream().toList());
        for (Envelope.Crossing crossing : envelope.crossings()) {
            State state = crossing.feed();
            boolean onIsotherm = envelope.atTemperature().equals(OptionalDouble.of(state.temperature()));
            String label = SectionPlot.quantity(
                    mixture, view, onIsotherm, onIsotherm ? state.pressure() : state.temperature());
            layers.add(new Markers("crossing", Symbol.DOT, Ink.TEXT, points(List.of(state)), label));
        }
    }

    /** The states that the axes must hold: the special points, and the bubble and dew curves about them. */
    private static List<State> subject(Envelope envelope) {
        List<State> curves = envelope.curves().stream()
                .filter(branch -> branch.kind() == Envelope.Kind.BUBBLE || branch.kind() == Envelope.Kind.DEW)
                .flatMap(branch -> feed(branch).stream())
                .toList();
        List<State> subject = new ArrayList<>();
        envelope.cricondentherm().ifPresent(subject::add);
        envelope.cricondenbar().ifPresent(subject::add);
        envelope.criticalPoints().stream()
                .min(Comparator.comparingDouble(State::pressure))
                .filter(point -> envelope.cricondenbar().isEmpty())
                .ifPresent(subject::add);
        double special = subject.stream().mapToDouble(State::pressure).max().orElse(1);
        // A curve without a top is shown far enough to see where it is heading.
        double top = envelope.cricondenbar().isPresent() ? special : 3 * special;
        curves.stream()
                .filter(state -> state.pressure() <= top && state.pressure() >= FOOT * special)
                .forEach(subject::add);
        envelope.crossings().forEach(crossing -> subject.add(crossing.feed()));
        return subject.isEmpty() ? List.of(new State(0.5, 1, 0, 0), new State(1.5, 1, 0, 0)) : subject;
    }

    private static Style style(Envelope.Kind kind) {
        return switch (kind) {
            case BUBBLE -> Style.of(Ink.BLUE, Dash.SOLID);
            case DEW -> Style.of(Ink.VERMILION, Dash.DASHED);
            case CLOUD -> Style.of(Ink.ORANGE, Dash.DASH_DOT);
            case THREE_PHASE -> Style.of(Ink.GREEN, Dash.LONG);
        };
    }

    private static void mark(List<Layer> layers, String name, Symbol symbol, Ink ink, List<State> states) {
        if (!states.isEmpty()) {
            layers.add(new Markers(name, symbol, ink, points(states)));
        }
    }

    private static List<State> feed(Envelope.Branch branch) {
        return branch.tieLines().stream().map(TieLine::first).toList();
    }

    private static Points points(List<State> states) {
        return Points.of(states, State::temperature, State::pressure);
    }
}
