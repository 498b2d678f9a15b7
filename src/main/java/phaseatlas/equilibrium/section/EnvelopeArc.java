package phaseatlas.equilibrium.section;

import static phaseatlas.coexistence.EqualPotentials.LOG_T;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import phaseatlas.coexistence.EqualPotentials;
import phaseatlas.numerics.ImplicitCurve;
import phaseatlas.numerics.Node;
import phaseatlas.numerics.Root;
import phaseatlas.numerics.Roots;

/** A curve of an envelope, cut where T or p turns, so that each step crosses any isotherm or isobar at most once. */
final class EnvelopeArc {
    /** In parts of a step. T and p are stationary at a turn, so their error is the square of this. */
    private static final double TURN_TOLERANCE = 1e-7;

    private static final double TOLERANCE = 1e-13;
    private static final double PROBE = 1e-5;

    /** One tie line. An end of the arc may have no node. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Vertex(double[] z, @Nullable Node node, TieLine line) {}

    /** What the unknowns along it stand for. */
    interface States {
        TieLine line(double[] z);

        /** Null where the phases are too alike to tell. */
        Envelope.@Nullable Kind kind(double[] z);

        /** Reports a failure, with the state in place of the sentence's {@code %s}. */
        void warn(String sentence, double[] z);
    }

    /** How it ends. */
    enum End {
        CLOSED,
        /** At the edge of the range. */
        OPEN,
        FAILED
    }

    final List<Vertex> vertices;
    final End from;
    final End to;
    private final EqualPotentials equations;
    private final ImplicitCurve curve;
    private final States states;

    /** It has no vertices yet. */
    EnvelopeArc(EqualPotentials equations, ImplicitCurve curve, States states, End from, End to) {
        this.equations = equations;
        this.curve = curve;
        this.states = states;
        this.from = from;
        this.to = to;
        vertices = new ArrayList<>();
    }

    /** Appends nodes, with the turns between them. */
    void add(List<Node> nodes) {
        for (int i = 0; i < nodes.size(); i++) {
            if (i > 0) {
                turns(nodes.get(i - 1), nodes.get(i)).forEach(turn -> vertices.add(vertex(turn)));
            }
            vertices.add(vertex(nodes.get(i)));
        }
    }

    /** The stretches on which a function of the unknowns is not negative. */
    List<EnvelopeArc> where(ToDoubleFunction<double[]> margin) {
        List<EnvelopeArc> stretches = new ArrayList<>();
        List<Vertex> run = new ArrayList<>();
        End start = from;
        for (int i = 0; i < vertices.size(); i++) {
            Vertex here = vertices.get(i);
            boolean inside = margin.applyAsDouble(here.z) >= 0;
            if (i > 0 && inside == run.isEmpty()) {
                run.add(solve(vertices.get(i - 1), here, vertex -> margin.applyAsDouble(vertex.z)));
            }
            if (inside) {
                run.add(here);
            }
            if (run.size() > 1 && (!inside || i == vertices.size() - 1)) {
                EnvelopeArc stretch = new EnvelopeArc(equations, curve, states, start, inside ? to : End.CLOSED);
                stretch.vertices.addAll(run);
                stretches.add(stretch);
            }
            if (!inside) {
                run.clear();
                start = End.CLOSED;
            }
        }
        return stretches;
    }

    /** The tie line at its start or its end. */
    TieLine end(boolean atStart) {
        return vertices.get(atStart ? 0 : vertices.size() - 1).line;
    }

    /** The kind of the step that starts at a vertex. */
    Envelope.Kind kind(int step) {
        for (int reach = 0; reach < vertices.size(); reach++) {
            for (int i : new int[] {step + 1 + reach, step - reach}) {
                Envelope.Kind kind = i >= 0 && i < vertices.size() ? states.kind(vertices.get(i).z) : null;
                if (kind != null) {
                    return kind;
                }
            }
        }
        // A region too small to be solved lies at a critical point, where bubble and dew curves meet.
        return Envelope.Kind.DEW;
    }

    /** Every state at which T or p has a value. */
    List<Envelope.Crossing> crossings(ToDoubleFunction<TieLine> quantity, double value) {
        List<Envelope.Crossing> found = new ArrayList<>();
        ToDoubleFunction<Vertex> miss = vertex -> Math.log(quantity.applyAsDouble(vertex.line) / value);
        for (int i = 0; i + 1 < vertices.size(); i++) {
            Vertex from = vertices.get(i);
            Vertex to = vertices.get(i + 1);
            double before = miss.applyAsDouble(from);
            double after = miss.applyAsDouble(to);
            if (before == 0 || after == 0 || (before < 0) != (after < 0)) {
                Vertex at = before == 0 ? from : after == 0 ? to : solve(from, to, miss);
                Envelope.Kind kind = states.kind(at.z);
                found.add(new Envelope.Crossing(
                        kind == null ? kind(i) : kind, at.line.first(), at.line.second(), at.line.secondZ()));
            }
        }
        return found;
    }

    private Vertex solve(Vertex from, Vertex to, ToDoubleFunction<Vertex> miss) {
        Vertex[] last = {to};
        Root<Double> root = Roots.solve(
                part -> {
                    Vertex vertex = between(from, to, part);
                    last[0] = vertex == null ? last[0] : vertex;
                    return vertex == null ? Double.NaN : miss.applyAsDouble(vertex);
                },
                0,
                miss.applyAsDouble(from),
                1,
                miss.applyAsDouble(to),
                TOLERANCE);
        if (!root.found()) {
            states.warn("The crossing near %s could not be solved for exactly.", last[0].z);
        }
        return last[0];
    }

    /** Between an end and its first node the phases may be too alike to be solved for, and the way is straight. */
    private @Nullable Vertex between(Vertex from, Vertex to, double part) {
        if (from.node != null && to.node != null) {
            Node node = curve.between(from.node, to.node, part);
            return node == null ? null : vertex(node);
        }
        double[] guess = new double[from.z.length];
        double[] chord = new double[guess.length];
        Arrays.setAll(chord, i -> to.z[i] - from.z[i]);
        Arrays.setAll(guess, i -> from.z[i] + part * chord[i]);
        Node node = curve.across(guess, chord);
        return node != null && node.distance(guess) < node.distance(from.z)
                ? vertex(node)
                : new Vertex(guess, null, from.line.towards(to.line, part));
    }

    private List<Node> turns(Node from, Node to) {
        List<Node> turns = new ArrayList<>();
        for (ToDoubleFunction<Node> rate :
                List.<ToDoubleFunction<Node>>of(node -> node.tangent(LOG_T), this::pressureRate)) {
            if (rate.applyAsDouble(from) * rate.applyAsDouble(to) < 0) {
                Root<Node> turn = Roots.locate(curve, from, to, rate, TURN_TOLERANCE);
                if (!turn.found()) {
                    states.warn("The envelope's turning point near %s could not be solved for exactly.", from.z());
                }
                turns.add(turn.at());
            }
        }
        turns.sort(Comparator.comparingDouble(node -> from.distance(node.z())));
        return turns;
    }

    private double pressureRate(Node node) {
        int lighter = equations.lightest(node.z());
        return equations.phase(node.ahead(PROBE), lighter).pressure()
                - equations.phase(node.ahead(-PROBE), lighter).pressure();
    }

    private Vertex vertex(Node node) {
        return new Vertex(node.z(), node, states.line(node.z()));
    }
}
