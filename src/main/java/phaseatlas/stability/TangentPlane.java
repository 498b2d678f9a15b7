package phaseatlas.stability;

import org.jspecify.annotations.Nullable;
import phaseatlas.thermo.Densities;
import phaseatlas.thermo.Hessian;
import phaseatlas.thermo.Landau;
import phaseatlas.thermo.Phase;
import phaseatlas.thermo.ReducedMixture;

/**
 * The plane that touches ψ at a parent phase, and descents to the minima of the tangent-plane distance by a damped
 * Newton method. {@link StabilityAnalysis} says where they start. Not thread-safe.
 */
public final class TangentPlane {
    private static final int MAX_ITERATIONS = 120;
    private static final int CAREFUL_ITERATIONS = 500;
    private static final int MAX_HALVINGS = 12;

    /** The tangent-plane distance is stationary at a minimum, so this leaves it exact to rounding. */
    private static final double LAST_STEP = 1e-6;

    /** Short enough not to leap a barrier. */
    private static final double MAX_STEP = 1.5;

    /** A trial phase's basin reaches a third of the way to the parent, so no step covers much more of that way. */
    private static final double APPROACH = 0.36;

    /** Only a step this short may go uphill. */
    private static final double CORNER = 0.1;

    /** Beyond this a coordinate is a logarithm that enters linearly, and may take any step. */
    private static final double DILUTE = 3;

    /** But it grows by at most this factor, which halving can undo. */
    private static final double MAX_GROWTH = 1000;

    private static final double CANCELLING = 8 * Math.ulp(1.0);

    /** Below this logit η a phase is best found afresh from the ideal gas. */
    private static final double GASEOUS = -8;

    /** This far below the critical logit η a phase is clearly a gas. */
    private static final double GAS_MARGIN = 2;

    /** Up to this far below it, the ideal gas is a fair guess. */
    private static final double IDEAL_MARGIN = 1.5;

    /** A liquid starts at least this far above the critical logit η, since it may exist only as a solution. */
    private static final double LIQUID = 0.8;

    /** A descent that needs more steps than this is caught in a curved valley or on a spinodal, and goes on with care. */
    private static final int PATIENCE = 25;

    /** Where the surface is not convex, the least stiffness against compression that it then takes. An ideal gas has 1. */
    private static final double LEAST_STIFFNESS = 0.1;

    /** And its least step off a ridge, on which a symmetric mixture's descent would otherwise stay. */
    private static final double OFF_RIDGE = 0.02;

    /** With potentials this uncertain, as below T = 1e-7, no descent can be expected to come to rest. */
    private static final double COARSE = 1e-8;

    /** A descent that rounding stops within this stride of the bottom has arrived. */
    private static final double STALLED = 1e-3;

    /** A descent that comes this near a trial phase already found would only find it again. */
    private static final double SAME_TRIAL_PHASE = 0.1;

    /** How well a start's density is settled, and the most that one step may take off the repulsion. */
    private static final double SETTLED = 0.15;

    private static final double LEAST_SHRINK = 0.25;

    private final ReducedMixture reduced;
    private final Phase trial;
    private final Hessian hessian;
    private final Densities densities;

    private final double[] potentials = new double[3];
    private final double[] excess = new double[3];
    private final double[] point = new double[3];
    private final double[] step = new double[3];
    private final KnownPhases known;
    private int unsettled;
    private boolean compressed;

    /** The length of the last Newton step, on the scale of {@link #separation}. */
    private double stride;

    private double logT;
    private double parentLogitEta;
    private double pressure;
    private double noise;

    public TangentPlane(ReducedMixture reduced) {
        this(reduced, StabilityAnalysis.RESOLUTION);
    }

    TangentPlane(ReducedMixture reduced, double resolution) {
        this.reduced = reduced;
        trial = reduced.newPhase();
        hessian = new Hessian(trial);
        densities = new Densities(reduced);
        known = new KnownPhases(resolution);
    }

    /** Lays the plane on a parent, which has no trial phase within a radius. */
    public void touch(Phase parent, double radius) {
        logT = parent.logT();
        parentLogitEta = parent.logitEta();
        pressure = parent.pressure();
        noise = parent.pressureNoise();
        for (int k = 0; k < 3; k++) {
            potentials[k] = parent.potential(k);
        }
        known.clear();
        exclude(parent, radius);
    }

    /** Names a further phase on the plane, such as one that coexists with the parent. */
    void exclude(Phase phase, double radius) {
        known.add(phase, radius, true);
    }

    /** Names a minimum that later descents need not find again. */
    void remember(TrialPhase minimum) {
        trial.at(logT, minimum.logitEta(), minimum.logitPhi(), minimum.theta(), 1);
        known.add(trial, SAME_TRIAL_PHASE * Math.min(1, known.fromParent(trial)), false);
    }

    /** Lets descents come as near to the phases on the plane as can be resolved. */
    void narrow() {
        known.narrow();
    }

    /** How many descents so far have stopped above the plane without reaching a minimum. */
    int unsettled() {
        return unsettled;
    }

    /** How far rounding can move a trial phase's tangent-plane distance. */
    double noise(TrialPhase trialPhase) {
        trial.at(logT, trialPhase.logitEta(), trialPhase.logitPhi(), trialPhase.theta(), 1);
        return 2 * (noise + trial.pressureNoise()) + cancellation();
    }

    /** A huge logit φ or tilt enters the potentials, and cancels only in their sum. */
    private double cancellation() {
        return CANCELLING * trial.idealPressure() * (Math.max(0, trial.logitPhi()) + trial.x * Math.abs(trial.theta()));
    }

    /** Whether a trial phase is so thin that it is best found afresh from the ideal gas. */
    static boolean nearlyIdeal(TrialPhase trialPhase) {
        return trialPhase.logitEta() < GASEOUS;
    }

    /** The minimum next to another state's trial phase, or null if the descent ends in a known phase. */
    @Nullable
    TrialPhase follow(TrialPhase trialPhase) {
        if (nearlyIdeal(trialPhase)) {
            return vapour();
        }
        // Next to the pole a stale density is so far up the wall that the first steps would lose the fraction.
        return reduced.fractionates() && trialPhase.logitEta() > DILUTE
                ? liquid(trialPhase.logitPhi(), trialPhase.theta())
                : descend(trialPhase.logitEta(), trialPhase.logitPhi(), trialPhase.theta());
    }

    /** The minimum that the ideal gas at these potentials leads to. */
    @Nullable
    TrialPhase vapour() {
        double log1 = potentials[0];
        double log2 = reduced.size * (potentials[0] + potentials[1]);
        double theta = reduced.fractionates() ? potentials[2] + reduced.sizeSpread * log2 / reduced.size : 0;
        // Any ideal gas of this tilt shows how the tilt enters the potential.
        trial.at(logT, -1000, 0, theta, 1);
        double logitPhi = log2 - log1 - (reduced.size * (trial.potential(0) + trial.potential(1)) - trial.potential(0));
        double logDensity = log1 + Math.max(logitPhi, 0) + Math.log(1 + Math.exp(-Math.abs(logitPhi)));
        double densest = reduced.criticalLogitEta(logitPhi) - IDEAL_MARGIN;
        compressed = logDensity > densest;
        return descend(Math.min(logDensity, densest), logitPhi, theta);
    }

    /**
     * After {@link #vapour}: the minimum that an all but pure gas leads to, if the ideal gas was too dense to mean
     * anything. Pressure raises a heavy component's fugacity so far that the ideal gas is full of it.
     */
    @Nullable
    TrialPhase compressedGas(double logitPhi) {
        double logitEta = compressed && pressure > 0
                ? densities.lightest(new Densities.Place(logT, Math.log(pressure), logitPhi), SETTLED)
                : Double.NaN;
        return logitEta < reduced.criticalLogitEta(logitPhi) + LIQUID ? descend(logitEta, logitPhi, 0) : null;
    }

    /** Settles the density first, from the dense side, so that the descent starts inside the liquid's own basin. */
    @Nullable
    TrialPhase liquid(double logitPhi, double theta) {
        double leastLiquid = reduced.criticalLogitEta(logitPhi) + LIQUID;
        if (reduced.validity.limited()) {
            // There the dense side belongs to an artificial liquid.
            double ordinary = ordinaryLiquid(logitPhi);
            return descend(ordinary > leastLiquid ? ordinary : leastLiquid + 1, logitPhi, theta);
        }
        double logitEta = Math.max(parentLogitEta, leastLiquid + 1);
        for (int i = 0; i < MAX_HALVINGS && logitEta > leastLiquid; i++) {
            distance(logitEta, logitPhi, theta);
            double stiffness = hessian.compression();
            double gradient = trial.meanSize * trial.gap * work();
            // The repulsion grows about as this power of e^logit η, in which Newton's step is then exact.
            double power = trial.poleOrder();
            double change =
                    stiffness > 0 ? Math.log(Math.max(LEAST_SHRINK, 1 - power * gradient / stiffness)) / power : 1;
            logitEta = Math.max(leastLiquid, logitEta + Math.min(change, 2));
            if (Math.abs(change) < SETTLED || (reduced.truncated() && logitEta > DILUTE)) {
                break;
            }
        }
        return descend(logitEta, logitPhi, theta);
    }

    /** Logit η of the liquid at the parent's pressure, or NaN. */
    private double ordinaryLiquid(double logitPhi) {
        return densities.densest(new Densities.Place(logT, Math.log(Math.max(0, pressure)), logitPhi), SETTLED);
    }

    /**
     * An artificial liquid is no trial phase, so that it changes no type. Only where a cold, heavy component has no
     * other liquid does it stand in for that, against a gas, whose stability then cannot be shown.
     */
    private boolean standsIn() {
        return parentLogitEta < reduced.criticalLogitEta(trial.logitPhi()) + LIQUID
                && Double.isNaN(ordinaryLiquid(trial.logitPhi()));
    }

    /** The distance of a phase that was found on another plane, without following it. */
    public double distance(TrialPhase trialPhase) {
        return distance(trialPhase.logitEta(), trialPhase.logitPhi(), trialPhase.theta());
    }

    /** The tangent-plane distance of any phase. */
    public double distance(double logitEta, double logitPhi, double theta) {
        trial.at(logT, logitEta, logitPhi, theta, 2);
        for (int k = 0; k < 3; k++) {
            excess[k] = trial.potential(k) - potentials[k];
        }
        return trial.idealPressure() * trial.meanSize * work() - trial.pressure() + pressure;
    }

    /** The excess potentials summed over the trial phase's moments, per unit of η. */
    private double work() {
        return excess[0] + trial.phi2 * excess[1] + trial.massMoment * excess[2];
    }

    /**
     * The minimum below a start, or null if the descent ends in a known phase. One that does not converge is counted,
     * and gives null too, unless it has sunk below the plane: that proves the parent unstable, minimum or not.
     * Beyond the range of a truncated model there may be no minimum, so there it is not counted.
     */
    public @Nullable TrialPhase descend(double logitEta, double logitPhi, double theta) {
        point[0] = logitEta;
        point[1] = logitPhi;
        point[2] = reduced.fractionates() ? theta : 0;
        double distance = distance(point[0], point[1], point[2]);
        double before = distance;
        TrialPhase ordinary = null;
        boolean limited = reduced.validity.limited();
        boolean arrived = false;
        boolean careful = false;
        for (int iteration = 0;
                iteration < (careful && trial.inRange() ? CAREFUL_ITERATIONS : MAX_ITERATIONS);
                iteration++) {
            double rounding = noise + trial.pressureNoise() + 2 * cancellation();
            double clearance = known.clearance(trial, distance < -2 * rounding);
            if (!Double.isFinite(distance) || clearance < 0) {
                return null;
            }
            careful |= iteration >= PATIENCE && trial.inRange();
            boolean convex = newtonStep(false);
            if (limited && trial.artificial()) {
                // Any ordinary liquid below the plane shows that the parent is beaten, though it is no minimum.
                if (ordinary != null || !standsIn()) {
                    return ordinary;
                }
                limited = false;
            } else if (limited && distance < -2 * rounding && hessian.compression() > 0) {
                ordinary = new TrialPhase(point[0], point[1], point[2], distance);
            }
            if (careful && !convex) {
                newtonStep(true);
            }
            arrived = convex && stride < STALLED;
            double length = 0;
            double damping = Math.min(1, APPROACH * clearance / stride);
            for (int i = 0; i < 3; i++) {
                length = Math.max(length, Math.abs(step[i]) / Math.max(1, Math.abs(point[i])));
                damping = Math.min(damping, allowed(i) / Math.abs(step[i]));
            }
            if (convex && length < LAST_STEP + 10 * trial.potentialNoise()) {
                for (int i = 0; i < 3; i++) {
                    point[i] += step[i];
                }
                arrived = true;
                break;
            }
            // Measuring against the last two distances lets a step cut the corner of a curved valley.
            double ceiling = (convex && stride < CORNER ? Math.max(distance, before) : distance) + rounding;
            before = distance;
            int halvings = 0;
            do {
                distance = distance(
                        point[0] + damping * step[0], point[1] + damping * step[1], point[2] + damping * step[2]);
                distance = careful && !(distance + cancellation() <= ceiling) ? settle(distance) : distance;
                damping /= 2;
            } while (!(distance + cancellation() <= ceiling) && ++halvings < MAX_HALVINGS);
            if (halvings < MAX_HALVINGS) {
                point[0] = trial.logitEta();
                point[1] = trial.logitPhi();
                point[2] = trial.theta();
                continue;
            }
            distance = distance(point[0], point[1], point[2]);
            if (arrived || careful || !trial.inRange()) {
                break;
            }
            careful = true;
        }
        TrialPhase end = new TrialPhase(point[0], point[1], point[2], distance);
        if (arrived || distance < -noise(end)) {
            return end;
        }
        unsettled += trial.potentialNoise() < COARSE && trial.inRange() ? 1 : 0;
        return null;
    }

    /** Returns to the bottom of a narrow valley that a straight step has left, along the stiffer of η and φ. */
    private double settle(double distance) {
        for (int i = 0; i < 3; i++) {
            double[][] h = hessian.update().entries;
            int stiff = h[0][0] > h[1][1] ? 0 : 1;
            double change = -trial.meanSize * Hessian.dot(hessian.moments[stiff], excess) / Math.abs(h[stiff][stiff]);
            change = Math.max(-CORNER, Math.min(CORNER, change * hessian.coordinate[stiff]));
            distance = distance(
                    trial.logitEta() + (stiff == 0 ? change : 0),
                    trial.logitPhi() + (stiff == 1 ? change : 0),
                    trial.theta());
        }
        return distance;
    }

    private double allowed(int i) {
        double beyond = i == 0 ? reduced.criticalLogitEta(point[1]) - point[0] - DILUTE : Math.abs(point[i]) - DILUTE;
        if (beyond <= 0) {
            return MAX_STEP;
        }
        return step[i] * point[i] > 0 ? MAX_GROWTH * Math.abs(point[i]) : beyond + MAX_STEP;
    }

    /** Solves by Cholesky's method with the pivots made positive, so that the step always leads downhill. */
    private boolean newtonStep(boolean careful) {
        double[][] h = hessian.update().entries;

        double g0 = -trial.meanSize * Hessian.dot(hessian.moments[0], excess);
        double g1 = -trial.meanSize * Hessian.dot(hessian.moments[1], excess);
        double pivot0 =
                Math.max(Math.abs(h[0][0]), careful ? LEAST_STIFFNESS * trial.gap * trial.gap : 0) + Double.MIN_NORMAL;
        double l10 = h[1][0] / pivot0;
        double second = h[1][1] - l10 * h[1][0];
        double pivot1 = Math.abs(second) + Double.MIN_NORMAL;
        g1 -= l10 * g0;
        double s0 = g0 / pivot0;
        double s1 = careful && second < 0 ? Math.copySign(Math.max(OFF_RIDGE, Math.abs(g1) / pivot1), g1) : g1 / pivot1;
        double s2 = 0;
        double third = 1;
        if (reduced.fractionates()) {
            double l20 = h[2][0] / pivot0;
            double l21 = (h[2][1] - l20 * h[1][0]) / pivot1;
            third = h[2][2] - l20 * h[2][0] - l21 * l21 * pivot1;
            double g2 = -trial.meanSize * Hessian.dot(hessian.moments[2], excess) - l20 * g0 - l21 * g1;
            s2 = g2 / (Math.abs(third) + Double.MIN_NORMAL);
            s1 -= l21 * s2;
            s0 -= l20 * s2;
        }
        step[0] = s0 - l10 * s1;
        stride = Math.sqrt((point[0] < GASEOUS ? 0 : step[0] * step[0]) + s1 * s1 + s2 * s2) + Double.MIN_NORMAL;
        step[1] = s1 * hessian.coordinate[1];
        step[2] = s2 * hessian.coordinate[2];
        return h[0][0] > 0 && second > 0 && third > 0;
    }

    /** Whether a phase is a gas whose pressure is best known by its logarithm. */
    public static boolean gaseous(Phase phase) {
        return phase.logitEta() < phase.reduced.criticalLogitEta(phase.logitPhi()) - GAS_MARGIN;
    }

    /** How unlike two phases are, on the scale of {@link Landau}'s s. */
    public static double separation(Phase a, Phase b) {
        return KnownPhases.separation(a, b);
    }
}
