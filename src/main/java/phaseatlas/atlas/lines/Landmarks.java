package phaseatlas.atlas.lines;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunctionLagrangeForm;
import phaseatlas.atlas.BoundaryPoint;
import phaseatlas.atlas.SpecialPoint;
import phaseatlas.critical.CriticalConditions;
import phaseatlas.equilibrium.Stability;
import phaseatlas.fluid.Mixture;
import phaseatlas.numerics.ImplicitCurve;
import phaseatlas.numerics.Node;
import phaseatlas.numerics.Root;
import phaseatlas.numerics.Roots;
import phaseatlas.thermo.Hessian;
import phaseatlas.thermo.ReducedMixture;

/** Finds the special points on traced lines, and the limits at which the lines end. Not thread-safe. */
final class Landmarks {
    private static final double TOLERANCE = 1e-7;
    private static final double NUDGE = 1e-5;

    /** Colder than this a line hardly moves on the map, and noise can turn it. */
    private static final double NOISY = 6e-3;

    /** ζ² that still falls as this power of 1 − η, or faster, is on its way to zero. */
    private static final double VANISHING = 1;

    /** With a simple pole 1 − η is far below this by the time a line is left. */
    private static final double WIDE_GAP = 3e-3;

    /** A line whose phases merge is joined to a van Laar point this near. */
    private static final double JOIN = 0.06;

    /** An extrapolation to 0 K is trusted if the line is this near the zero-kelvin line already. */
    private static final double NEAR_ZERO_KELVIN = 2e-3;

    /** A point on the way to close packing, where the gap 1 − η vanishes. */
    private record Sample(double gap, double zetaSquared) {}

    private final Mixture mixture;
    private final ReducedMixture reduced;
    private final List<SpecialPoint> points = new ArrayList<>();
    private final List<SpecialPoint> unsolved = new ArrayList<>();

    Landmarks(Mixture mixture, List<Trace> traces) {
        this.mixture = mixture;
        reduced = new ReducedMixture(mixture);
        traces.forEach(this::inspect);
    }

    List<SpecialPoint> points() {
        return points;
    }

    /** Those that a line passes somewhere near here, but that could not be placed. */
    List<SpecialPoint> unsolved() {
        return unsolved;
    }

    TracedLine withLimits(Trace trace) {
        return new TracedLine(mixture, trace, limit(trace, true), limit(trace, false));
    }

    /** The limit of a line beyond its first or last node, where it has one. */
    private Optional<BoundaryPoint> limit(Trace trace, boolean first) {
        BoundaryEquations equations = new BoundaryEquations(mixture, trace.condition());
        BoundaryPoint end = equations.point(trace.end(first).z());
        if (trace.why(first) == Trace.End.COLD) {
            return zeroKelvin(equations, trace, first)
                    .map(zeta -> new BoundaryPoint(zeta, reduced.zeroKelvinLambda(zeta), null));
        }
        if (trace.why(first) == Trace.End.RIM) {
            return atRim(equations, first ? trace.nodes() : Node.reversed(trace.nodes()), end);
        }
        return points.stream()
                .filter(point ->
                        trace.why(first) == Trace.End.MERGED && trace.condition() == Condition.DOUBLE_END_POINT)
                .filter(point -> point.kind() == SpecialPoint.Kind.VAN_LAAR)
                .filter(point -> Math.hypot(point.zeta() - end.zeta(), point.lambda() - end.lambda()) < JOIN)
                .map(point -> new BoundaryPoint(point.zeta(), point.lambda(), null))
                .findFirst();
    }

    /** Extrapolates to ζ = ±1, where λ is a smooth function of ζ. The nodes start at the end. */
    private static Optional<BoundaryPoint> atRim(BoundaryEquations equations, List<Node> nodes, BoundaryPoint end) {
        double rim = Math.signum(end.zeta());
        return nodes.stream()
                .map(node -> equations.point(node.z()))
                .filter(point -> Math.abs(point.zeta() - end.zeta()) > Math.abs(rim - end.zeta()))
                .findFirst()
                .map(inner -> (end.lambda() - inner.lambda()) / (end.zeta() - inner.zeta()))
                .map(slope -> new BoundaryPoint(rim, end.lambda() + slope * (rim - end.zeta()), null));
    }

    private void inspect(Trace trace) {
        BoundaryEquations equations = new BoundaryEquations(mixture, trace.condition());
        boolean step = trace.condition() == Condition.PRESSURE_STEP;
        if (trace.condition() == Condition.TRICRITICAL) {
            tricritical(equations, trace);
        } else if (step || trace.condition() == Condition.DOUBLE_END_POINT) {
            cusps(equations, trace, step ? SpecialPoint.Kind.CPSP_CUSP : SpecialPoint.Kind.DCEP_CUSP);
            for (boolean first : new boolean[] {true, false}) {
                if (trace.why(first) == Trace.End.COLD) {
                    limit(trace, first)
                            .ifPresent(end -> add(
                                    step ? SpecialPoint.Kind.CPSP_END : SpecialPoint.Kind.DCEP_END,
                                    end.zeta(),
                                    end.lambda()));
                }
            }
        }
    }

    private void tricritical(BoundaryEquations equations, Trace trace) {
        ImplicitCurve curve = new ImplicitCurve(equations);
        for (int i = 0; i < trace.stability().size(); i++) {
            Node from = trace.nodes().get(i);
            Node to = trace.nodes().get(i + 1);

            // The symmetric mixtures have a tricritical line of their own, which runs along ζ = 0.
            if (equations.zeta(from.z()) * equations.zeta(to.z()) < 0
                    && Math.abs(equations.zeta(trace.end(true).z())) > JOIN) {
                add(
                        SpecialPoint.Kind.TCP_AT_ZERO_ZETA,
                        equations,
                        Roots.locate(curve, from, to, node -> equations.zeta(node.z()), TOLERANCE));
            }
            if (trace.stability().get(i) != Stability.UNSTABLE
                    && equations.lambda(from.z()) * equations.lambda(to.z()) < 0
                    && equations.phase(from.z()).pressure() > 0) {
                add(
                        SpecialPoint.Kind.TCP_AT_ZERO_LAMBDA,
                        equations,
                        Roots.locate(curve, from, to, node -> equations.lambda(node.z()), TOLERANCE));
            }
            // A homologue's critical line is one path through a larger set, and does not cross itself here.
            if (!mixture.polydisperse()
                    && trace.stability().get(i) != Stability.UNSTABLE
                    && equations.phase(from.z()).pressure() > 0
                    && Math.abs(equations.zeta(from.z()) - equations.zeta(to.z())) > NUDGE) {
                equations.anchor(from.z());
                double[] reference = equations.tangent(from.z()).crossing().clone();
                ToDoubleFunction<Node> crossing = node -> {
                    equations.anchor(from.z());
                    double[] product = equations.tangent(node.z()).crossing();
                    return Hessian.dot(product, reference);
                };
                if (crossing.applyAsDouble(to) < 0) {
                    add(SpecialPoint.Kind.VAN_LAAR, equations, Roots.locate(curve, from, to, crossing, TOLERANCE));
                }
            }
        }
    }

    /** At a cusp the line stands still on the map, and both ζ and λ turn back. */
    private void cusps(BoundaryEquations equations, Trace trace, SpecialPoint.Kind kind) {
        ToDoubleFunction<Node> zetaRate =
                node -> equations.zeta(node.ahead(NUDGE)) - equations.zeta(node.ahead(-NUDGE));
        ToDoubleFunction<Node> lambdaRate =
                node -> equations.lambda(node.ahead(NUDGE)) - equations.lambda(node.ahead(-NUDGE));
        for (int i = 1; i + 1 < trace.stability().size(); i++) {
            Node from = trace.nodes().get(i);
            Node to = trace.nodes().get(i + 1);
            Stability stability = trace.stability().get(i);
            if ((kind == SpecialPoint.Kind.CPSP_CUSP ? stability != Stability.UNSTABLE : stability == Stability.STABLE)
                    && equations.scaledTemperature(from.z()) > NOISY
                    && equations.phase(from.z()).temperature() > equations.reduced.tMin()
                    && zetaRate.applyAsDouble(from) * zetaRate.applyAsDouble(to) < 0
                    && lambdaRate.applyAsDouble(from) * lambdaRate.applyAsDouble(to) < 0
                    && turnsBack(equations, trace.nodes().subList(i - 1, i + 3))) {
                add(kind, equations, Roots.locate(new ImplicitCurve(equations), from, to, zetaRate, 1e-3));
            }
        }
    }

    /** Whether the steps before and after one, of four nodes, run opposite ways. Rounding can turn a tangent, but not those. */
    private static boolean turnsBack(BoundaryEquations equations, List<Node> nodes) {
        return IntStream.range(0, 3)
                        .allMatch(i -> nodes.get(i).distance(nodes.get(i + 1).z()) > LineTracer.CRAWLED)
                && outerStepsProduct(nodes, equations::zeta) + outerStepsProduct(nodes, equations::lambda) < 0;
    }

    private static double outerStepsProduct(List<Node> nodes, ToDoubleFunction<double[]> coordinate) {
        double[] at = nodes.stream().map(Node::z).mapToDouble(coordinate).toArray();
        return (at[1] - at[0]) * (at[3] - at[2]);
    }

    /**
     * Extrapolates to close packing. With a simple pole ζ² is a power series in 1 − η and the line ends at a finite ζ.
     * With Carnahan and Starling's triple pole it runs to ζ = 0.
     */
    private Optional<Double> zeroKelvin(BoundaryEquations equations, Trace trace, boolean first) {
        List<Node> nodes = trace.nodes();
        double[] last = trace.end(first).z();
        double zeta = equations.zeta(last);
        if (Math.abs(equations.aboveZeroKelvin(last)) > NEAR_ZERO_KELVIN) {
            return Optional.empty();
        }
        List<Sample> samples = new ArrayList<>();
        for (int i = 0; i < nodes.size() && samples.size() < 4; i++) {
            double[] z = nodes.get(first ? i : nodes.size() - 1 - i).z();
            double gap = 1 / (1 + Math.exp(z[CriticalConditions.LOGIT_ETA]));
            if (samples.isEmpty() || gap > 1.3 * samples.get(samples.size() - 1).gap()) {
                samples.add(new Sample(gap, Math.pow(equations.zeta(z), 2)));
            }
        }
        if (samples.size() < 4) {
            return Optional.empty();
        }
        if (samples.get(0).gap() > WIDE_GAP
                && Math.log(samples.get(1).zetaSquared() / samples.get(0).zetaSquared())
                        > VANISHING
                                * Math.log(samples.get(1).gap() / samples.get(0).gap())) {
            return Optional.of(0.0);
        }
        double square = PolynomialFunctionLagrangeForm.evaluate(
                samples.stream().mapToDouble(Sample::gap).toArray(),
                samples.stream().mapToDouble(Sample::zetaSquared).toArray(),
                0);
        return square < 1 ? Optional.of(Math.copySign(Math.sqrt(Math.max(0, square)), zeta)) : Optional.empty();
    }

    private void add(SpecialPoint.Kind kind, BoundaryEquations equations, Root<Node> root) {
        Node node = root.at();
        if (!root.found()) {
            unsolved.add(new SpecialPoint(kind, equations.zeta(node.z()), equations.lambda(node.z())));
            return;
        }
        double zeta = kind == SpecialPoint.Kind.TCP_AT_ZERO_ZETA ? 0 : equations.zeta(node.z());
        add(kind, zeta, kind == SpecialPoint.Kind.TCP_AT_ZERO_LAMBDA ? 0 : equations.lambda(node.z()));
    }

    private void add(SpecialPoint.Kind kind, double zeta, double lambda) {
        if (points.stream()
                .noneMatch(known ->
                        known.kind() == kind && Math.hypot(known.zeta() - zeta, known.lambda() - lambda) < NUDGE)) {
            points.add(new SpecialPoint(kind, zeta, lambda));
        }
    }
}
