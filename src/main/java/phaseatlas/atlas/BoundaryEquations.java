package phaseatlas.atlas;

import static phaseatlas.equilibrium.solver.CriticalConditions.LOG_T;
import static phaseatlas.equilibrium.solver.CriticalConditions.PACKING;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import phaseatlas.equilibrium.EndPoint;
import phaseatlas.equilibrium.Stability;
import phaseatlas.equilibrium.solver.Blend;
import phaseatlas.equilibrium.solver.CriticalConditions;
import phaseatlas.equilibrium.solver.CriticalLines;
import phaseatlas.equilibrium.solver.Examiner;
import phaseatlas.equilibrium.solver.Hessian;
import phaseatlas.equilibrium.solver.Landau;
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

    /** Steps of the nested central differences, which grow so that each rises above the noise of the one inside. */
    private static final double SLOPE_STEP = 1e-4;

    private static final double BEND_STEP = 3e-3;
    private static final double JACOBIAN_STEP = 1e-4;

    /** A search for further phases ends this near the line's own. */
    private static final double OWN_RADIUS = 0.08;

    /** Rivals nearer than this leave the Jacobian too nearly singular for one-sided differences. */
    private static final double NEAR_CRITICAL = 0.5;

    private static final double DENSE = 0.25;

    /** The sine of the angle between the gradients of the two critical conditions. */
    private static final double CROSSING = 0.02;

    final Condition condition;
    private final Blend blend;
    private final CriticalConditions critical;
    private final TangentPlane plane;
    private final Phase rival;
    private final int width;
    private final double[] shifted = new double[3];
    private final double[] outer = new double[3];
    private final double[] residuals = new double[2];
    private final double[][] gradients = new double[3][3];
    private final double[] tangent = new double[3];
    private final double[] bendTangent = new double[3];
    private boolean delicate;

    BoundaryEquations(Mixture mixture, Condition condition) {
        this.condition = condition;
        blend = new Blend(mixture);
        critical = new CriticalConditions(blend);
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
    }

    @Override
    public double centralStep() {
        return condition.nested() ? JACOBIAN_STEP : delicate ? 1e-5 : critical.centralStep();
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
        if (condition == Condition.TRICRITICAL) {
            Landau landau = critical.expand(z, 5);
            f[2] = landau.c4();
            f[3] = landau.c5();
        } else {
            f[2] = test(condition.first, z);
            f[3] = test(condition.second, z);
        }
    }

    private double test(Condition.Test test, double[] z) {
        return switch (test) {
            case C4 -> critical.expand(z, 4).c4();
            case C5 -> critical.expand(z, 5).c5();
            case C4_SLOPE -> {
                pressureSlope(z, tangent);
                yield (critical.expand(along(z, SLOPE_STEP), 4).c4()
                                - critical.expand(along(z, -SLOPE_STEP), 4).c4())
                        / (2 * SLOPE_STEP);
            }
            case HEIGHT -> height(z, z, 0);
            case SECOND_HEIGHT -> height(z, z, 1);
            case HEIGHT_SLOPE -> {
                pressureSlope(z, tangent);
                yield (height(along(z, SLOPE_STEP), z, 0) - height(along(z, -SLOPE_STEP), z, 0)) / (2 * SLOPE_STEP);
            }
            case PRESSURE_SLOPE -> pressureSlope(z, tangent);
            // The slope test has just left the tangent here.
            case PRESSURE_BEND ->
                (pressureSlope(along(z, BEND_STEP), bendTangent) - pressureSlope(along(z, -BEND_STEP), bendTangent))
                        / (2 * BEND_STEP);
            case T_MIN -> z[LOG_T] - Math.log(blend.mixture().tMin());
            case AZEOTROPE -> {
                critical.softness(z, 2);
                yield critical.partition();
            }
            case COUNTED_PRESSURE -> critical.phase(z).pressure() / CriticalLines.COUNTED_PRESSURE - 1;
        };
    }

    private double[] along(double[] z, double step) {
        for (int i = 0; i < 3; i++) {
            outer[i] = z[i] + step * tangent[i];
        }
        return outer;
    }

    /** The height of a rival in z over the plane of a critical state. It is stationary in the rival's coordinates. */
    private double height(double[] state, double[] z, int index) {
        int at = RIVALS + index * width;
        plane.touch(critical.phase(state), 0);
        return plane.height(z[at], z[at + 1], width == 3 ? z[at + 2] : 0);
    }

    /** dp/ds along the critical line, whose unit tangent is left in {@code direction}. */
    private double pressureSlope(double[] z, double[] direction) {
        cross(z, direction);
        double length = norm(direction);
        double slope = 0;
        for (int i = 0; i < 3; i++) {
            direction[i] /= length;
            slope += direction[i] * gradients[2][i];
        }
        return slope;
    }

    /** The cross product of the gradients of both critical conditions. It vanishes where two critical lines cross. */
    double[] crossing(double[] z) {
        blend.place(zeta(z), lambda(z));
        double[] product = new double[3];
        cross(z, product);
        return product;
    }

    /** Whether two critical lines all but cross here, so that a slope along one of them is undefined. */
    boolean nearCrossing(double[] z) {
        double[] product = crossing(z);
        return norm(product) < CROSSING * norm(gradients[0]) * norm(gradients[1]);
    }

    private static double norm(double[] vector) {
        return Math.sqrt(vector[0] * vector[0] + vector[1] * vector[1] + vector[2] * vector[2]);
    }

    private void cross(double[] z, double[] product) {
        System.arraycopy(z, 0, shifted, 0, 3);
        for (int i = 0; i < 3; i++) {
            for (int side = -1; side <= 1; side += 2) {
                shifted[i] = z[i] + side * SLOPE_STEP;
                critical.evaluate(shifted, residuals);
                double pressure = critical.phase(shifted).pressure();
                for (int k = 0; k < 3; k++) {
                    double value = k < 2 ? residuals[k] : pressure;
                    gradients[k][i] = side < 0 ? value : (value - gradients[k][i]) / (2 * SLOPE_STEP);
                }
            }
            shifted[i] = z[i];
        }

        for (int i = 0; i < 3; i++) {
            int j = (i + 1) % 3;
            int k = (i + 2) % 3;
            product[i] = gradients[0][j] * gradients[1][k] - gradients[0][k] * gradients[1][j];
        }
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
        critical.softness(z, 2);
        return inRange && critical.otherwisePositive();
    }

    /** How the state that defines the line stands up, leaving aside the phases that coexist with it by definition. */
    Stability stability(double[] z) {
        if (!meaningful(z)) {
            return Stability.UNSTABLE;
        }
        critical.anchor(z);
        Landau landau = critical.expand(z, 6);
        boolean local = condition == Condition.TRICRITICAL
                ? landau.c6() > 0
                : condition.first == Condition.Test.C4 || landau.c4() > 0;
        plane.touch(critical.phase(z), OWN_RADIUS);
        for (int i = 0; i < condition.rivals; i++) {
            Hessian hessian = new Hessian(rival(z, i)).update();
            local &= width == 3 ? hessian.positive() : hessian.positiveAtFixedTilt();
            plane.exclude(rival, OWN_RADIUS);
        }
        if (!local) {
            return Stability.UNSTABLE;
        }
        boolean beaten = plane.search(List.of()).stream().anyMatch(other -> plane.beatenBy(other) && apart(z, other));
        return beaten || !counts(z) ? Stability.METASTABLE : Stability.STABLE;
    }

    /** The critical phase is so flat that the line's own tolerance can leave a dent right beside it. */
    private boolean apart(double[] z, Rival other) {
        return TangentPlane.separation(
                        critical.phase(z), rival.at(z[LOG_T], other.packing(), other.share(), other.theta(), 1))
                > OWN_RADIUS;
    }

    /** Only the hottest end point of a piece decides whether it counts, and that is an upper one. */
    private boolean counts(double[] z) {
        if (condition != Condition.END_POINT_AT_T_MIN) {
            return true;
        }
        return new Examiner(blend, critical).kind(z, rivals(z).get(0)) == EndPoint.Kind.UCEP;
    }
}
