package phaseatlas.critical;

import static phaseatlas.critical.CriticalConditions.LOGIT_ETA;
import static phaseatlas.critical.CriticalConditions.LOGIT_PHI;
import static phaseatlas.critical.CriticalConditions.LOG_T;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.MathArrays;
import phaseatlas.numerics.Roots;
import phaseatlas.thermo.Hessian;
import phaseatlas.thermo.Phase;

/**
 * A state at which two eigenvalues of the Hessian vanish, so that critical lines lose their mechanical stability there.
 * One line leaves it for each direction in the null plane along which the cubic form vanishes: one line, or three. So
 * it tells how many lines a diagram must have, and where to take up any that is missing.
 */
final class Umbilic {
    private static final int MAX_ITERATIONS = 12;
    private static final double STEP = 1e-6;
    private static final double LAST_STEP = 1e-6;

    /** The end of a line that is further from any umbilic than this is of another kind. */
    private static final double REACH = 1.5;

    private static final double SAME = 1e-4;

    private final Phase phase;
    private final Hessian hessian;
    private final double[] z;

    /** The direction of the Hessian that stays stiff, and the two others. */
    private final int stiff;

    private final int[] soft;

    private Umbilic(Phase phase, double[] guess) {
        this.phase = phase;
        hessian = phase.newHessian();
        z = guess.clone();
        double[][] h = hessian(2);
        int largest = h[0][0] > h[1][1] ? 0 : 1;
        stiff = !phase.reduced.polydisperse() || h[2][2] > h[largest][largest] ? 2 : largest;
        soft = new int[] {stiff == 0 ? 1 : 0, stiff == 2 ? 1 : 2};
    }

    /** By Newton's method from the end of a line. */
    static Optional<Umbilic> near(Phase workspace, double[] guess) {
        Umbilic umbilic = new Umbilic(workspace, guess);
        for (int i = 0; i < MAX_ITERATIONS && MathArrays.distance(umbilic.z, guess) < REACH; i++) {
            DecompositionSolver jacobian = umbilic.jacobian();
            if (!jacobian.isNonSingular()) {
                break;
            }
            RealVector step = jacobian.solve(MatrixUtils.createRealVector(umbilic.softEntries()));
            Arrays.setAll(umbilic.z, k -> umbilic.z[k] - step.getEntry(k) / Math.max(1, 4 * step.getNorm()));
            if (step.getNorm() < LAST_STEP) {
                return Optional.of(umbilic).filter(found -> found.jacobian().isNonSingular());
            }
        }
        return Optional.empty();
    }

    double[] z() {
        return z;
    }

    boolean sameAs(Umbilic other) {
        return MathArrays.distance(z, other.z) < SAME;
    }

    /** The unit tangent of each line, on the side where the second eigenvalue is positive. */
    List<double[]> exits() {
        DecompositionSolver jacobian = jacobian();
        List<double[]> exits = new ArrayList<>();
        for (double angle : cubicRoots()) {
            double across = -Math.sin(angle);
            double up = Math.cos(angle);
            RealVector stiffening = MatrixUtils.createRealVector(new double[] {across * across, across * up, up * up});
            exits.add(jacobian.solve(stiffening).unitVector().toArray());
        }
        return exits;
    }

    /** The cubic form on a half circle is monotonic between the zeros of its derivative by tan θ, which part the roots. */
    private List<Double> cubicRoots() {
        hessian(3);
        double a = cubic(1, 0);
        double d = cubic(0, 1);
        double b = (cubic(1, 1) - cubic(1, -1)) / 2 - d;
        double c = (cubic(1, 1) + cubic(1, -1)) / 2 - a;
        double root = Math.sqrt(c * c - 3 * b * d);
        double q = -(c + Math.copySign(root, c));
        double[] angles = Arrays.stream(
                        new double[] {-Math.PI / 2, Math.atan(q / (3 * d)), Math.atan(b / q), Math.PI / 2})
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        List<Double> roots = new ArrayList<>();
        for (int i = 1; i < angles.length; i++) {
            double before = cubic(angles[i - 1]);
            double after = cubic(angles[i]);
            if (before * after < 0) {
                Roots.solve(this::cubic, angles[i - 1], before, angles[i], after, 1e-8)
                        .ifFound()
                        .ifPresent(roots::add);
            }
        }
        return roots;
    }

    private double cubic(double angle) {
        return cubic(Math.cos(angle), Math.sin(angle));
    }

    private double cubic(double first, double second) {
        double[][] h = hessian.entries;
        double[] u = new double[3];
        u[soft[0]] = first;
        u[soft[1]] = second;
        u[stiff] = -(first * h[stiff][soft[0]] + second * h[stiff][soft[1]]) / h[stiff][stiff];
        return hessian.cubicForm(u);
    }

    /** The three entries of the Hessian in the soft directions, with the stiff one relaxed. */
    private double[] softEntries() {
        double[][] h = hessian(2);
        double[] entries = new double[3];
        Arrays.setAll(entries, n -> {
            int i = soft[n / 2];
            int j = soft[n - n / 2];
            return h[i][j] - h[i][stiff] * h[j][stiff] / h[stiff][stiff];
        });
        return entries;
    }

    private DecompositionSolver jacobian() {
        double[] here = softEntries();
        double[][] columns = new double[3][];
        for (int k = 0; k < 3; k++) {
            double kept = z[k];
            z[k] += STEP;
            columns[k] = MathArrays.scale(1 / STEP, MathArrays.ebeSubtract(softEntries(), here));
            z[k] = kept;
        }
        return new LUDecomposition(MatrixUtils.createRealMatrix(columns).transpose(), Double.MIN_NORMAL).getSolver();
    }

    private double[][] hessian(int order) {
        phase.at(z[LOG_T], z[LOGIT_ETA], z[LOGIT_PHI], order);
        return hessian.update().entries;
    }
}
