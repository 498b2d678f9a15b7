package phaseatlas.fluid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

class MixtureTest {
    private static final Mixture START = Mixture.of(Models.VDW, 0.5, 0.1).withXi(0.2);

    @Test
    void kdAndLambdaAreTwoNamesOfOneThing() {
        assertThat(START.withKd(0).lambda()).isCloseTo(1 - Math.sqrt(0.75), within(1e-15));
        assertThat(START.withKd(-0.12).kd()).isCloseTo(-0.12, within(1e-15));
        assertThat(START.withKd(-0.12).zeta()).isEqualTo(0.5);
    }

    @Test
    void theMeanHoldsTheSolventAndKd() {
        Mixture start = START.withVariance(100);
        Mixture heavier = start.withMean(130);

        assertThat(heavier.kd()).isCloseTo(start.kd(), within(1e-14));
        assertThat(heavier.scale().orElseThrow().kelvin())
                .isCloseTo(start.scale().orElseThrow().kelvin(), within(1e-9));
        assertThat(heavier.xi()).isGreaterThan(start.xi());
        assertThat(heavier.withMean(96).zeta()).isCloseTo(0.5, within(1e-14));
    }

    @Test
    void theVarianceHoldsTheMarkerButMovesTheMap() {
        Mixture broad = START.withVariance(347);

        assertThat(List.of(broad.zeta(), broad.lambda(), broad.xi())).containsExactly(0.5, 0.1, 0.2);
        assertThat(broad.sharesMapWith(START)).isFalse();
        assertThat(broad.sharesMapWith(broad.at(-0.3, 0.4))).isTrue();
        assertThat(List.of(START.tMin(), broad.tMin())).containsExactly(0.0, 0.05);
    }

    @Test
    void impossibleValuesAreNamedWithWhatIsAllowed() {
        assertThatThrownBy(() -> START.withZeta(1))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("zeta", "= 1", "between -1 and 1");
        assertThatThrownBy(() -> START.withLambda(Double.NaN)).hasMessageContainingAll("lambda", "NaN");
        assertThatThrownBy(() -> START.withVariance(9000)).hasMessageContainingAll("variance = 9000", "below 8320");
        assertThatThrownBy(() -> START.withMean(200)).hasMessageContainingAll("mean = 200", "between 16 and 200");
    }
}
