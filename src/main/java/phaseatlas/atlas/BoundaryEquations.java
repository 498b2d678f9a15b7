package phaseatlas.atlas;

import static phaseatlas.equilibrium.solver.CriticalConditions.LOG_T;
import static phaseatlas.equilibrium.solver.CriticalConditions.PACKING;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import phaseatlas.equilibrium.solver.Blend;
import phaseatlas.equilibrium.solver.CriticalConditions;
import phaseatlas.equilibrium.solver.CriticalLines;
import phaseatlas.equilibrium.solver.Phase;
import phaseatlas.equilibrium.solver.Rival;
import phaseatlas.equilibrium.solver.TangentPlane;
import phaseatlas.fluid.Mixture;
import phaseatlas.numerics.Equations;

/**
 * The equations of one {@link Condition}. The unknowns are the critical state, then artanh ζ and a stretched λ, then
 * the coordinates of each coexisting phase. In these the lines are smooth even where they have cusps on the map. Not
 * thread-safe.
 */
final class BoundaryEquations implements Equations {
    private static final int ZETA = 3;
    private static final int LAMBDA = 4;
    private static final int RIVALS = 5;

    /** λ acts through λ/T, so below about this T it is measured in units of T. */
    private static final double STRETCH = 0.2;

    /** For tests that are differences themselves, and so carry more noise. */
    private static final double JACOBIAN_STEP = 1e-4;

    /** Rivals nearer than this leave the Jacobian too nearly singular for one-sided differences. */
    private static final double NEAR_CRITICAL = 0.5;

    /** So do potentials this uncertain, if a test is a difference already. */
    private static final double NOISY = 1e-13;

    /** Above the critical packing. */
    private static final double DENSE = 0.25;

    final Condition condition;
    final Blend blend;
    final CriticalConditions critical;
    private final CriticalTangent tangent;
    private final TangentPlane plane;
    private final Phase rival;
    private final int width;

    private boolean delicate;
    private boolean noisy;

    /** The critical state and mixture at which the tangent was last taken. A rival's coordinates do not move it. */
    private final double[] tangentAt = new double[RIVALS];

    BoundaryEquations(Mixture mixture, Condition condition) {
        this.condition = condition;
        blend = new Blend(mixture);
        critical = new CriticalConditions(blend);
        tangent = new CriticalTangent(critical);
        plane = new TangentPlane(blend);
        rival = new Phase(blend);
        width = blend.fractionates() ? 3 : 2;
    }

    /** The unknowns for a critical state of the mixture at (ζ, λ) and its rivals. */
    double[] pack(double[] state, double zeta, double lambda, List<Rival> rivals) {
        double[] z = Arrays.copyOf(state, unknowns());
        z[ZETA] = Math.log((1 + zeta) / (1 - zeta)) / 2;
        z[LAMBDA] = (lambda - blend.zeroKelvinLambda(zeta)) / stretch(z[LOG_T], zeta);
        for (int i = 0; i < condition.rivals; i++) {
            Rival other = rivals.get(i);
            System.arraycopy(
                    new double[] {other.packing(), other.share(), other.theta()}, 0, z, RIVALS + i * width, width);
        }
        return z;
    }

    List<Rival> rivals(double[] z) {
        return IntStream.range(0, condition.rivals)
                .mapToObj(i -> rival(z, i))
                .map(other -> new Rival(other.packing(), other.share(), other.theta(), 0))
                .toList();
    }

    /** The same state with its rivals in the other order. */
    double[] swapped(double[] z) {
        List<Rival> rivals = new ArrayList<>(rivals(z));
        Collections.reverse(rivals);
        return pack(z, zeta(z), lambda(z), rivals);
    }

    /** Whether the critical phase is clearly denser than a pure fluid's. */
    boolean dense(double[] z) {
        return z[PACKING] > blend.criticalPacking() + DENSE;
    }

    double zeta(double[] z) {
        return 1 - 2 / (Math.exp(2 * z[ZETA]) + 1);
    }

    double lambda(double[] z) {
        double zeta = zeta(z);
        return blend.zeroKelvinLambda(zeta) + z[LAMBDA] * stretch(z[LOG_T], zeta);
    }

    /** How far λ lies above the zero-kelvin line. */
    double aboveZeroKelvin(double[] z) {
        return z[LAMBDA] * stretch(z[LOG_T], zeta(z));
    }

    /** T in units of the mean of both attractions, which is the same for a mixture and its mirror image. */
    double warmth(double[] z) {
        return Math.exp(z[LOG_T]) * (1 - zeta(z));
    }

    private static double stretch(double logT, double zeta) {
        double warmth = Math.exp(logT) * (1 - zeta);
        return warmth / (warmth + STRETCH);
    }

    BoundaryPoint point(double[] z) {
        return new BoundaryPoint(zeta(z), lambda(z), phase(z).state());
    }

    /** The critical phase, valid until the next call. */
    Phase phase(double[] z) {
        blend.place(zeta(z), lambda(z));
        return critical.phase(z);
    }

    @Override
    public int unknowns() {
        return RIVALS + condition.rivals * width;
    }

    @Override
    public void anchor(double[] z) {
        delicate = closest(z) < NEAR_CRITICAL;
        critical.anchor(z);
        noisy = critical.phase(z).potentialNoise() > NOISY;
        tangentAt[0] = Double.NaN;
    }

    @Override
    public double centralStep() {
        if (condition.nested()) {
            return delicate || noisy ? JACOBIAN_STEP : 0;
        }
        return delicate ? 1e-5 : critical.centralStep();
    }

    @Override
    public double forwardStep() {
        return condition.nested() ? JACOBIAN_STEP / 10 : critical.forwardStep();
    }

    @Override
    public double noiseFloor() {
        return condition.nested() || delicate ? 1e-4 : 1e-6;
    }

    @Override
    public void evaluate(double[] z, double[] f) {
        blend.place(zeta(z), lambda(z));
        critical.evaluate(z, f);
        for (int i = 0; i < condition.rivals; i++) {
            for (int k = 0; k < width; k++) {
                f[RIVALS - 1 + i * width + k] =
                        rival(z, i).potential(k) - critical.phase(z).potential(k);
            }
        }
        f[2] = test(condition.first, z);
        f[3] = test(condition.second, z);
    }

    private double test(Condition.Test test, double[] z) {
        return switch (test) {
            case C4 -> critical.expand(z, 4).c4();
            case C5 -> critical.expand(z, 5).c5();
            case C4_SLOPE -> slope(z, state -> critical.expand(state, 4).c4());
            case HEIGHT -> height(z, z, 0);
            case SECOND_HEIGHT -> height(z, z, 1);
            case HEIGHT_SLOPE -> slope(z, state -> height(state, z, 0));
            case PRESSURE_SLOPE -> tangent.pressureSlope(z);
            case PRESSURE_BEND -> tangent.pressureBend(z);
            case T_MIN -> z[LOG_T] - Math.log(blend.mixture().tMin());
            case AZEOTROPE -> {
                critical.softness(z, 2);
                yield critical.partition();
            }
            case COUNTED_PRESSURE -> critical.phase(z).pressure() / CriticalLines.COUNTED_PRESSURE - 1;
        };
    }

    private double slope(double[] z, ToDoubleFunction<double[]> function) {
        if (!Arrays.equals(z, 0, RIVALS, tangentAt, 0, RIVALS)) {
            tangent.pressureSlope(z);
            System.arraycopy(z, 0, tangentAt, 0, RIVALS);
        }
        return tangent.slope(z, function);
    }

    /** The height of a rival in z over the plane of a critical state. It is stationary in the rival's coordinates. */
    private double height(double[] state, double[] z, int index) {
        int at = RIVALS + index * width;
        plane.touch(critical.phase(state), 0);
        return plane.height(z[at], z[at + 1], width == 3 ? z[at + 2] : 0);
    }

    /** The tangent of the critical line, for the mixture at z. */
    CriticalTangent tangent(double[] z) {
        blend.place(zeta(z), lambda(z));
        return tangent;
    }

    private Phase rival(double[] z, int index) {
        int at = RIVALS + index * width;
        return rival.at(z[LOG_T], z[at], z[at + 1], width == 3 ? z[at + 2] : 0, 2);
    }

    /** The separation of the two most alike of the line's phases. */
    double closest(double[] z) {
        Phase parent = phase(z);
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < condition.rivals; i++) {
            least = Math.min(least, TangentPlane.separation(parent, rival(z, i)));
        }
        if (condition.rivals == 2) {
            Phase first = new Phase(blend).at(z[LOG_T], z[RIVALS], z[RIVALS + 1], width == 3 ? z[RIVALS + 2] : 0, 1);
            least = Math.min(least, TangentPlane.separation(first, rival(z, 1)));
        }
        return least;
    }

    /** Whether the critical phase is stable in every direction but its soft one, and inside the model's range. */
    boolean meaningful(double[] z) {
        Phase phase = phase(z);
        boolean inRange = phase.inRange() && !blend.crushed(phase.pressure());
        for (int i = 0; i < condition.rivals; i++) {
            inRange &= rival(z, i).inRange();
        }
        critical.softness(z, 2);
        return inRange && critical.otherwisePositive();
    }
}
