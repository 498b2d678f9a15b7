package phaseatlas.stability;

import phaseatlas.thermo.Phase;

/**
 * A local minimum of the tangent-plane distance.
 *
 * @param coordinates those of {@link Phase}. Nobody writes to them
 * @param distance the parent's pressure less this phase's, at the same potentials. Below zero, this phase is the more stable
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record TrialPhase(double[] coordinates, double distance) {
    /** With the parent's distribution, on the plane. */
    public TrialPhase(double logitEta, double logitPhi) {
        this(new double[] {logitEta, logitPhi}, 0);
    }

    /** A phase that lies on the plane. */
    public static TrialPhase of(Phase phase) {
        return new TrialPhase(phase.coordinates(), 0);
    }

    public double logitEta() {
        return coordinates[0];
    }

    public double logitPhi() {
        return coordinates[1];
    }

    /** The first tilt, or 0. */
    public double theta() {
        return coordinates.length > 2 ? coordinates[2] : 0;
    }

    /** Moves a workspace here, ready for its pressure and potentials. */
    public Phase in(Phase phase, double logT) {
        return phase.at(logT, coordinates, 1);
    }
}
