package phaseatlas.stability;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import phaseatlas.thermo.Hessian;
import phaseatlas.thermo.Landau;
import phaseatlas.thermo.Phase;
import phaseatlas.thermo.ReducedFluid;

/**
 * The free energy of a nearly critical phase along the relaxed path of its smallest eigenvalue:
 * a·s²/2 + b·s³/6 + c·s⁴/24. It speaks for the trial phases that are too near for a search. Not thread-safe.
 */
final class SoftMode {
    /** The smallest eigenvalue of the Hessian, which is 1 in an ideal gas, below which a phase is nearly critical. */
    private static final double SOFT = 0.1;

    /** A well within this distance is taken from the series. It overlaps what descents find. */
    static final double NEAR = 0.012;

    /** Keeps the direction to such a well in rounding. */
    private static final double LEAST_REACH = 2e-8;

    /** The series holds about this far. */
    static final double MAX_REACH = 0.7;

    private final Phase phase;
    private final Hessian hessian;
    private final Landau landau;
    private final double[] axis;
    private final double[] u;
    private double a;
    private double b;
    private double c;

    SoftMode(ReducedFluid reduced) {
        phase = reduced.newPhase();
        hessian = phase.newHessian();
        landau = new Landau(hessian);
        axis = hessian.newVector();
        u = hessian.newVector();
    }

    /** Expands about a phase if it is nearly critical, and tells whether it is. A homologue must be the parent. */
    boolean expandIfSoft(Phase about) {
        diagonalise(about, 2);
        if (a < SOFT) {
            expand(about);
        }
        return a < SOFT;
    }

    SoftMode expand(Phase about) {
        landau.expand(u, diagonalise(about, 4), 4);
        b = hessian.cubicForm(u);
        c = landau.c4();
        return this;
    }

    /** Negative once the other well, at s = −2b/c, has sunk through the plane. */
    double margin() {
        return a - b * b / (3 * c);
    }

    /** That well if it is near and below the plane, with the margin for its tangent-plane distance. */
    @Nullable
    TrialPhase nearWell() {
        double reach = -2 * b / c;
        return margin() < 0 && c > 0 && Math.abs(reach) < NEAR
                ? at(landau, Math.copySign(Math.max(LEAST_REACH, Math.abs(reach)), reach), margin())
                : null;
    }

    /** On either side, just beyond the other well of a quartic that has this curvature in each. */
    List<TrialPhase> starts() {
        double reach = Math.min(MAX_REACH, 1.1 * Math.sqrt(12 * Math.abs(a / c)));
        return List.of(at(landau, reach, 0), at(landau, -reach, 0));
    }

    /** The two wells at their common tangent, if they are near and the phase lies about between them. */
    List<TrialPhase> wells() {
        double centre = -b / c;
        double half = Math.sqrt(3 * centre * centre - 6 * a / c);
        return c > 0 && half < 2 * NEAR && Math.abs(centre) < 1.2 * half
                ? List.of(at(landau, centre - half, 0), at(landau, centre + half, 0))
                : List.of();
    }

    static TrialPhase at(Landau landau, double s, double distance) {
        return new TrialPhase(landau.relaxedPath(s), distance);
    }

    /** Sets a and its direction, and returns the axis nearest to that. */
    private int diagonalise(Phase about, int order) {
        phase.at(about.logT(), about.coordinates(), order);
        double determinant = hessian.update().determinant();
        int soft = hessian.softest();
        Arrays.fill(axis, 0);
        axis[soft] = 1;
        // The other eigenvalues come with the axis's share of the soft direction.
        a = determinant / hessian.nullVector(axis, u) * u[soft];
        return soft;
    }
}
