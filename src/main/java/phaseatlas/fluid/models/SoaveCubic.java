package phaseatlas.fluid.models;

import java.util.Optional;
import phaseatlas.fluid.BadInputException;
import phaseatlas.fluid.CriticalConstants;
import phaseatlas.fluid.OneFluidModel;

/**
 * p = RT/(V − b) − a(T)/((V + δ₁b)(V + δ₂b)) with Soave's √a(T) = √a_c·(1 + m(1 − √(T/T_c))) and m = m₀ + m₁ω + m₂ω².
 * The Ω constants are not stored: they follow from {@link CriticalConstants}, and so are exact.
 */
public record SoaveCubic(String id, String title, double delta1, double delta2, double m0, double m1, double m2)
        implements OneFluidModel {
    /**
     * Far above T_c Soave's √a passes through zero, and its square then invents attraction and further critical points.
     * Below this value it fades away instead.
     */
    private static final double FADING = 0.01;

    public static final SoaveCubic PENG_ROBINSON =
            new SoaveCubic("pr", "Peng–Robinson", 1 + Math.sqrt(2), 1 - Math.sqrt(2), 0.37464, 1.54226, -0.26992);
    public static final SoaveCubic SOAVE_REDLICH_KWONG =
            new SoaveCubic("srk", "Soave–Redlich–Kwong", 1, 0, 0.48, 1.574, -0.176);

    @Override
    public double maxPacking() {
        return 0.25;
    }

    /** F = −ln(1 − η) − α·g(η)/η with g = ln((1 + δ₁η)/(1 + δ₂η))/(δ₁ − δ₂). */
    @Override
    public void residual(double eta, double gap, double tau, int order, double[][] out) {
        double inverse1 = 1 / (1 + delta1 * eta);
        double inverse2 = 1 / (1 + delta2 * eta);
        double ratio1 = -delta1 * eta * inverse1;
        double ratio2 = -delta2 * eta * inverse2;
        double weight = tau / (delta1 - delta2);
        double attraction = -weight * Math.log((1 + delta1 * eta) * inverse2);
        double term1 = weight * ratio1;
        double term2 = weight * ratio2;
        for (int i = 0; i <= order; i++) {
            out[0][i] = attraction;
            out[1][i] = attraction;
            // Leibniz's rule on η·(g/η) gives each derivative from the last.
            attraction = term1 - term2 - (i + 1) * attraction;
            term1 *= (i + 1) * ratio1;
            term2 *= (i + 1) * ratio2;
        }
        Logarithms.addPole(1, eta, gap, order, out[0]);
    }

    @Override
    public double attractionRoot(double temperatureOverCritical, double omega) {
        double root = 1 + (m0 + omega * (m1 + omega * m2)) * (1 - Math.sqrt(temperatureOverCritical));
        return root > FADING ? root : FADING * FADING / (2 * FADING - root);
    }

    @Override
    public double[] attractionRootSlopes(double temperatureOverCritical, double omega) {
        double root = Math.sqrt(temperatureOverCritical);
        double fading = Math.min(1, attractionRoot(temperatureOverCritical, omega) / FADING);
        return new double[] {
            -fading * fading * (m0 + omega * (m1 + omega * m2)) / (2 * root),
            fading * fading * (m1 + 2 * omega * m2) * (1 - root)
        };
    }

    @Override
    public boolean takesLij() {
        return true;
    }

    @Override
    public boolean usesAcentricFactor() {
        return true;
    }

    @Override
    public Optional<String> formula() {
        return Optional.of("""
                # %s
                Tc1 = %s*a11/b1
                Tc2 = Tc1*(a22/b2)/(a11/b1)
                s1 = 1 + (%s)*(1 - sqrt(T/Tc1))
                s2 = 1 + (%s)*(1 - sqrt(T/Tc2))
                # r is s, but far above Tc, where s falls below e, it fades and stays positive
                e = %s
                under1 = (e - s1 + sqrt((e - s1)^2))/2
                under2 = (e - s2 + sqrt((e - s2)^2))/2
                r1 = s1 - e + under1 + e^2/(e + under1)
                r2 = s2 - e + under2 + e^2/(e + under2)
                aT = (x1*r1)^2*a11 + 2*x1*r1*x2*r2*a12 + (x2*r2)^2*a22
                Z = 1/(1 - 4*y) - aT*rho/(T*(1 + %s*y %s))
                """.formatted(
                        title,
                        CriticalConstants.of(this).temperature() / 8,
                        slope("omega1"),
                        slope("omega2"),
                        FADING,
                        BadInputException.show(4 * (delta1 + delta2)),
                        delta2 == 0 ? "" : "- " + BadInputException.show(-16 * delta1 * delta2) + "*y^2")
                .replace(" )", ")"));
    }

    private String slope(String omega) {
        return m0 + " + " + m1 + "*" + omega + " - " + -m2 + "*" + omega + "^2";
    }
}
