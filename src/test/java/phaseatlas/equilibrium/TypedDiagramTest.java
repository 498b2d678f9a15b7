package phaseatlas.equilibrium;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import phaseatlas.fluid.Mixture;
import phaseatlas.fluid.Models;

/** Formulas that behave as no built-in model does. */
class TypedDiagramTest {
    private static final String SPHERES = "; ares = e*(4 - 3*e)/(1 - e)^2 - a*rho/T";
    private static final String SOFT_CORE = "e = y/(1 + 0.5*sqrt(T*b/a))";

    private static Diagram diagram(String formula, double zeta, double lambda, double xi) {
        return Diagram.of(Mixture.of(Models.typed(formula), zeta, lambda).withXi(xi));
    }

    @Test
    void aSoftCoreIsPackedNoFurtherThanItsPoleAtZeroKelvin() {
        assertThat(Models.typed(SOFT_CORE + SPHERES).maxPacking()).isEqualTo(1);
    }

    @Test
    void theLiquidsOfASoftCoreSplit() {
        Diagram diagram = diagram(SOFT_CORE + SPHERES, 0.1, 0.2, 0);

        assertThat(diagram.classification().type()).isEqualTo(DiagramType.II);
        assertThat(diagram.threePhaseLines()).hasSize(1);
    }

    @Test
    void aLineThatLeavesTheRangeUnderHighPressureIsNoEndPoint() {
        Diagram diagram = diagram("e = y*(1 - 0.3*x1*x2)" + SPHERES, 0.15, 0.2, 0);

        assertThat(diagram.classification().pieces()).containsExactly("C1-C2", "CEP-RANGE");
        assertThat(diagram.classification().type()).isEqualTo(DiagramType.II);
    }

    @ParameterizedTest
    @ValueSource(strings = {SOFT_CORE, "e = y*(1 - 0.12*exp(-0.4*a/(b*T)))^3", "e = y*(1 + 0.3*x1*x2)"})
    void withAPoleThatMovesTheDiagramHasEveryLineThatAnIsothermMeets(String packing) {
        SplittableRandom random = new SplittableRandom(5);
        for (int i = 0; i < 8; i++) {
            Diagram diagram = diagram(packing + SPHERES, random.nextDouble(0, 0.6), random.nextDouble(-0.1, 0.3), 0);
            assertThat(Faults.in(diagram)).isEmpty();
            assertThat(Faults.againstAnIsotherm(diagram, random.nextDouble(0.3, 0.9)))
                    .isEmpty();
        }
    }

    @Test
    void threeLiquidsAtAPressureThatDoesNotCountAreNoHeteroazeotrope() {
        Diagram diagram = diagram(SOFT_CORE + "; Z = 1/(1 - e)^4 - a*rho/T", 0.1, -0.6, 0);

        assertThat(diagram.threePhaseLines()).hasSize(1);
        assertThat(diagram.classification().suffixes()).containsExactly("A");
    }

    @Test
    void whereDietericisPressureUnderflowsThereIsNoLine() {
        Diagram diagram = diagram("Z = exp(-a*rho/T)/(1 - 4*y)", -0.314, -0.377, -0.049);

        assertThat(diagram.warnings()).isEmpty();
        assertThat(diagram.criticalLines()).hasSize(1);
    }

    /** Its spinodal has no stiffness either, but it has a pressure. */
    @Test
    void theNarrowestHomologueKeepsItsCriticalPoint() {
        assertThat(Faults.inNarrowHomologueOf(Mixture.of(Models.named("rk"), 0.25, -0.69), 1e-14))
                .isEmpty();
    }

    @Test
    void aThreePhaseLineEndsAtTheTriplePointOfAFluidWithTwoLiquids() {
        String formula = "ares = y*(4 - 3*y)/(1 - y)^2 - a*rho/T - 0.1*(a*rho/T)^2*(1 - y)^4/(1 + 2*y)^2";
        Diagram diagram = diagram(formula, 0.748, 0.5, 0.437);

        assertThat(diagram.warnings()).isEmpty();
        assertThat(diagram.threePhaseLines())
                .flatMap(CoexistenceLine::points)
                .anyMatch(point -> point.phases().stream().allMatch(phase -> phase.x() > 1 - 1e-9));
    }
}
