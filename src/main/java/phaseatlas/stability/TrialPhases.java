package phaseatlas.stability;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import phaseatlas.thermo.Densities;
import phaseatlas.thermo.Phase;
import phaseatlas.thermo.ReducedFluid;

/**
 * Finds the minima of the tangent-plane distance that lie below each kind of start. Each is null if the descent ends in
 * a phase that is known. {@link StabilityAnalysis} says which are tried. Not thread-safe.
 */
final class TrialPhases {
    /** A liquid starts at least this far above the critical logit η, since it may exist only as a solution. */
    static final double LIQUID = 0.8;

    /** How well a start's density is settled, and the most that one step may take off the repulsion. */
    static final double SETTLED = 0.15;

    private static final double LEAST_SHRINK = 0.25;
    private static final int MAX_SETTLING = 12;
    private static final int SUBSTITUTIONS = 2;

    /** In kT per molecule. */
    private static final double FAR_ABOVE = 0.5;

    /** Up to this far below the critical logit η, the ideal gas is a fair guess. */
    private static final double IDEAL_MARGIN = 1.5;

    /** A descent that comes this near a trial phase already found would only find it again. */
    private static final double SAME_TRIAL_PHASE = 0.1;

    final TangentPlane plane;
    final KnownPhases known;
    final Descent descent;
    private final ReducedFluid reduced;
    private final Densities densities;
    private final OrdinaryLiquids ordinary;
    private final double[] gas;

    private double parentLogitEta;
    private boolean compressed;

    TrialPhases(ReducedFluid reduced, double resolution) {
        this.reduced = reduced;
        plane = new TangentPlane(reduced);
        known = new KnownPhases(reduced.dimension(), resolution);
        densities = new Densities(reduced);
        ordinary = new OrdinaryLiquids(plane, densities);
        descent = new Descent(plane, known, ordinary);
        gas = new double[reduced.dimension()];
    }

    /** Lays the plane on a parent, which has no trial phase within a radius. */
    void touch(Phase parent, double radius) {
        plane.touch(parent);
        ordinary.touch(parent);
        parentLogitEta = parent.logitEta();
        known.clear();
        known.add(parent, radius, true);
    }

    /** Names a minimum that later descents need not find again. */
    void remember(TrialPhase minimum) {
        Phase found = minimum.in(plane.trial, plane.logT());
        known.add(found, SAME_TRIAL_PHASE * Math.min(1, known.fromParent(found)), false);
    }

    /** Whether a trial phase is so thin that it is best found afresh from the ideal gas. */
    static boolean nearlyIdeal(TrialPhase trialPhase) {
        return trialPhase.logitEta() < NewtonStep.IDEAL;
    }

    /** From another state's trial phase. */
    @Nullable
    TrialPhase follow(TrialPhase trialPhase) {
        if (nearlyIdeal(trialPhase)) {
            return vapour();
        }
        // Next to the pole a stale density is so far up the wall that the first steps would lose the fraction.
        return reduced.trialDimension() > 2 && trialPhase.logitEta() > NewtonStep.DILUTE
                ? liquid(trialPhase.coordinates())
                : descent.from(trialPhase.logitEta(), trialPhase.coordinates());
    }

    /** From the ideal gas at the plane's potentials. */
    @Nullable
    TrialPhase vapour() {
        plane.trial.idealGas(plane.potentials, gas);
        double densest = reduced.criticalLogitEta(gas) - IDEAL_MARGIN;
        compressed = gas[0] > densest;
        known.forgetGas();
        TrialPhase minimum = descent.from(Math.min(gas[0], densest), gas);
        if (!compressed) {
            known.addGas(plane.trial);
        }
        return minimum;
    }

    /**
     * After {@link #vapour}: from a gas at the parent's pressure, if the ideal gas was too dense to mean anything.
     * Pressure raises a heavy component's fugacity so far that the ideal gas is full of it.
     */
    @Nullable
    TrialPhase compressedGas(double[] composition) {
        Densities.Place place = compressed ? plane.place(composition) : null;
        double logitEta =
                place != null && Double.isFinite(place.logP()) ? densities.lightest(place, SETTLED) : Double.NaN;
        return logitEta < reduced.criticalLogitEta(composition) + LIQUID ? descent.from(logitEta, composition) : null;
    }

    /** Settles the density first, from the dense side, so that the descent starts inside the liquid's own basin. */
    @Nullable
    TrialPhase liquid(double[] composition) {
        double logitEta = settled(composition);

        // Among many components the liquid may be far from every start, and each would evaporate before it got there.
        for (int i = 0; i < SUBSTITUTIONS && reduced.components() > 2 && wouldEvaporate(logitEta, composition); i++) {
            double root = densities.densest(plane.place(composition), SETTLED);
            if (!(root > reduced.criticalLogitEta(composition) + LIQUID)) {
                break;
            }
            composition = substituted(root, composition);
            logitEta = settled(composition);
        }
        return descent.from(logitEta, composition);
    }

    /** Whether a start lies so far above the plane that it would expand past its spinodal. */
    private boolean wouldEvaporate(double logitEta, double[] composition) {
        return reduced.validity.limited()
                ? plane.distance(logitEta, composition) > FAR_ABOVE * plane.trial.idealPressure()
                : logitEta <= reduced.criticalLogitEta(composition) + LIQUID;
    }

    /** One step of successive substitution: the composition that has the plane's potentials, at this phase's fugacity coefficients. */
    private double[] substituted(double logitEta, double[] composition) {
        plane.distance(logitEta, composition);
        double[] logAmounts = new double[reduced.components()];
        Arrays.setAll(logAmounts, i -> plane.trial.logFraction(i) - reduced.chemicalPotential(i, plane.excess));
        double[] next = new double[reduced.dimension()];
        reduced.compose(logAmounts, next);
        return next;
    }

    private double settled(double[] composition) {
        double leastLiquid = reduced.criticalLogitEta(composition) + LIQUID;
        if (reduced.validity.limited()) {
            // There the dense side belongs to an artificial liquid.
            double logitEta = ordinary.logitEta(composition);
            if (logitEta > leastLiquid) {
                return logitEta;
            }
            // Either it is too cold for an ordinary liquid, or nearly critical, when a dense start would run past it.
            Densities.Place place = plane.place(composition);
            boolean overdense = densities.phase(place, leastLiquid + 1).pressure() > Math.exp(place.logP());
            return overdense ? leastLiquid : leastLiquid + 1;
        }
        Phase trial = plane.trial;
        double logitEta = Math.max(parentLogitEta, leastLiquid + 1);
        for (int i = 0; i < MAX_SETTLING && logitEta > leastLiquid; i++) {
            plane.distance(logitEta, composition);
            double stiffness = descent.hessian().compression();
            double gradient = trial.meanSize * trial.gap * trial.work(plane.excess);
            // The repulsion grows about as this power of e^logit η, in which Newton's step is then exact.
            double power = trial.poleOrder();
            double change =
                    stiffness > 0 ? Math.log(Math.max(LEAST_SHRINK, 1 - power * gradient / stiffness)) / power : 1;
            logitEta = Math.max(leastLiquid, logitEta + Math.min(change, 2));
            if (Math.abs(change) < SETTLED || (reduced.truncated() && logitEta > NewtonStep.DILUTE)) {
                break;
            }
        }
        return logitEta;
    }

    /** From the liquid half way between two dense phases, where a third may hide that every other descent leaves to one side. */
    @Nullable
    TrialPhase between(TrialPhase one, TrialPhase other) {
        double[] logAmounts = new double[reduced.components()];
        Phase phase = one.in(plane.trial, plane.logT());
        boolean dense = !phase.gaseous();
        Arrays.setAll(logAmounts, i -> Math.sqrt(phase.fraction(i)));
        if (!dense || other.in(phase, plane.logT()).gaseous()) {
            return null;
        }
        Arrays.setAll(logAmounts, i -> 2 * Math.log(logAmounts[i] + Math.sqrt(phase.fraction(i))));
        double[] middle = new double[reduced.dimension()];
        reduced.compose(logAmounts, middle);
        return descent.from(settled(middle), middle);
    }
}
