package phaseatlas.thermo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import phaseatlas.atlas.Atlas;
import phaseatlas.atlas.BoundaryKind;
import phaseatlas.atlas.BoundaryLine;
import phaseatlas.atlas.Window;
import phaseatlas.fluid.EquationOfState;
import phaseatlas.fluid.HardSphereModel;
import phaseatlas.fluid.Mixture;
import phaseatlas.fluid.Models;
import phaseatlas.fluid.models.EnergyDerivatives;
import phaseatlas.fluid.models.HelmholtzModel;
import phaseatlas.fluid.models.Placement;
import phaseatlas.fluid.saft.Molecule;
import phaseatlas.fluid.saft.PcSaft;
import phaseatlas.fluid.typed.TypedEquation;

/** Holds the two kernels against each other, and each order of the general one against the order below. */
class KernelTest {
    /** Van der Waals' fluid with a ∝ T^−0.5, as a program written against the released types would give it. */
    private record Cooling() implements HardSphereModel {
        @Override
        public String id() {
            return "cooling";
        }

        @Override
        public String title() {
            return id();
        }

        @Override
        public double maxPacking() {
            return 0.25;
        }

        @Override
        public void repulsion(double eta, double gap, int order, double[] f) {
            ((HardSphereModel) Models.VDW).repulsion(eta, gap, order, f);
        }

        @Override
        public double attractionRoot(double temperatureOverCritical, double omega) {
            return Math.pow(temperatureOverCritical, -0.25);
        }
    }

    private static List<Double> everything(Mixture mixture, double theta) {
        Phase phase = new ReducedMixture(mixture).newPhase().at(-0.2, new double[] {0.3, -0.5, theta}, 6);
        Hessian hessian = phase.newHessian().update();
        double[] u = {0.5, -0.7, mixture.polydisperse() ? 0.4 : 0};
        Landau landau = new Landau(hessian);
        landau.expand(u, 1, 6);
        List<Double> values =
                new ArrayList<>(List.of(phase.pressure(), hessian.cubicForm(u), landau.c4(), landau.c5(), landau.c6()));
        for (int i = 0; i < hessian.directions; i++) {
            values.add(phase.potential(i));
            for (int j = 0; j <= i; j++) {
                values.add(hessian.entries[i][j]);
            }
        }
        return values;
    }

    private static void assertSame(List<Double> got, List<Double> wanted) {
        for (int i = 0; i < wanted.size(); i++) {
            assertThat(got.get(i))
                    .as("value " + i)
                    .isCloseTo(wanted.get(i), within(1e-9 * (1 + Math.abs(wanted.get(i)))));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"vdw", "cs", "quartic", "cubic"})
    void bothKernelsGiveTheSamePhase(String id) {
        Mixture binary = Mixture.of(Models.named(id), 0.35, 0.07).withXi(0.25);
        EquationOfState typed = Models.typed(binary.model().formula().orElseThrow());
        for (Mixture mixture : List.of(binary, binary.withVariance(700))) {
            assertSame(everything(mixture.withModel(typed), 0.4), everything(mixture, 0.4));
        }
    }

    /** With one critical temperature for both components, their factors for T are one, as in a formula. */
    @Test
    void aHomologuesAttractionFollowsTheTemperature() {
        Mixture mixture = Mixture.of(new Cooling(), -0.25, 0.07).withXi(0.25).withVariance(700);
        EquationOfState typed = Models.typed("Z = 1/(1 - 4*y) - a*rho/T^1.5");
        assertSame(everything(mixture, 0.4), everything(mixture.withModel(typed), 0.4));
    }

    @Test
    void anAttractionThatIsInfiniteAtZeroKelvinHasAMap() {
        assertThat(Atlas.of(Mixture.of(new Cooling(), 0, 0), progress -> {})
                        .view(Window.FULL)
                        .lines())
                .extracting(BoundaryLine::kind)
                .contains(BoundaryKind.TCP, BoundaryKind.DCEP, BoundaryKind.ZERO_KELVIN);
    }

    static Stream<EquationOfState> generalModels() {
        Molecule water = new Molecule("four sites", 1.2, 2.8, 300, 2, 2, 1800, 0.04);
        return Stream.of(
                Models.named("rk"),
                Models.named("bmcsl"),
                Models.typed(TypedEquation.shipped("chain")),
                Models.named("pcsaft"),
                PcSaft.of(water, new Molecule("uneven", 2.4, 3.2, 200, 1, 2, 2600, 0.03)),
                PcSaft.of(new Molecule("acceptor", 2.4, 3.2, 200, 0, 1, 0, 0.03), water));
    }

    /** Exchanging the components at constant η is linear in the densities, so it only shifts the power of w. */
    @ParameterizedTest
    @MethodSource("generalModels")
    void eachOrderIsTheDerivativeOfTheOneBelow(HelmholtzModel model) {
        double size = model.ownPlace().map(place -> Placement.ratio(place.xi())).orElse(1.8);
        EnergyDerivatives energy = new EnergyDerivatives(model, size).set(0.2, 0.1, 0.05);
        double step = 1e-5;
        for (int term = 0; EnergyDerivatives.TERMS.degree(term) < EquationOfState.MAX_ORDER; term++) {
            int i = EnergyDerivatives.TERMS.power(term, 0);
            int j = EnergyDerivatives.TERMS.power(term, 1);
            int order = Math.max(1, i + j);
            if (EnergyDerivatives.TERMS.power(term, 2) == 0 && term != EnergyDerivatives.BY_ETA) {
                double slope = (energy.at(0.3, 0.4 + step, order).get(term)
                                - energy.at(0.3, 0.4 - step, order).get(term))
                        / (2 * step);
                energy.at(0.3, 0.4, i + j + 1);
                // The direction of compression turns with the composition.
                double expected = (j + 1)
                        * (energy.get(EnergyDerivatives.TERMS.index(i, j + 1, 0))
                                + (i == 0 ? 0 : energy.get(EnergyDerivatives.TERMS.index(i - 1, j + 1, 0))));
                assertThat(slope).as("h^%d w^%d", i, j).isCloseTo(expected, within(1e-6 * (1 + Math.abs(expected))));
            }
        }
    }
}
