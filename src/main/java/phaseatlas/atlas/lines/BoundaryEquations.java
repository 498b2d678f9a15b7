package phaseatlas.atlas.lines;

import static phaseatlas.critical.CriticalConditions.LOGIT_ETA;
import static phaseatlas.critical.CriticalConditions.LOGIT_PHI;
import static phaseatlas.critical.CriticalConditions.LOG_T;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import phaseatlas.atlas.BoundaryPoint;
import phaseatlas.coexistence.EqualPotentials;
import phaseatlas.critical.CriticalConditions;
import phaseatlas.critical.CriticalLines;
import phaseatlas.equilibrium.States;
import phaseatlas.fluid.BadInputException;
import phaseatlas.fluid.Mixture;
import phaseatlas.numerics.CurveEquations;
import phaseatlas.stability.TangentPlane;
import phaseatlas.stability.TrialPhase;
import phaseatlas.thermo.Phase;
import phaseatlas.thermo.ReducedMixture;

/**
 * The equations of one {@link Condition}. The unknowns are the critical state, then artanh ζ and a stretched λ, then
 * the coordinates of each coexisting phase. In these the lines are smooth even where they have cusps on the map. Not
 * thread-safe.
 */
final class BoundaryEquations implements CurveEquations {
    private static final int ZETA = 3;
    private static final int LAMBDA = 4;
    private static final int TRIAL_PHASES = 5;

    /** Counted from the start of a trial phase. */
    private static final int OTHER_LOGIT_ETA = 0;

    private static final int OTHER_LOGIT_PHI = 1;
    private static final int OTHER_THETA = 2;

    /** The rows of the residuals, after the two critical conditions. */
    private static final int FIRST_TEST = 2;

    private static final int SECOND_TEST = 3;
    private static final int POTENTIALS = 4;

    /** The logit η that stands for close packing. About there a diagram takes a line to be unbounded. */
    static final double CLOSE_PACKED = 13;

    /** λ acts through λ/T, so below about this T it is measured in units of T. */
    private static final double STRETCH = 0.2;

    /** For tests that are differences themselves, and so carry more noise. */
    private static final double JACOBIAN_STEP = 1e-4;

    private static final double PLAIN_STEP = 1e-5;

    /** Trial phases nearer than this leave the Jacobian too nearly singular for one-sided differences. */
    private static final double NEAR_CRITICAL = 0.5;

    /** So do potentials this uncertain, if a test is a difference already. */
    private static final double NOISY = 1e-13;

    /** A state counts as inside a limit of pressure up to this many times it, so that a line can run along the limit. */
    private static final double BEYOND = 1.001;

    /** Above the critical logit η. */
    private static final double DENSE = 0.25;

    final Condition condition;
    final ReducedMixture reduced;
    final CriticalConditions critical;
    private final CriticalTangent tangent;
    private final TangentPlane tangentPlane;
    private final Phase[] others;

    /** The coordinates of a coexisting phase, which are as many as the potentials that it shares. */
    private final int moments;

    private final double coldExponent;
    private final double sizeFactor;
    private Differences differences = Differences.QUICK;
    private boolean delicate;
    private boolean noisy;
    private double placedLogT = Double.NaN;
    private double placedZeta;
    private double placedLambda;

    /** The critical state and mixture at which the tangent was last taken. A trial phase's coordinates do not move it. */
    private final double[] tangentAt = new double[TRIAL_PHASES];

    BoundaryEquations(Mixture mixture, Condition condition) {
        this.condition = condition;
        reduced = new ReducedMixture(mixture);
        critical = new CriticalConditions(reduced);
        tangent = new CriticalTangent(critical);
        tangentPlane = new TangentPlane(reduced);
        others = IntStream.range(0, condition.trialPhases)
                .mapToObj(i -> reduced.newPhase())
                .toArray(Phase[]::new);
        moments = reduced.fractionates() ? 3 : 2;
        // A fitted model is not followed into the cold, where its exponent would hold.
        coldExponent = reduced.validity.limited() ? 1 : reduced.asymptotes.coldExponent();
        sizeFactor = 1 - mixture.xi();
    }

    /** The unknowns for a critical state of the mixture at (ζ, λ) and its trial phases. */
    double[] pack(double[] state, double zeta, double lambda, List<TrialPhase> trialPhases) {
        double[] z = Arrays.copyOf(state, unknowns());
        z[ZETA] = Math.log((1 + zeta) / (1 - zeta)) / 2;
        z[LAMBDA] = (lambda - reduced.zeroKelvinLambda(zeta)) / stretch(z);
        for (int i = 0; i < condition.trialPhases; i++) {
            TrialPhase other = trialPhases.get(i);
            z[start(i) + OTHER_LOGIT_ETA] = other.logitEta();
            z[start(i) + OTHER_LOGIT_PHI] = other.logitPhi();
            if (reduced.fractionates()) {
                z[start(i) + OTHER_THETA] = other.theta();
            }
        }
        return z;
    }

    List<TrialPhase> trialPhases(double[] z) {
        return IntStream.range(0, condition.trialPhases)
                .mapToObj(i -> coordinates(z, i))
                .toList();
    }

    /** The same state with the components exchanged, for a family that is its own mirror image. */
    double[] mirrored(double[] z) {
        place(z);
        double[] image = z.clone();
        image[LOG_T] -= Math.log(reduced.criticalTemperature(2));
        image[LOGIT_PHI] = -z[LOGIT_PHI];
        image[ZETA] = -z[ZETA];
        for (int i = 0; i < condition.trialPhases; i++) {
            image[start(i) + OTHER_LOGIT_PHI] *= -1;
        }
        return image;
    }

    /** The same state with its trial phases in the other order. */
    double[] swapped(double[] z) {
        List<TrialPhase> trialPhases = new ArrayList<>(trialPhases(z));
        Collections.reverse(trialPhases);
        return pack(z, zeta(z), lambda(z), trialPhases);
    }

    /** Whether the critical phase is clearly denser than a pure fluid's. */
    boolean dense(double[] z) {
        return z[LOGIT_ETA] > reduced.criticalLogitEta() + DENSE;
    }

    double zeta(double[] z) {
        return 1 - 2 / (Math.exp(2 * z[ZETA]) + 1);
    }

    double lambda(double[] z) {
        return reduced.zeroKelvinLambda(zeta(z)) + aboveZeroKelvin(z);
    }

    /** How far λ lies above the zero-kelvin line. */
    double aboveZeroKelvin(double[] z) {
        return z[LAMBDA] * stretch(z);
    }

    /** kT in units of the mean of both attractions, which is the same for a mixture and its mirror image. */
    double scaledTemperature(double[] z) {
        return Math.exp(coldExponent * z[LOG_T]) * (1 - zeta(z)) * sizeFactor;
    }

    private double stretch(double[] z) {
        double scaled = scaledTemperature(z);
        return scaled / (scaled + STRETCH);
    }

    /** Moves the mixture to z. A difference moves one unknown at a time, and most of them leave it where it is. */
    private void place(double[] z) {
        if (z[LOG_T] != placedLogT || z[ZETA] != placedZeta || z[LAMBDA] != placedLambda) {
            placedLogT = z[LOG_T];
            placedZeta = z[ZETA];
            placedLambda = z[LAMBDA];
            reduced.place(zeta(z), lambda(z));
        }
    }

    BoundaryPoint point(double[] z) {
        return new BoundaryPoint(zeta(z), lambda(z), States.of(phase(z)));
    }

    /** The critical phase, valid until the next call. */
    Phase phase(double[] z) {
        place(z);
        return critical.phase(z);
    }

    void use(Differences chosen) {
        differences = chosen;
        tangent.use(chosen);
        tangentAt[LOG_T] = Double.NaN;
    }

    @Override
    public int unknowns() {
        return TRIAL_PHASES + condition.trialPhases * moments;
    }

    @Override
    public void anchor(double[] z) {
        delicate = closest(z) < NEAR_CRITICAL;
        critical.anchor(z);
        noisy = critical.phase(z).potentialNoise() > NOISY || condition.first == Condition.Test.NEARLY_PURE;
        tangentAt[LOG_T] = Double.NaN;
        if (condition == Condition.CROSSING) {
            tangent(z).pivot();
        }
    }

    @Override
    public double centralStep() {
        if (differences != Differences.QUICK) {
            return differences.outer * (condition.nested() ? JACOBIAN_STEP : PLAIN_STEP);
        }
        if (condition.nested()) {
            return delicate || noisy ? JACOBIAN_STEP : 0;
        }
        return delicate ? PLAIN_STEP : critical.centralStep();
    }

    @Override
    public double forwardStep() {
        return condition.nested() ? JACOBIAN_STEP / 10 : critical.forwardStep();
    }

    @Override
    public double noiseFloor() {
        return differences != Differences.QUICK ? 1e-3 : condition.nested() || delicate ? 1e-4 : 1e-6;
    }

    @Override
    public void evaluate(double[] z, double[] f) {
        place(z);
        critical.evaluate(z, f);
        for (int i = 0; i < condition.trialPhases; i++) {
            EqualPotentials.subtractPotentials(
                    trialPhase(z, i), critical.phase(z), moments, f, POTENTIALS + i * moments);
        }
        f[FIRST_TEST] = test(condition.first, z);
        f[SECOND_TEST] = test(condition.second, z);
    }

    private double test(Condition.Test test, double[] z) {
        return switch (test) {
            case C4 -> critical.expand(z, 4).c4();
            case C5 -> critical.expand(z, 5).c5();
            case C4_SLOPE ->
                tangent(z).slope(z, state -> critical.expand(state, 4).c4());
            case DISTANCE -> distance(z, z, 0);
            case SECOND_DISTANCE -> distance(z, z, 1);
            case DISTANCE_SLOPE -> tangent(z).slope(z, state -> distance(state, z, 0));
            case PRESSURE_SLOPE -> tangent(z).pressureSlope();
            case PRESSURE_TURN ->
                tangent(z).pressureSlope()
                        * tangent.clarity()
                        / critical.phase(z).idealPressure();
            case PRESSURE_BEND -> tangent(z).pressureBend(z);
            case T_MIN -> z[LOG_T] - logOf(reduced::tMin);
            case AZEOTROPE -> {
                critical.smallestEigenvalue(z, 2);
                yield critical.partition();
            }
            case COUNTED_PRESSURE -> Math.log(critical.phase(z).pressure()) - logOf(reduced::countedPressure);
            case PRESSURE_LIMIT -> Math.log(critical.phase(z).pressure()) - logOf(reduced::pressureLimit);
            case CLOSE_PACKED -> z[LOGIT_ETA] - CLOSE_PACKED;
            case NEARLY_PURE -> Math.abs(z[LOGIT_PHI]) - CriticalLines.NEARLY_PURE;
            case LIQUID -> z[LOGIT_ETA] - reduced.liquidLogitEta(z[LOGIT_PHI]);
            case DENSITY_SLOPE -> tangent(z).crossing()[LOGIT_ETA];
            case CROSSING -> tangent(z).crossing(true);
            case SECOND_CROSSING -> tangent(z).crossing(false);
        };
    }

    /** Of a limit that follows component 2's critical point. NaN where a typed equation gives it none. */
    private static double logOf(DoubleSupplier limit) {
        try {
            return Math.log(limit.getAsDouble());
        } catch (BadInputException noCriticalPoint) {
            return Double.NaN;
        }
    }

    /** Of a trial phase in z, from the tangent plane of a critical state. It is stationary in that phase's coordinates. */
    private double distance(double[] state, double[] z, int index) {
        tangentPlane.touch(critical.phase(state));
        return tangentPlane.distance(coordinates(z, index));
    }

    /** The tangent of the critical line, for the mixture at z. */
    CriticalTangent tangent(double[] z) {
        place(z);
        if (!Arrays.equals(z, 0, TRIAL_PHASES, tangentAt, 0, TRIAL_PHASES)) {
            tangent.at(z);
            System.arraycopy(z, 0, tangentAt, 0, TRIAL_PHASES);
        }
        return tangent;
    }

    private int start(int index) {
        return TRIAL_PHASES + index * moments;
    }

    private TrialPhase coordinates(double[] z, int index) {
        int at = start(index);
        return new TrialPhase(
                new double[] {
                    z[at + OTHER_LOGIT_ETA], z[at + OTHER_LOGIT_PHI], reduced.fractionates() ? z[at + OTHER_THETA] : 0
                },
                0);
    }

    /** Ready for second derivatives, and valid until the next call with that index. */
    Phase trialPhase(double[] z, int index) {
        TrialPhase at = coordinates(z, index);
        return others[index].at(z[LOG_T], at.coordinates(), 2);
    }

    /** The separation of the two most alike of the line's phases. */
    double closest(double[] z) {
        Phase parent = phase(z);
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < condition.trialPhases; i++) {
            least = Math.min(least, parent.separation(trialPhase(z, i)));
        }
        if (condition.trialPhases == 2) {
            least = Math.min(least, trialPhase(z, 0).separation(trialPhase(z, 1)));
        }
        return least;
    }

    /** Whether the critical phase is stable in every direction but its soft one, and inside the model's range. */
    boolean meaningful(double[] z) {
        Phase phase = phase(z);
        boolean inRange = phase.inRange()
                && phase.pressure() < BEYOND * reduced.validity.highestPressure()
                && !reduced.abovePressureLimit(phase.pressure() / BEYOND)
                && (!reduced.validity.limited() || z[LOG_T] >= logOf(reduced::coldest));
        for (int i = 0; i < condition.trialPhases; i++) {
            inRange &= trialPhase(z, i).inRange();
        }
        critical.smallestEigenvalue(z, 2);
        return inRange && critical.otherwisePositive();
    }
}
