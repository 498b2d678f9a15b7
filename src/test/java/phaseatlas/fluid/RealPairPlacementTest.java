package phaseatlas.fluid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import phaseatlas.thermo.ReducedMixture;

class RealPairPlacementTest {
    private static final Substance METHANE = new Substance("methane", 190.564, 4599200, 0.01142);
    private static final Substance PROPANE = new Substance("propane", 369.89, 4251200, 0.1521);
    private static final Substance EICOSANE = new Substance("n-eicosane", 767, 1070000, 0.8805);

    static Stream<EquationOfState> models() {
        return Stream.concat(
                Stream.of("vdw", "pr", "rk", "csrk", "bmcsl").map(Models::named),
                Stream.of(
                                "Z = 1/(1 - 4*y) - a*rho/T^2",
                                "Z = (1 + y + y^2 - y^3)/(1 - y)^3 - a*rho/T*(1 + 0.05/T)",
                                "ares = -ln(1 - 4*y) - a*rho/T*(1 + 0.3*x2)")
                        .map(Models::typed));
    }

    @ParameterizedTest
    @MethodSource("models")
    void eachSubstanceGetsItsOwnCriticalPoint(EquationOfState model) {
        for (List<Substance> pair :
                List.of(List.of(METHANE, PROPANE), List.of(PROPANE, METHANE), List.of(METHANE, EICOSANE))) {
            Mixture mixture = Mixture.of(model, pair.get(0), pair.get(1), 0.03);
            ReducedMixture reduced = new ReducedMixture(mixture);

            assertThat(reduced.criticalTemperature(2) * pair.get(0).tc())
                    .isCloseTo(pair.get(1).tc(), withinPercentage(1e-7));
            assertThat(reduced.criticalPressure(2) * pair.get(0).pc())
                    .isCloseTo(pair.get(1).pc(), withinPercentage(1e-7));
            assertThat(mixture.liesAtItsSubstances()).isTrue();
        }
    }

    @ParameterizedTest
    @MethodSource("models")
    void anotherModelKeepsTheCriticalPointsAndKij(EquationOfState model) {
        Mixture own = Mixture.of(Models.named("srk"), METHANE, PROPANE, 0.03);
        Mixture moved = own.withZeta(0.2);

        assertThat(own.withModel(model).liesAtItsSubstances()).isTrue();
        assertThat(own.withModel(model).kd()).isCloseTo(0.03, within(1e-12));
        assertThat(moved.withModel(model).secondSubstance().tc())
                .isCloseTo(moved.secondSubstance().tc(), withinPercentage(1e-7));
    }

    @Test
    void aPairThatTheModelCannotHaveIsRefused() {
        EquationOfState sameTemperature = Models.typed("ares = -ln(1 - 4*y) - 4*y/T");

        assertThatThrownBy(() -> Mixture.of(sameTemperature, METHANE, PROPANE, 0))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("propane its critical temperature");
    }
}
