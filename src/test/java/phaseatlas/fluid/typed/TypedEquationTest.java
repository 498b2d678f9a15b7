package phaseatlas.fluid.typed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import phaseatlas.equilibrium.Diagram;
import phaseatlas.equilibrium.DiagramType;
import phaseatlas.fluid.BadInputException;
import phaseatlas.fluid.CriticalConstants;
import phaseatlas.fluid.Cubic;
import phaseatlas.fluid.EquationOfState;
import phaseatlas.fluid.Mixture;
import phaseatlas.fluid.Models;
import phaseatlas.fluid.models.EnergyDerivatives;
import phaseatlas.thermo.Phase;
import phaseatlas.thermo.ReducedMixture;
import phaseatlas.virial.HardSpheres;

class TypedEquationTest {
    private static Phase phase(EquationOfState model, double logitEta) {
        return new ReducedMixture(Mixture.of(model, 0.3, 0.1).withXi(0.3))
                .newPhase()
                .at(-0.3, logitEta, 0.6);
    }

    private static void assertSameFluid(
            EquationOfState typed, EquationOfState known, double tolerance, double... logitEtas) {
        assertThat(typed.maxPacking()).isCloseTo(known.maxPacking(), within(1e-15));
        for (double logitEta : logitEtas) {
            Phase got = phase(typed, logitEta);
            Phase wanted = phase(known, logitEta);
            for (int moment = 0; moment < 2; moment++) {
                double potential = wanted.potential(moment);
                assertThat(got.potential(moment)).isCloseTo(potential, within(tolerance * (1 + Math.abs(potential))));
            }
            assertThat(got.pressure()).isCloseTo(wanted.pressure(), withinPercentage(100 * tolerance));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            vdw   | Z = 1/(1 - b*rho) - a*rho/T
            vdw   | V = 1/rho; Z = V/(V - b) - a/(T*V)
            vdw   | p = rho*T/(1 - rho*(x1*b1 + x2*b2)) - (x1^2*a11 + 2*x1*x2*a12 + x2^2*a22)*rho^2; Z = p/(rho*T)
            vdw   | ares = ln(1/rho/(1/rho - b)) - a*rho/T
            cs    | Z = (1 + y + y^2 - y^3)/(1 - 3*y + 3*y^2 - y^3) - a*rho/T
            cs    | ares = y*(4 - 3*y)/(1 - y)^2 - 4*y*a/(b*T)
            quartic | Z = (3 + 5*y + 6*y^2)/(3 - 7*y + 4*y^2) - a*rho/T
            rk    | Z = 1/(1 - b*rho) - a*rho/(T*sqrt(T)*(1 + b*rho))
            bmcsl | s1 = rho*(x1*(b1/4)^(1/3) + x2*(b2/4)^(1/3)); s2 = rho*(x1*(b1/4)^(2/3) + x2*(b2/4)^(2/3)); s3 = rho*(x1*b1 + x2*b2)/4; Z = 1/(1 - s3) + (3*s1*s2/(1 - s3)^2 + s2^3*(3 - s3)/(1 - s3)^3)/rho - a*rho/T
            """)
    void keepsItsDigitsFromTheThinnestGasToThePoleHoweverItIsWritten(String model, String text) {
        assertSameFluid(Models.typed(text), Models.named(model), 1e-12, -600, -30, -12, -2, 0, 3, 12, 25);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1/(1 - y)^2 + u/(1 + u)           | y/(1 - y) - ln(1 - y) + ln(1 + u)
            1/(1 - y)^2 + b*(1 - 1/(1 + u))/T | y/(1 - y) - ln(1 - y) + b*ln(1 + u)/T
            (T*y/(1 - y) + T/(1 + u))/T       | -ln(1 - y) - ln(1 + u)
            1 + (1 + u)*y/((1 - y)^2*(1 + u)) | y/(1 - y)
            1 + exp(u)*(u + y/(1 - y))/(1 - y) | exp(u)/(1 - y) - 1
            """)
    void aZThatCannotBeSeparatedIsIntegratedToo(String z, String ares) {
        String scaled = "u = y*b^(1/3)/(1 + T); ";
        assertSameFluid(
                Models.typed(scaled + "Z = " + z + " - a*rho/T"),
                Models.typed(scaled + "ares = " + ares + " - a*rho/T"),
                1e-11,
                -30,
                -12,
                -2,
                0,
                3,
                12,
                25);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (1 + e + e^2 - e^3)/(1 - e)^3 - a*rho/T | e*(4 - 3*e)/(1 - e)^2 - a*rho/T
            (1/rho)/(1/rho - e/rho) - a*rho/(T*(1 + e)) | -ln(1 - e) - a*rho/(T*e)*ln(1 + e)
            1 + b*e/(1 - e)^2 + y/(1 + y) - a*rho/T | b*e/(1 - e) + ln(1 + y) - a*rho/T
            1 + e/((1 - e)*(1 + y)) + y/(1 + y)*e/(1 - e) - a*rho/T | -ln(1 - e) - a*rho/T
            """)
    void aSoftCoresZHasTheDerivativesOfItsEnergy(String z, String ares) {
        String core = "e = y/(1 + 0.5*sqrt(T*b/a)); ";
        EquationOfState typed = Models.typed(core + "Z = " + z);
        EquationOfState known = Models.typed(core + "ares = " + ares);
        assertSameFluid(typed, known, 1e-11, -30, -12, -2, 0, 3);

        List<EnergyDerivatives> both = Stream.of(typed, known)
                .map(model -> new EnergyDerivatives((TypedEquation) model, 1.7)
                        .set(0.3, 0.4, 0.1)
                        .at(0.8, 0.6, 6))
                .toList();
        for (int term = 0; term < EnergyDerivatives.TERMS.count(); term++) {
            double exact = both.get(1).get(term);
            assertThat(both.get(0).get(term)).isCloseTo(exact, within(1e-10 * (1 + Math.abs(exact))));
        }
    }

    @Test
    void aCoreThatVanishesWithOneComponentLosesNoDigits() {
        TypedEquation model = TypedEquation.of("Z = 1/(1 - y) + y/(1 - x1*y) - a*rho/T");
        EnergyDerivatives energy = new EnergyDerivatives(model, 1).set(1, 0, 0);
        double repulsion = Math.log(2) + 0.5;

        assertThat(energy.at(0.5, 1 - 1e-14, 1).get(0)).isCloseTo(repulsion - 4 * 0.5, within(1e-12));
    }

    /** In the cold the attraction of a square well saturates at a tiny density, inside any fixed rule's first point. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1/(1 - y) - 20*u*exp(-u) + y*exp(-u)*(1/(1 - y) - u)/(1 - y) | -ln(1 - y) + 20*(exp(-u) - 1) + y*exp(-u)/(1 - y)
            1/(1 - y) - 20*u/sqrt(1 + u^2)^3 | -ln(1 - y) - 20*u/sqrt(1 + u^2)
            1/(1 - y) - 20*u/(1 + u) | -ln(1 - y) - 20*ln(1 + u)
            """)
    void aZInDensityAndOneCoefficientHasTheDerivativesOfItsEnergy(String z, String ares) {
        String u = "u = a*rho/(20*T); ";
        assertSameFluid(
                Models.typed(u + "Z = " + z), Models.typed(u + "ares = " + ares), 1e-11, -70, -12, -2, 0, 3, 12, 25);
    }

    @Test
    void aThinLayerAtZeroDensityIsIntegrated() {
        String well = "u = 4*y*(exp(a/(b*T*18)) - 1); ";
        double[] potentials = Stream.of("Z = 1/(1 - y)^2 - 18*u/(1 + u)", "ares = y/(1 - y) - ln(1 - y) - 18*ln(1 + u)")
                .mapToDouble(text ->
                        phase(Models.typed(well + text), 0).at(-4.5, 1, 0.6).potential(1))
                .toArray();

        assertThat(potentials[0]).isCloseTo(potentials[1], withinPercentage(1e-9));
    }

    @Test
    void everyModelThatHasAFormulaIsThatFormula() {
        for (EquationOfState model : Models.all()) {
            model.formula().ifPresent(text -> assertSameFluid(Models.typed(text), model, 1e-10, -30, -2, 0, 3));
        }
        assertThat(Models.all().stream().filter(model -> model.formula().isPresent()))
                .hasSizeGreaterThan(8);
    }

    @Test
    void aParameterMovesTheModel() {
        EquationOfState cubic = Models.typed(Models.named("cubic").formula().orElseThrow());
        assertSameFluid(cubic.withParameter("f", 2.3), new Cubic(2.3), 1e-12, -2, 3, 25);
        assertThat(cubic.withParameter("f", 2.3).parameters().get(0).value()).isEqualTo(2.3);
        assertThatThrownBy(() -> cubic.withParameter("f", 5)).hasMessageContaining("to 4");
        assertThatThrownBy(() -> cubic.withParameter("g", 2)).hasMessageContaining("It has f");
    }

    @ParameterizedTest
    @ValueSource(strings = {"csrk", "bmcsl"})
    void theVirialCoefficientsAreThoseOfTheRepulsion(String id) {
        List<Double> coefficients = new HardSpheres(Models.named(id)).coefficients();
        for (int n = 1; n <= coefficients.size(); n++) {
            assertThat(coefficients.get(n - 1)).isCloseTo(n * n + 3.0 * n, within(1e-10));
        }
    }

    @Test
    void redlichAndKwongsCriticalPointIsTheKnownOne() {
        CriticalConstants critical = CriticalConstants.of(Models.named("rk"));
        assertThat(critical.compressibility()).isCloseTo(1.0 / 3, within(1e-13));
        assertThat(critical.eta()).isCloseTo(Math.cbrt(2) - 1, within(1e-13));
    }

    @Test
    void onlyAFormulaInTheOneFluidQuantitiesTakesAHomologue() {
        Mixture chain =
                Mixture.of(Models.typed(TypedEquation.shipped("chain")), 0.2, 0).withVariance(300);
        assertThat(Diagram.of(chain).warnings()).isEmpty();
        assertThatThrownBy(() -> Mixture.of(Models.named("bmcsl"), 0.2, 0).withVariance(300))
                .hasMessageContaining("variance");
    }

    @Test
    void aFormulaWithoutAPoleHoldsInARange() {
        EquationOfState series = Models.typed("Z = 1 + 4*y + 10*y^2 + 18*y^3 + 28*y^4 - a*rho/T");
        Diagram diagram = Diagram.of(Mixture.of(series, 0.6, 0.2));
        assertThat(series.maxPacking()).isEqualTo(1);
        assertThat(diagram.classification().withinRange()).isTrue();
        assertThat(diagram.classification().type()).isEqualTo(DiagramType.III);
    }

    @Test
    void everyExampleHasATitle() {
        assertThat(TypedEquation.EXAMPLES.stream()
                        .map(name -> Models.typed(TypedEquation.shipped(name)).title()))
                .doesNotContain("Typed equation")
                .doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Z = 1/(1 - y - a*rho/T                   | column 7: this bracket is not closed
            Z = 1/(1 - eta) - a*rho/T                | unknown name "eta"
            p = rho*T                                | must define one of Z
            Z = 1; ares = 0                          | only one of Z
            Z = 2/(1 - y) - a*rho/T                  | must be 1 at zero density, as in an ideal gas, but it is 2
            Z = 1/(1 - y) - a/T                      | must be 1 at zero density
            Z = 1/(1 - y) + x2 - a*rho/T             | must be 1 at zero density
            Z = 1/y - a*rho/T                        | must be 1 at zero density
            Z = 1/(1 - y) - a*sqrt(rho)/T            | a power series in y
            ares = 1 - ln(1 - y) - a*rho/T           | must be 0 at zero density
            Z = 1 + y*ln(0.5 - y)^2 - y*sqrt(-1)     | not a number (NaN)
            Z = 1/(1 - y) - a*rho*sqrt(T - 1)        | not a number (NaN)
            Z = 1/(1 - y)^4                          | no critical point
            Z = 1                                    | no critical point
            Z = 1 - a*rho/T                          | no critical point
            Z = 1 - y/(1 - y) - a*rho/T              | would collapse
            Z = 1/(1 - y)^3 - a*rho/T/(1 + 8*y - 16*y^2) | towards y = 0.60355
            ymax = 1; Z = 1/(1 - 4*y) - a*rho/T      | pole at y = 0.25, below ymax = 1
            ymax = T; Z = 1/(1 - y) - a*rho/T        | ymax may depend
            Z = 1/(1 - y) - a22*rho/T                | even at x2 = 0
            b = 2*b1; Z = 1/(1 - y) - a*b*rho/T      | y does not follow
            """)
    void whatIsNoEquationOfStateIsRefusedWithTheCause(String text, String cause) {
        assertThatThrownBy(() -> Models.typed(text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            u = 4*y*(exp(a/(18*b*T)) - 1); ares = y*(4 - 3*y)/(1 - y)^2 - 18*ln(1 + u) | 0.85   | -0.333
            u = 4*y*(exp(a/(18*b*T)) - 1); ares = y*(4 - 3*y)/(1 - y)^2 - 18*ln(1 + u) | -0.47  | 0.2
            Z = exp(-a*rho/T)/(1 - 4*y)                                                | -0.889 | 0.467
            """)
    void linesEndBeforeAnExponentialOverflowsInTheCold(String text, double zeta, double lambda) {
        Diagram diagram = Diagram.of(Mixture.of(Models.typed(text), zeta, lambda));
        assertThat(diagram.warnings()).isEmpty();
        assertThat(diagram.classification().type()).isNotEqualTo(DiagramType.UNKNOWN);
    }

    private static String random(SplittableRandom random, int depth) {
        List<String> leaves = List.of("y", "y", "rho", "T", "a", "b", "x2", "1", "2", "0", "(1 - y)", "1e300");
        if (depth == 0 || random.nextInt(4) == 0) {
            return leaves.get(random.nextInt(leaves.size()));
        }
        int kind = random.nextInt(8);
        return kind < 5
                ? "(" + random(random, depth - 1) + "+-*/^".charAt(kind) + random(random, depth - 1) + ")"
                : List.of("ln", "exp", "sqrt").get(kind - 5) + "(" + random(random, depth - 1) + ")";
    }

    @Test
    void aRandomFormulaIsAFluidOrIsRefused() {
        SplittableRandom random = new SplittableRandom(7);
        int fluids = 0;
        for (int i = 0; i < 150; i++) {
            String text = (i % 2 == 0 ? "Z = 1/(1 - y)^2" : "ares = y/(1 - y)") + " - a*rho/T + y*" + random(random, 3);
            try {
                assertThat(CriticalConstants.of(Models.typed(text)).pressure())
                        .as(text)
                        .isPositive();
                fluids++;
            } catch (BadInputException refused) {
                assertThat(refused.getMessage()).as(text).doesNotContain("null");
            }
        }
        assertThat(fluids).isGreaterThan(20);
    }
}
