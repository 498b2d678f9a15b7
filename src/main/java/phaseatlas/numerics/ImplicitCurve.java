package phaseatlas.numerics;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Finds points on the curve of some {@link CurveEquations} by Newton's method in a hyperplane. The Jacobian comes from
 * differences and is kept while the iteration contracts well. Not thread-safe.
 */
public final class ImplicitCurve {
    private static final int MAX_ITERATIONS = 16;

    /** A Newton step this small with a fresh Jacobian leaves an error of about its square, and a good tangent. */
    private static final double LAST_STEP = 1e-6;

    /** The last step towards a point of an arc, which leaves an error some ten times smaller. */
    private static final double ARC_STEP = 5e-6;

    /** A kept Jacobian is renewed unless each step is this much smaller than the one before. */
    private static final double GOOD_CONTRACTION = 0.1;

    /** A longer step has left the neighbourhood in which a guess means anything. */
    private static final double MAX_STEP = 2;

    private final CurveEquations equations;
    private final int size;
    private final Lu lu;
    private final double[] normal;
    private final double[] residual;
    private final double[] above;
    private final double[] below;

    public ImplicitCurve(CurveEquations equations) {
        this.equations = equations;
        size = equations.unknowns();
        lu = new Lu(size);
        normal = new double[size];
        residual = new double[size];
        above = new double[size];
        below = new double[size];
    }

    /** The point at which one unknown has the guess's value, with the tangent along which that unknown grows. */
    public @Nullable Node holding(double[] guess, int unknown) {
        double[] direction = new double[size];
        direction[unknown] = 1;
        return across(guess, direction);
    }

    /** The point in the hyperplane through the guess that is normal to a direction, with its tangent along it. */
    public @Nullable Node across(double[] guess, double[] direction) {
        equations.anchor(guess);
        return correct(guess, direction);
    }

    /** The point a fraction of the way between two neighbouring nodes. */
    public @Nullable Node between(Node from, Node to, double fraction) {
        double[] guess = from.interpolate(to, fraction);
        Node node = across(guess, chord(from, to));
        return node != null && node.distance(guess) < from.distance(to.z()) + equations.noiseFloor() ? node : null;
    }

    /**
     * The points between two neighbouring nodes, by fraction of the way, valid until this curve's next call. They share
     * one Jacobian and have no tangents, so each costs a fifth of a node. A point is null if it cannot be found.
     */
    public DoubleFunction<double @Nullable []> arc(Node from, Node to) {
        double[] middle = from.interpolate(to, 0.5);

        equations.anchor(middle);
        aim(middle, chord(from, to));
        equations.evaluate(middle, residual);
        boolean[] shared = {factor(middle)};
        residual[size - 1] = 0;
        lu.solve(residual);
        double[] bulge = residual.clone();
        return fraction -> {
            double[] z = from.interpolate(to, fraction);
            // To leading order the error of Hermite's cubic has this shape, so the middle tells all of it.
            double shape = 4 * fraction * (1 - fraction);
            for (int i = 0; i < size; i++) {
                z[i] -= shape * shape * bulge[i];
            }
            double last = Double.POSITIVE_INFINITY;
            while (shared[0]) {
                equations.evaluate(z, residual);
                residual[size - 1] = 0;
                lu.solve(residual);
                double length = length(z);
                move(z, 1);
                if (length < ARC_STEP) {
                    return z;
                }
                shared[0] = length < last / 2;
                last = length;
            }
            Node node = between(from, to, fraction);
            return node == null ? null : node.z();
        };
    }

    private double[] chord(Node from, Node to) {
        double[] chord = new double[size];
        for (int i = 0; i < size; i++) {
            chord[i] = to.z(i) - from.z(i);
        }
        return chord;
    }

    /** A point of the curve near a rough guess, by damped Newton steps of least length. */
    public @Nullable Node nearest(double[] guess, double maxStep, int maxSteps) {
        double[] z = guess.clone();
        double[] direction = new double[size];
        // Any direction will do that is not normal to the curve, and no curve here favours this one.
        Arrays.setAll(direction, i -> Math.sqrt(i + 2.0) % 1 - 0.4);
        for (int step = 0; step < maxSteps; step++) {
            equations.anchor(z);
            aim(z, direction);
            equations.evaluate(z, residual);
            if (!factor(z)) {
                return null;
            }
            Node here = node(z.clone());
            direction = here.tangent();
            residual[size - 1] = 0;
            lu.solve(residual);
            double[] target = z.clone();
            move(target, 1);
            double along = here.projection(target);
            for (int i = 0; i < size; i++) {
                residual[i] += along * direction[i];
            }
            double length = length(z);
            if (length < maxStep / 100) {
                return across(z, direction);
            }
            move(z, Math.min(1, maxStep / length));
        }
        return null;
    }

    /** Whether a point of the curve lies on the stretch that these nodes cover. */
    public boolean covers(List<Node> nodes, double[] point, double tolerance) {
        for (int i = 0; i + 1 < nodes.size(); i++) {
            Node from = nodes.get(i);
            Node to = nodes.get(i + 1);
            double chord = from.distance(to.z());
            double ahead = from.projection(point);
            double behind = -to.projection(point);
            if (ahead < -tolerance || behind < -tolerance || from.distance(point) > 1.1 * chord + tolerance) {
                continue;
            }
            double fraction = Math.max(0, Math.min(1, ahead / (ahead + behind)));
            Node near = between(from, to, fraction);
            for (int pass = 0; pass < 2 && near != null && near.distance(point) < chord / 4; pass++) {
                near = across(near.ahead(near.projection(point)), near.tangent());
            }
            if (near != null && near.distance(point) < tolerance) {
                return true;
            }
        }
        return false;
    }

    void anchor(double[] z) {
        equations.anchor(z);
    }

    @Nullable
    Node correct(double[] guess, double[] direction) {
        double[] z = guess.clone();
        aim(z, direction);
        boolean renew = true;
        double last = Double.POSITIVE_INFINITY;
        for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
            equations.evaluate(z, residual);
            if (renew && !factor(z)) {
                return null;
            }
            residual[size - 1] = 0;
            lu.solve(residual);
            double length = length(z);
            boolean stalled = length > last / 2 && length < equations.noiseFloor();
            if (renew && (length < LAST_STEP || stalled)) {
                move(z, 1);
                return node(z);
            }
            if (!(length < MAX_STEP) || (renew && length > 2 * last && length > equations.noiseFloor())) {
                return null;
            }
            if (!renew && length > last) {
                // The kept Jacobian misleads, so its step is not taken.
                renew = true;
                continue;
            }
            move(z, 1);
            double contraction = iteration == 0 ? 10 * length : length / last;
            renew = length * contraction < LAST_STEP / 2 || (iteration > 0 && contraction > GOOD_CONTRACTION);
            last = length;
        }
        return null;
    }

    private void aim(double[] z, double[] direction) {
        for (int i = 0; i < size; i++) {
            double weight = Node.weight(z[i]);
            normal[i] = direction[i] * weight * weight;
        }
    }

    private boolean factor(double[] z) {
        if (equations.differentiate(z, lu.rows)) {
            System.arraycopy(normal, 0, lu.rows[size - 1], 0, size);
            return lu.factor();
        }
        double central = equations.centralStep();
        for (int j = 0; j < size; j++) {
            double kept = z[j];
            double step = (central > 0 ? central : equations.forwardStep()) / Node.weight(kept);
            z[j] = kept + step;
            equations.evaluate(z, above);
            if (central > 0) {
                z[j] = kept - step;
                equations.evaluate(z, below);
            }
            z[j] = kept;
            double[] base = central > 0 ? below : residual;
            double inverse = (central > 0 ? 0.5 : 1) / step;
            for (int i = 0; i + 1 < size; i++) {
                lu.rows[i][j] = (above[i] - base[i]) * inverse;
            }
            lu.rows[size - 1][j] = normal[j];
        }
        return lu.factor();
    }

    private double length(double[] z) {
        double sum = 0;
        for (int i = 0; i < size; i++) {
            double step = residual[i] * Node.weight(z[i]);
            sum += step * step;
        }
        return Math.sqrt(sum);
    }

    private void move(double[] z, double damping) {
        for (int i = 0; i < size; i++) {
            z[i] -= damping * residual[i];
        }
    }

    private Node node(double[] z) {
        double[] tangent = new double[size];
        tangent[size - 1] = 1;
        lu.solve(tangent);
        double sum = 0;
        for (int i = 0; i < size; i++) {
            double step = tangent[i] * Node.weight(z[i]);
            sum += step * step;
        }
        double inverse = 1 / Math.sqrt(sum);
        for (int i = 0; i < size; i++) {
            tangent[i] *= inverse;
        }
        return new Node(z, tangent, lu.sign());
    }
}
