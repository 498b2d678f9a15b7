package phaseatlas.equilibrium;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import phaseatlas.fluid.EquationOfState;
import phaseatlas.fluid.Mixture;
import phaseatlas.fluid.Models;

/** A lattice fluid's pressure rises so slowly that its liquids lie within rounding of close packing. */
class LogarithmicPoleTest {
    private static final EquationOfState LATTICE = Models.typed("Z = 1 + 5*(-ln(1 - b*rho)/(b*rho) - 1) - a*rho/T");

    @Test
    void noEndPointHasTwoEqualPhases() {
        Random random = new Random(5);
        for (int i = 0; i < 12; i++) {
            Diagram diagram = Diagram.of(Mixture.of(LATTICE, random.nextDouble(-0.8, 0.8), random.nextDouble(-0.3, 0.5))
                    .withXi(random.nextDouble(-0.3, 0.3)));
            assertThat(diagram.warnings()).isEmpty();
            assertThat(diagram.endPoints())
                    .allSatisfy(end -> assertThat(Math.abs(
                                            end.other().x() - end.critical().x())
                                    + Math.abs(end.other().y() - end.critical().y()))
                            .isGreaterThan(1e-4));
        }
    }

    @Test
    void aDenseCriticalLineIsNoClosedLoop() {
        Diagram diagram = Diagram.of(Mixture.of(LATTICE, 0.277, 0.241).withXi(-0.2));
        assertThat(diagram.warnings()).isEmpty();
        assertThat(diagram.classification().type().id()).isEqualTo("II");
    }
}
