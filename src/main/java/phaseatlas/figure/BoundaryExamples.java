package phaseatlas.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import phaseatlas.atlas.BoundaryKind;
import phaseatlas.equilibrium.Diagram;
import phaseatlas.equilibrium.State;
import phaseatlas.fluid.EquationOfState;
import phaseatlas.fluid.Mixture;
import phaseatlas.fluid.Models;
import phaseatlas.plot.Bounds;
import phaseatlas.plot.Curve;
import phaseatlas.plot.Layer;
import phaseatlas.plot.Markers;
import phaseatlas.plot.Plot;

/** What happens across the four main lines of the map, in three close-ups of the p–T diagram: before, on and after. */
public final class BoundaryExamples {
    /**
     * A crossing of one line.
     *
     * @param places before, on and after it
     * @param focus the state that defines the line there, if it has one
     */
    public record Crossing(List<Mixture> places, Bounds limits, Optional<State> focus) {}

    /** The places on the lines are solved ones, which a test holds against the map. */
    private static final Map<BoundaryKind, Crossing> CROSSINGS = Map.of(
            BoundaryKind.TCP,
                    alongZeta(
                            0.04122881321,
                            0.54,
                            0.55384312123,
                            0.572,
                            new Bounds(0.93, 1.25, 0.7, 1.9),
                            1.125022,
                            1.416998),
            BoundaryKind.DCEP,
                    alongZeta(
                            0.03937550264,
                            0.586,
                            0.58962522987,
                            0.594,
                            new Bounds(0.45, 1.15, 0, 1.5),
                            0.759997,
                            0.279492),
            BoundaryKind.CPSP,
                    alongLambda(
                            Models.VDW,
                            0.56725181866,
                            0.18,
                            0.14431361502,
                            0.115,
                            new Bounds(0.8, 3.9, 0, 10),
                            Optional.of(new State(2.105010, 5.227204, 0, 0))),
            BoundaryKind.DCPM,
                    alongLambda(
                            Models.named("quartic"),
                            0.39,
                            -0.0006,
                            0,
                            0.0006,
                            new Bounds(0, 0.45, 0, 160),
                            Optional.empty()));

    private BoundaryExamples() {}

    public static boolean has(BoundaryKind kind) {
        return CROSSINGS.containsKey(kind);
    }

    public static Crossing crossing(BoundaryKind kind) {
        return Objects.requireNonNull(CROSSINGS.get(kind));
    }

    /** Computes the three plots. They are small, so they have titles but no legends. */
    public static List<Plot> of(BoundaryKind kind) {
        Crossing crossing = crossing(kind);
        List<Plot> plots = new ArrayList<>();
        for (Mixture mixture : crossing.places) {
            Diagram diagram = Diagram.of(mixture);
            Plot whole = DiagramPlot.of(diagram, View.DEFAULT.withBounds(Panel.PT, crossing.limits));
            Plot bare = Plot.of(
                    whole.x(),
                    whole.y(),
                    whole.layers().stream().flatMap(BoundaryExamples::unnamed).toList());
            String type = Captions.type(diagram.classification());
            plots.add(
                    plots.size() == 1
                            ? bare.plus(crossing.focus.stream()
                                            .map(state -> DiagramPlot.mark(Panel.PT, state, ""))
                                            .toList())
                                    .titled("On the line")
                            : bare.titled((plots.isEmpty() ? "Before: " : "After: ")
                                    + type.substring(0, 1).toLowerCase(Locale.ROOT)
                                    + type.substring(1)));
        }
        return plots;
    }

    private static Stream<Layer> unnamed(Layer layer) {
        if (layer instanceof Markers markers) {
            return Stream.of(new Markers(
                    "",
                    markers.symbol(),
                    markers.ink(),
                    markers.points(),
                    markers.name().endsWith("CEP") ? markers.name() : markers.label()));
        }
        return layer instanceof Curve curve ? Stream.of(new Curve("", curve.style(), curve.points())) : Stream.empty();
    }

    private static Crossing alongZeta(
            double lambda, double before, double on, double after, Bounds limits, double temperature, double pressure) {
        return new Crossing(
                DoubleStream.of(before, on, after)
                        .mapToObj(zeta -> Mixture.of(Models.VDW, zeta, lambda))
                        .toList(),
                limits,
                Optional.of(new State(temperature, pressure, 0, 0)));
    }

    private static Crossing alongLambda(
            EquationOfState model,
            double zeta,
            double before,
            double on,
            double after,
            Bounds limits,
            Optional<State> focus) {
        return new Crossing(
                DoubleStream.of(before, on, after)
                        .mapToObj(lambda -> Mixture.of(model, zeta, lambda))
                        .toList(),
                limits,
                focus);
    }
}
