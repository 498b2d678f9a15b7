package phaseatlas.atlas.lines;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import phaseatlas.atlas.BoundaryKind;
import phaseatlas.atlas.BoundaryPoint;
import phaseatlas.atlas.GlobalMap;
import phaseatlas.atlas.SpecialPoint;
import phaseatlas.atlas.Window;
import phaseatlas.equilibrium.Stability;
import phaseatlas.fluid.Mixture;
import phaseatlas.numerics.Parallel;
import phaseatlas.thermo.ReducedMixture;

/** All lines and landmarks of one family of mixtures. Immutable. */
public final class Boundaries {
    private final Mixture mixture;
    private final List<Trace> traces;

    /** The CPSP lines of a homologue's mean member, whose dCPM is drawn. */
    private final List<Trace> meanMember;

    /** How often the lines have been moved since they were found afresh. */
    private final int moves;

    private final List<SpecialPoint> points;
    private final List<SpecialPoint> unsolved;
    private final List<MapLine> lines = new ArrayList<>();

    private Boundaries(Mixture mixture, List<Trace> traces, List<Trace> meanMember, int moves) {
        this.moves = moves;
        this.mixture = mixture;
        this.traces = traces;
        this.meanMember = meanMember;
        Landmarks landmarks = new Landmarks(mixture, traces);
        points = List.copyOf(landmarks.points());
        unsolved = List.copyOf(landmarks.unsolved());
        lines.add(new Graph(BoundaryKind.GEOMETRIC_MEAN, Stability.STABLE, -1, 1, zeta -> Mixture.lambdaOf(zeta, 0)));
        if (!mixture.polydisperse()) {
            lines.add(new PureAzeotropes(mixture, 1));
            lines.add(new PureAzeotropes(mixture, 2));
        }
        addZeroKelvin(mixture.polydisperse() ? new Landmarks(mixture.withVariance(0), meanMember).points() : points);
        traces.forEach(trace -> lines.add(landmarks.withLimits(trace)));
    }

    public static Boundaries of(Mixture mixture, DoubleConsumer progress) {
        List<Trace> traces = new SeedSearch(mixture, condition -> true).search(progress);
        Boundaries boundaries = new Boundaries(
                mixture, traces, mixture.polydisperse() ? meanMember(mixture).search(part -> {}) : List.of(), 0);
        progress.accept(1);
        return boundaries;
    }

    public Boundaries follow(Mixture nearby) {
        List<Trace> moved = new SeedSearch(nearby, condition -> true).inherit(mixture, traces, moves);
        List<Trace> binary = mixture.polydisperse() ? meanMember : traces;
        if (nearby.polydisperse() && !nearby.withVariance(0).sharesMapWith(mixture.withVariance(0))) {
            binary = meanMember(nearby).inherit(mixture.withVariance(0), binary, moves);
        }
        return new Boundaries(nearby, moved, nearby.polydisperse() ? binary : List.of(), moves + 1);
    }

    public Mixture mixture() {
        return mixture;
    }

    public GlobalMap view(Window window) {
        return new GlobalMap(
                mixture,
                window,
                Parallel.map(lines, line -> line.draw(window)).stream()
                        .flatMap(List::stream)
                        .toList(),
                points.stream()
                        .filter(point -> window.contains(point.zeta(), point.lambda()))
                        .toList(),
                Stream.concat(
                                lines.stream().flatMap(line -> line.warnings(window).stream()),
                                unsolved.stream()
                                        .filter(point -> window.contains(point.zeta(), point.lambda()))
                                        .map(point -> String.format(
                                                Locale.ROOT,
                                                "The %s near ζ = %.2f, λ = %.2f could not be placed.",
                                                point.kind().title(),
                                                point.zeta(),
                                                point.lambda())))
                        .toList());
    }

    public Window windowAround(double zeta, double lambda) {
        return Viewport.around(view(Window.FULL).lines(), zeta, lambda);
    }

    public Optional<Window> closedLoopWindow() {
        return ClosedLoops.window(mixture, traces, points);
    }

    public Optional<BoundaryPoint> snap(BoundaryKind kind, double zeta, double lambda, Window window) {
        return lines.stream()
                .filter(line -> line.kind() == kind)
                .flatMap(line -> line.nearest(zeta, lambda, window).stream())
                .filter(point -> Math.abs(point.zeta()) < 1 && Math.abs(point.lambda()) <= 1)
                .min(Comparator.comparingDouble(point -> Viewport.distance(window, point, zeta, lambda)));
    }

    private static SeedSearch meanMember(Mixture mixture) {
        return new SeedSearch(mixture.withVariance(0), condition -> condition == Condition.PRESSURE_STEP);
    }

    /** The dCPM is the part of the zero-kelvin line beyond the end of the CPSP line. */
    private void addZeroKelvin(List<SpecialPoint> binary) {
        ReducedMixture reduced = new ReducedMixture(mixture);
        if (reduced.truncated() || !reduced.asymptotes.zeroKelvinLine()) {
            return;
        }
        if (!mixture.polydisperse()) {
            lines.add(new Graph(
                    BoundaryKind.ZERO_KELVIN,
                    mixture.tMin() > 0 ? Stability.METASTABLE : Stability.STABLE,
                    -1,
                    1,
                    reduced::zeroKelvinLambda));
        }
        double[] ends = binary.stream()
                .filter(point -> point.kind() == SpecialPoint.Kind.CPSP_END)
                .mapToDouble(SpecialPoint::zeta)
                .toArray();
        for (int side : new int[] {-1, 1}) {
            Arrays.stream(ends)
                    .map(zeta -> side * zeta)
                    .filter(zeta -> zeta >= 0)
                    .max()
                    .ifPresent(zeta -> lines.add(new Graph(
                            BoundaryKind.DCPM,
                            Stability.STABLE,
                            side < 0 ? -1 : zeta,
                            side < 0 ? -zeta + 0.0 : 1,
                            reduced::zeroKelvinLambda)));
        }
    }
}
