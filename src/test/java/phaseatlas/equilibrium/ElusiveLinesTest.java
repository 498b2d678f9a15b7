package phaseatlas.equilibrium;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import phaseatlas.fluid.Distribution;
import phaseatlas.fluid.EquationOfState;
import phaseatlas.fluid.Mixture;
import phaseatlas.fluid.Models;
import phaseatlas.fluid.StabilityTest;
import phaseatlas.io.SubstanceIndex;

/** Lines and trial phases that a plain search passes over. Each answer is that of a far denser search, or of a twin. */
class ElusiveLinesTest {
    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "at the edge of the range, yukawa, 0.11369, 0.1072, 0, 96, 0, C1-C2 CEP-RANGE",
        "along the rows, cs, 0, 0, 0.05172, 96, 0, C1-C2 CEP-INF",
        "along the rows in a homologue, cs, -0.60714, -0.61516, 0.82304, 47.575, 516.51, C1-CEP C2-CEP CEP-INF",
        "between a station and the spinodal's end, quartic, 0.65556, -0.01547, 0, 76.812, 2206.1, C1-CEP C2-INF CEP-CEP",
        "C2 next to the spinodal's end, cs, -0.18021, 0.92358, 0.31448, 61.767, 5774.2, C1-CEP C2-INF",
        "joined to an abandoned line, cs, -0.37094, -1.0519e-5, -0.00489, 96, 1e-6, C1-C2 CEP-INF",
        "in the middle of the shield, vdw, 0, 0.43732, 0, 96, 1e-6, C1-CEP C2-INF CEP-CEP",
        "beneath a trial phase made of rounding, cs, 0.76365, -0.15637, 0.24649, 101.91, 4365.9, C1-CEP C2-INF CEP-CEP",
        "a trial phase next to the pole, cs, -0.92247, -0.59636, 0, 50.485, 249.24, C1-CEP C2-CEP",
        "a sharp bend under pressure, cs, 0.63387, -0.42331, -0.14023, 49.436, 4.73e-6, C1-CEP C2-CEP",
        "a trial phase at two nodes only, cubic, 0, -0.5226, 0, 23.158, 172.73, C1-CEP CEP-CEP",
        "a cold arch between two rows, csrk, -0.1840848, -5.328676e-5, -0.0525033, 96, 0, C1-C2 CEP-INF CEP-INF",
        "a trial phase rich in heavy members, quartic, 0.16177, -0.96989, -0.17001, 34.497, 216.27, C1-CEP C2-CEP"
    })
    void everyPieceIsFound(
            String where,
            String model,
            double zeta,
            double lambda,
            double xi,
            double mean,
            double variance,
            String pieces) {
        Mixture mixture = Mixture.of(Models.named(model), zeta, lambda)
                .withXi(xi)
                .withDistribution(new Distribution(mean, variance, 16, 200));

        assertThat(Classification.of(mixture).pieces()).as(where).containsExactly(pieces.split(" ", -1));
    }

    @Test
    void aFourthPhaseAtTwoNodesOnlyIsFound() {
        Mixture shielded = RandomMixtures.acentric("pr", 0.01873, 0.21208).at(-0.02793, 0.39255);

        assertThat(Classification.of(shielded).pieces()).containsExactly("C1-CEP", "C2-CEP", "CEP-CEP", "CEP-INF");
    }

    @Test
    void aSymmetricAzeotropeEndsAtTheCriticalEndPoint() {
        Diagram diagram = Diagram.of(Mixture.of(Models.named("quartic"), 0, 0.2));

        assertThat(diagram.azeotropeLines().get(0).points().stream()
                        .mapToDouble(point -> point.phases().get(0).temperature())
                        .min()
                        .orElseThrow())
                .isCloseTo(diagram.endPoints().get(0).critical().temperature(), within(1e-6));
    }

    @Test
    void aFourthPhaseBesideACoexistingOneIsFound() {
        Diagram diagram = Diagram.of(Mixture.of(Models.named("yukawa"), -0.0101042, 0.2636));

        assertThat(diagram.threePhaseLines()).hasSize(4);
        assertThat(Faults.inMirrorOf(diagram)).isEmpty();
    }

    @Test
    void aLineThatCrossesOneRowTwiceIsFound() {
        Mixture mixture = Mixture.of(Models.named("yukawa"), -0.88217, -0.20981);

        assertThat(Classification.of(mixture).pieces()).contains("RANGE-RANGE");
    }

    private static Mixture pair(String model, String first, String second) {
        EquationOfState equation = Models.named(model);
        SubstanceIndex index = SubstanceIndex.of(equation);
        return Mixture.of(equation, index.named(first), index.named(second), 0);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            an island where an a(T) fades | pr | n-heptadecane | 4-methylphenol | 0.0771 | -0.9063 | C1-CEP C2-CEP INF-INF
            a dip into the range of pressures | pcsaft | 2,6-dimethoxyphenol | cyclohexanol | 0.0467 | 0.1149 | C1-C2 CEP-INF INF-INF
            a short dip out of the range | pcsaft | methane | n-hexane | 0.33965 | -0.0427 | C1-CEP C2-CEP CEP-INF
            an end against the artificial liquid | pcsaft | methane | n-hexane | 0.31375 | -0.0889 | C1-CEP C2-CEP
            a seed beside a line's end | pcsaft | methane | n-hexane | 0.33965 | 0.0585 | C1-CEP C2-INF
            a line that jumps its track | pcsaft | 2-hydroxy propionitrile | n-pentane | 0.284928859787493 | 0.085563474078378 | C1-CEP C2-CEP CEP-INF
            """)
    void everyPieceOfARealPairIsFoundOnce(
            String where, String model, String first, String second, double zeta, double lambda, String pieces) {
        assertThat(Classification.of(pair(model, first, second).at(zeta, lambda))
                        .pieces())
                .as(where)
                .containsExactly(pieces.split(" ", -1));
    }

    @Test
    void aFinerScanAgreesOnAHomologueByItsOwnDistribution() {
        Mixture mixture = Mixture.of(Models.named("cs"), -0.0128, 0.2108)
                .withDistribution(new Distribution(104.7, 367, 16, 200))
                .withStability(StabilityTest.SAME_DISTRIBUTION);

        assertThat(Classification.of(mixture).type()).isEqualTo(DiagramType.II);
        assertThat(Faults.againstAFinerScan(mixture)).isEmpty();
    }

    @Test
    void roundingNextToZeroKelvinDecidesNoType() {
        Mixture unequal = Mixture.of(Models.named("cs"), 0, -0.08).withXi(0.7321);
        Mixture onTheLine = Mixture.of(Models.named("quartic"), 0, 0);

        for (int i = 0; i < 12; i++) {
            assertThat(Classification.of(unequal.withZeta(-0.7 + 0.02 * i)).pieces())
                    .containsExactly("C1-C2", "INF-INF");
            assertThat(Classification.of(onTheLine.withZeta(0.7 + 0.02 * i)).label())
                    .isEqualTo("V");
        }
    }

    @Test
    void anAzeotropeMayEndWhereTheLiquidsAreAllButCritical() {
        Diagram diagram = Diagram.of(Mixture.of(Models.named("rk"), -7.519973815770409e-4, 0.25734683273043335));

        assertThat(diagram.warnings()).isEmpty();
        assertThat(diagram.classification().label()).isEqualTo("II-A");
    }

    @Test
    void aThreePhaseLineToAPieceThatDoesNotCountMakesNoStar() {
        Mixture mixture = RandomMixtures.acentric("srk", 0.451786, 0.517565).at(-0.287299, 0);

        assertThat(Classification.of(mixture).label()).isEqualTo("IV");
    }
}
