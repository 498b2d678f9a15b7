package phaseatlas.fluid;

import phaseatlas.fluid.models.PureCriticalPoint;
import phaseatlas.numerics.Recent;

/**
 * The critical point of a model's pure fluid.
 *
 * @param eta η_c
 * @param tau τ_c = α_c/η_c
 * @param compressibility Z_c
 */
public record CriticalConstants(EquationOfState model, double eta, double tau, double compressibility) {
    /** Every diagram asks, and a map makes thousands of them. */
    private static final Recent<EquationOfState, CriticalConstants> RECENT = new Recent<>(16);

    /** Solves ∂p/∂ρ = ∂²p/∂ρ² = 0, starting from the hard-sphere fluids' y ≈ 0.1 and a/bRT ≈ 3. */
    public static CriticalConstants of(EquationOfState model) {
        return RECENT.get(model, CriticalConstants::solve);
    }

    private static CriticalConstants solve(EquationOfState model) {
        return PureCriticalPoint.find(
                        model.isotherms(), Math.min(0.5, 0.09 / model.maxPacking()), 14 * model.maxPacking())
                .map(point -> new CriticalConstants(model, point.eta(), point.tau(), point.compressibility()))
                .orElseThrow(() -> new IllegalStateException("The model " + model.id() + " has no critical point"));
    }

    /** The packing fraction y_c. */
    public double packing() {
        return eta * model.maxPacking();
    }

    /** 8RbT_c/a. */
    public double temperature() {
        return 32 * model.maxPacking() / tau;
    }

    /** 8b²p_c/a. */
    public double pressure() {
        return 4 * packing() * compressibility * temperature();
    }
}
