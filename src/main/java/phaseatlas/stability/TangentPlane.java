package phaseatlas.stability;

import phaseatlas.thermo.Densities;
import phaseatlas.thermo.Phase;
import phaseatlas.thermo.ReducedFluid;

/** The plane that touches ψ at a parent phase, and the distance of a trial phase above it. Not thread-safe. */
public final class TangentPlane {
    private static final double CANCELLING = 8 * Math.ulp(1.0);

    /** The phase that was last measured, with its potentials less the plane's. */
    final Phase trial;

    final double[] excess;
    final double[] potentials;
    private double logT;
    private double pressure;
    private double noise;

    public TangentPlane(ReducedFluid reduced) {
        trial = reduced.newPhase();
        potentials = new double[Math.max(3, reduced.dimension())];
        excess = new double[potentials.length];
    }

    public void touch(Phase parent) {
        logT = parent.logT();
        pressure = parent.pressure();
        noise = parent.pressureNoise();
        System.arraycopy(parent.potentials(), 0, potentials, 0, potentials.length);
    }

    /** The distance of a phase that was found on another plane, without following it. */
    public double distance(TrialPhase trialPhase) {
        return distance(trialPhase.logitEta(), trialPhase.coordinates());
    }

    /** That of any logit η with the composition in some coordinates. */
    public double distance(double logitEta, double[] composition) {
        double[] own = trial.at(logT, logitEta, composition, 2).potentials();
        for (int k = 0; k < excess.length; k++) {
            excess[k] = own[k] - potentials[k];
        }
        return trial.idealPressure() * trial.meanSize * trial.work(excess) - trial.pressure() + pressure;
    }

    double logT() {
        return logT;
    }

    /** Where a phase of some composition has the parent's pressure, or none under tension. */
    Densities.Place place(double[] composition) {
        return new Densities.Place(logT, Math.log(Math.max(0, pressure)), composition);
    }

    /** How far rounding can move a trial phase's distance. */
    double noise(TrialPhase trialPhase) {
        trialPhase.in(trial, logT);
        return 2 * (noise + trial.pressureNoise()) + cancellation();
    }

    /** How far it can move the last distance against a neighbouring one. */
    double rounding() {
        return noise + trial.pressureNoise() + 2 * cancellation();
    }

    /** A huge logit φ or tilt enters the potentials, and cancels only in their sum. */
    double cancellation() {
        return CANCELLING * trial.idealPressure() * trial.cancellingTerms();
    }
}
