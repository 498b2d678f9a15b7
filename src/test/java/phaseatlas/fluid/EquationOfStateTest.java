package phaseatlas.fluid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class EquationOfStateTest {
    @ParameterizedTest
    @MethodSource("phaseatlas.fluid.AutomaticModel#covered")
    void closedFormsMatchAutomaticDifferentiation(EquationOfState model) {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 50; trial++) {
            double eta = random.nextDouble(0.05, 0.999);
            double tau = random.nextDouble(0.5, 100);
            double[][] closed = OneFluidModel.newDerivatives();
            double[][] automatic = OneFluidModel.newDerivatives();
            ((OneFluidModel) model).residual(eta, 1 - eta, tau, EquationOfState.MAX_ORDER, closed);
            new AutomaticModel(model).residual(eta, 1 - eta, tau, EquationOfState.MAX_ORDER, automatic);
            for (int j = 0; j < closed.length; j++) {
                for (int i = 0; i + j < closed.length; i++) {
                    assertThat(closed[j][i])
                            .isCloseTo(automatic[j][i], within(1e-10 * (tau + Math.abs(automatic[j][i]))));
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "pr, 0.45723552892138, 0.07779607390389, 0.30740130869870",
        "srk, 0.42748023354034, 0.08664034996496, 0.33333333333333"
    })
    void theOmegaConstantsAreExact(String id, double omegaA, double omegaB, double compressibility) {
        CriticalConstants critical = CriticalConstants.of(Models.named(id));

        assertThat(critical.compressibility()).isCloseTo(compressibility, within(1e-12));
        assertThat(critical.eta() * critical.compressibility()).isCloseTo(omegaB, within(1e-12));
        assertThat(critical.tau() * omegaB).isCloseTo(omegaA, within(1e-11));
    }
}
