package phaseatlas.fluid;

/**
 * The critical point of a model's pure fluid.
 *
 * @param eta η_c
 * @param tau τ_c = α_c/η_c
 * @param compressibility Z_c
 */
public record CriticalConstants(EquationOfState model, double eta, double tau, double compressibility) {
    private static final int MAX_ITERATIONS = 100;
    private static final double STEP = 1e-7;
    private static final double TOLERANCE = 1e-13;

    /** Solves ∂p/∂ρ = ∂²p/∂ρ² = 0 by Newton's method, from the hard-sphere fluids' y ≈ 0.1 and a/bRT ≈ 3. */
    public static CriticalConstants of(EquationOfState model) {
        double[][] f = EquationOfState.newDerivatives();
        double eta = 0.09 / model.maxPacking();
        double tau = 14 * model.maxPacking();
        for (int i = 0; i < MAX_ITERATIONS; i++) {
            double[] here = isotherm(model, eta, tau, f);
            double[] denser = isotherm(model, eta * (1 + STEP), tau, f);
            double[] colder = isotherm(model, eta, tau * (1 + STEP), f);
            double a = denser[1] - here[1];
            double b = colder[1] - here[1];
            double c = denser[2] - here[2];
            double d = colder[2] - here[2];
            double etaStep = STEP * (b * here[2] - d * here[1]) / (a * d - b * c);
            double tauStep = STEP * (c * here[1] - a * here[2]) / (a * d - b * c);
            double size = Math.abs(etaStep) + Math.abs(tauStep);
            eta *= 1 + etaStep / Math.max(1, 4 * size);
            tau *= 1 + tauStep / Math.max(1, 4 * size);
            if (size < TOLERANCE) {
                return new CriticalConstants(model, eta, tau, isotherm(model, eta, tau, f)[0]);
            }
        }
        throw new IllegalStateException("The model " + model.id() + " has no critical point");
    }

    /** Z, (∂p/∂ρ)/RT and ρ(∂²p/∂ρ²)/RT. Both η and α grow in proportion to ρ. */
    private static double[] isotherm(EquationOfState model, double eta, double tau, double[][] f) {
        model.residual(eta, 1 - eta, tau, 3, f);
        double first = f[0][1] + f[1][0];
        double second = f[0][2] + 2 * f[1][1] + f[2][0];
        double third = f[0][3] + 3 * (f[1][2] + f[2][1]) + f[3][0];
        return new double[] {1 + first, 1 + 2 * first + second, 2 * first + 4 * second + third};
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
