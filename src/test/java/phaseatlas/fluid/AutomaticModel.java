package phaseatlas.fluid;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.differentiation.DerivativeStructure;

/**
 * A model whose derivatives come from Commons Math's automatic differentiation of a free energy written out afresh.
 * It is the tests' oracle and the benchmarks' baseline.
 */
public record AutomaticModel(EquationOfState closedForm) implements OneFluidModel {
    @Override
    public String id() {
        return closedForm.id();
    }

    @Override
    public String title() {
        return closedForm.title();
    }

    @Override
    public double maxPacking() {
        return closedForm.maxPacking();
    }

    @Override
    public double attractionRoot(double temperatureOverCritical, double omega) {
        return closedForm.attractionRoot(temperatureOverCritical, omega);
    }

    @Override
    public boolean usesAcentricFactor() {
        return closedForm.usesAcentricFactor();
    }

    @Override
    public void residual(double eta, double gap, double tau, int order, double[][] out) {
        // The variables are relative changes, so the derivatives come out scaled as the interface wants them.
        DerivativeStructure density = new DerivativeStructure(2, order, 0, 0);
        DerivativeStructure attraction = new DerivativeStructure(2, order, 1, 0);
        double filled = Math.max(eta, 1e-100);
        DerivativeStructure energy = energy(
                density.add(1).multiply(filled),
                density.multiply(-filled).add(gap),
                attraction.add(1).multiply(tau * filled));
        for (int j = 0; j <= order; j++) {
            for (int i = 0; i + j <= order; i++) {
                out[j][i] = energy.getPartialDerivative(i, j);
            }
        }
    }

    /** F(η, α), given 1 − η as well. */
    public DerivativeStructure energy(DerivativeStructure eta, DerivativeStructure gap, DerivativeStructure alpha) {
        DerivativeStructure y = eta.multiply(maxPacking());
        DerivativeStructure pole = gap.log().negate();
        return switch (id()) {
            case "vdw" -> pole.subtract(alpha);
            case "cs" -> y.multiply(y.multiply(-3).add(4)).divide(gap.pow(2)).subtract(alpha);
            case "quartic" ->
                y.negate().log1p().multiply(14).add(pole.multiply(13.5)).subtract(alpha);
            case "cubic" -> {
                double f = 1 / maxPacking();
                double square = 7 * (1 - f / 4);
                yield pole.multiply((4 * f + square) / (f * f))
                        .subtract(y.multiply(square / f))
                        .subtract(alpha);
            }
            case "srk" -> pole.subtract(alpha.divide(eta).multiply(eta.log1p()));
            case "pr" -> {
                double root = Math.sqrt(2);
                DerivativeStructure logarithm = eta.multiply(1 + root)
                        .log1p()
                        .subtract(eta.multiply(1 - root).log1p());
                yield pole.subtract(alpha.divide(eta).multiply(logarithm).divide(2 * root));
            }
            default -> throw new IllegalArgumentException("No free energy is written out for " + id());
        };
    }

    /** The models that have one. */
    public static List<EquationOfState> covered() {
        return Stream.concat(
                        Stream.of("vdw", "cs", "quartic", "cubic", "pr", "srk").map(Models::named),
                        Stream.of(new Cubic(2.5)))
                .toList();
    }
}
