package phaseatlas.thermo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.differentiation.DerivativeStructure;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.RealVector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import phaseatlas.coexistence.TracedDiagram;
import phaseatlas.critical.CriticalConditions;
import phaseatlas.critical.CriticalPoint;
import phaseatlas.equilibrium.State;
import phaseatlas.equilibrium.States;
import phaseatlas.fluid.AutomaticModel;
import phaseatlas.fluid.CriticalConstants;
import phaseatlas.fluid.Distribution;
import phaseatlas.fluid.EquationOfState;
import phaseatlas.fluid.Mixture;
import phaseatlas.fluid.Models;
import phaseatlas.fluid.Series;

/** Holds the hot path against a free energy in plain densities, differentiated automatically. */
class FreeEnergyTest {
    /** ψ/kT in densities, with each component's size and √a. Component 0 is the solvent. */
    private static DerivativeStructure energy(
            Mixture mixture, double temperature, double[] densities, double[] sizes, double[] roots) {
        DerivativeStructure[] variables = new DerivativeStructure[densities.length];
        Arrays.setAll(
                variables, i -> new DerivativeStructure(densities.length, EquationOfState.MAX_ORDER, i, densities[i]));
        DerivativeStructure zero = variables[0].getField().getZero();
        DerivativeStructure total = zero;
        DerivativeStructure filled = zero;
        DerivativeStructure ideal = zero;
        DerivativeStructure[] pulls = {zero, zero};
        for (int i = 0; i < densities.length; i++) {
            DerivativeStructure density = variables[i];
            total = total.add(density);
            filled = filled.add(density.multiply(sizes[i]));
            ideal = ideal.add(density.multiply(density.log().subtract(1)));
            pulls[Math.min(i, 1)] = pulls[Math.min(i, 1)].add(density.multiply(roots[i]));
        }
        DerivativeStructure attraction = pulls[0].pow(2)
                .add(pulls[1].pow(2))
                .add(pulls[0].multiply(pulls[1]).multiply(2 * (1 - mixture.kd())))
                .multiply(CriticalConstants.of(mixture.model()).tau() / temperature);
        return ideal.add(total.multiply(new AutomaticModel(mixture.model())
                .energy(filled, filled.negate().add(1), attraction.divide(total))));
    }

    /** A homologue stands in as the two-point Gauss rule, which has its first three moments. */
    private static DerivativeStructure energy(Mixture mixture, State state) {
        double size = (1 + mixture.xi()) / (1 - mixture.xi());
        double contrast = (1 + mixture.zeta()) / (1 - mixture.zeta());
        double root1 = mixture.model().attractionRoot(state.temperature(), 0);
        double root2 =
                size * Math.sqrt(contrast) * mixture.model().attractionRoot(state.temperature() / (size * contrast), 0);
        double total = state.y() / mixture.model().maxPacking() / (1 - state.x() + state.x() * size);
        double solvent = total * (1 - state.x());
        if (!mixture.polydisperse()) {
            return energy(
                    mixture,
                    state.temperature(),
                    new double[] {solvent, total - solvent},
                    new double[] {1, size},
                    new double[] {root1, root2});
        }
        Distribution d = mixture.distribution();
        double deviation = Math.sqrt(d.variance());
        double skew = 2 * deviation * (d.lightest() + d.heaviest() - 2 * d.mean()) / (d.varianceLimit() + d.variance());
        double up = skew / 2 + Math.sqrt(1 + skew * skew / 4);
        double[] masses = {d.mean() - deviation / up, d.mean() + deviation * up};
        double heavy = (total - solvent) / (1 + up * up);
        Series series = mixture.series();
        DoubleUnaryOperator sizeOf = mass -> size * series.b(mass) / series.b(d.mean());
        DoubleUnaryOperator rootOf = mass -> root2 * series.rootA(mass) / series.rootA(d.mean());
        return energy(
                mixture,
                state.temperature(),
                new double[] {solvent, total - solvent - heavy, heavy},
                new double[] {1, sizeOf.applyAsDouble(masses[0]), sizeOf.applyAsDouble(masses[1])},
                new double[] {root1, rootOf.applyAsDouble(masses[0]), rootOf.applyAsDouble(masses[1])});
    }

    private static double derivative(DerivativeStructure energy, int... variables) {
        int[] orders = new int[energy.getFreeParameters()];
        Arrays.stream(variables).forEach(variable -> orders[variable]++);
        return energy.getPartialDerivative(orders);
    }

    /** Contracts a derivative with u in its last so many places. */
    private static double along(DerivativeStructure energy, RealVector u, int places, int... fixed) {
        if (places == 0) {
            return derivative(energy, fixed);
        }
        return IntStream.range(0, u.getDimension())
                .mapToDouble(i -> u.getEntry(i)
                        * along(
                                energy,
                                u,
                                places - 1,
                                IntStream.concat(Arrays.stream(fixed), IntStream.of(i))
                                        .toArray()))
                .sum();
    }

    private static EigenDecomposition hessian(DerivativeStructure energy) {
        int count = energy.getFreeParameters();
        double[][] entries = new double[count][count];
        for (int i = 0; i < count * count; i++) {
            entries[i / count][i % count] = derivative(energy, i / count, i % count);
        }
        return new EigenDecomposition(new Array2DRowRealMatrix(entries));
    }

    private static List<CriticalPoint> interior(TracedDiagram traced) {
        List<CriticalPoint> points = traced.pieces().stream()
                .flatMap(piece -> piece.points().stream())
                .filter(point -> Math.abs(point.node().z(CriticalConditions.LOGIT_PHI)) < 3
                        && point.node().z(CriticalConditions.LOGIT_ETA) < 2)
                .filter(point -> point.pressure() > 0)
                .toList();
        assertThat(points).hasSizeGreaterThan(5);
        return points;
    }

    @ParameterizedTest
    @MethodSource("phaseatlas.fluid.AutomaticModel#covered")
    void potentialsAndPressureAreDerivativesOfTheFreeEnergy(EquationOfState model) {
        Mixture mixture = Mixture.of(model, 0.35, 0.07).withXi(0.25);
        ReducedMixture reduced = new ReducedMixture(mixture);
        Phase phase = reduced.newPhase().at(-0.2, 0.4, -0.7);
        DerivativeStructure energy = energy(mixture, States.of(phase));
        double total = phase.eta / phase.meanSize;
        double pressure =
                total * (phase.fraction(0) * derivative(energy, 0) + phase.fraction(1) * derivative(energy, 1))
                        - energy.getValue();

        assertThat(phase.potential(0)).isCloseTo(derivative(energy, 0), within(1e-10));
        assertThat(reduced.size * (phase.potential(0) + phase.potential(1)))
                .isCloseTo(derivative(energy, 1), within(1e-10));
        assertThat(phase.pressure()).isCloseTo(pressure * phase.temperature() * reduced.pressureUnit, within(1e-9));
    }

    @ParameterizedTest
    @MethodSource("phaseatlas.fluid.AutomaticModel#covered")
    void criticalPointsHaveANullVectorWithNoCubicForm(EquationOfState model) {
        Mixture binary = Mixture.of(model, 0.35, 0.07).withXi(0.25);
        for (Mixture mixture :
                model.usesAcentricFactor() ? List.of(binary) : List.of(binary, binary.withVariance(700))) {
            TracedDiagram traced = new TracedDiagram(mixture);
            for (CriticalPoint point : interior(traced)) {
                DerivativeStructure energy = energy(
                        mixture,
                        States.of(traced.conditions().phase(point.node().z())));
                EigenDecomposition hessian = hessian(energy);
                int soft = energy.getFreeParameters() - 1;
                double scale = hessian.getRealEigenvalue(0);

                assertThat(hessian.getRealEigenvalue(soft) / scale).isCloseTo(0, within(1e-9));
                assertThat(along(energy, hessian.getEigenvector(soft), 3) / (scale * scale))
                        .isCloseTo(0, within(1e-8));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("phaseatlas.fluid.AutomaticModel#covered")
    void theQuarticCoefficientIsTheRelaxedFourthDerivative(EquationOfState model) {
        Mixture mixture = Mixture.of(model, 0.35, 0.07).withXi(0.25);
        TracedDiagram traced = new TracedDiagram(mixture);
        for (CriticalPoint point : interior(traced)) {
            Phase phase = traced.reduced()
                    .newPhase()
                    .at(point.node().z(0), point.node().z(1), point.node().z(2), 2);
            DerivativeStructure energy = energy(mixture, States.of(phase));
            EigenDecomposition hessian = hessian(energy);
            RealVector u = hessian.getEigenvector(1);
            RealVector q = new ArrayRealVector(new double[] {along(energy, u, 2, 0), along(energy, u, 2, 1)});
            double c4 = along(energy, u, 4)
                    - 3 * Math.pow(q.dotProduct(hessian.getEigenvector(0)), 2) / hessian.getRealEigenvalue(0);
            // The solver's u has unit length in its own basis, and its energy is per particle.
            double total = phase.eta / phase.meanSize;
            double first = u.getEntry(0) / (total * phase.fraction(0));
            double second = u.getEntry(1) / (total * phase.fraction(1));
            double compression = ((1 - phase.moment(1)) * first + phase.moment(1) * second) / phase.gap;
            double square =
                    compression * compression + Math.pow(second - first, 2) * (1 - phase.moment(1)) * phase.moment(1);

            assertThat(point.c4()).isCloseTo(c4 / (total * square * square), within(1e-7 * (1 + Math.abs(point.c4()))));
        }
    }

    /** With r = r₂s² + r₃s³ along the stiff direction, the relaxed series follows from the mixed derivatives f_ij. */
    @ParameterizedTest
    @MethodSource("phaseatlas.fluid.AutomaticModel#covered")
    void theFifthAndSixthCoefficientsAreThoseOfTheRelaxedPath(EquationOfState model) {
        Mixture mixture = Mixture.of(model, 0.35, 0.07).withXi(0.25);
        TracedDiagram traced = new TracedDiagram(mixture);
        for (CriticalPoint point : interior(traced)) {
            Phase phase = traced.reduced()
                    .newPhase()
                    .at(point.node().z(0), point.node().z(1), point.node().z(2), 6);
            Hessian basis = phase.newHessian().update();
            basis.determinant();
            int soft = basis.softest();
            double[] u = new double[3];
            basis.nullVector(new double[] {1 - soft, soft, 0}, u);
            Landau landau = new Landau(basis);
            landau.expand(u, soft, 6);

            double total = phase.eta / phase.meanSize;
            Function<double[], double[]> densities = step -> new double[] {
                total * phase.fraction(0) * Hessian.dot(basis.densities()[0], step),
                total * phase.fraction(1) * Hessian.dot(basis.densities()[1], step)
            };
            double[] s = densities.apply(u);
            double[] r = densities.apply(new double[] {soft, 1 - soft, 0});
            DerivativeStructure energy = energy(mixture, States.of(phase));
            ToDoubleBiFunction<Integer, Integer> f = (i, j) -> mixed(energy, s, i, r, j, 0, 0) / total;
            double stiffness = f.applyAsDouble(0, 2);
            double r2 = -f.applyAsDouble(2, 1) / (2 * stiffness);
            double r3 = -(f.applyAsDouble(3, 1) / 6 + f.applyAsDouble(1, 2) * r2) / stiffness;
            double c5 = f.applyAsDouble(5, 0) + r2 * (20 * f.applyAsDouble(3, 1) + 60 * f.applyAsDouble(1, 2) * r2);
            double c6 = f.applyAsDouble(6, 0)
                    - 360 * stiffness * r3 * r3
                    + r2
                            * (30 * f.applyAsDouble(4, 1)
                                    + r2 * (180 * f.applyAsDouble(2, 2) + 120 * f.applyAsDouble(0, 3) * r2));
            assertThat(landau.c5()).isCloseTo(c5, within(1e-6 * (1 + Math.abs(c5))));
            assertThat(landau.c6()).isCloseTo(c6, within(1e-6 * (1 + Math.abs(c6))));
        }
    }

    /** The derivative i times along s and j times along r, of one that is already taken by the two densities. */
    private static double mixed(
            DerivativeStructure energy, double[] s, int i, double[] r, int j, int first, int second) {
        if (i + j == 0) {
            return energy.getPartialDerivative(first, second);
        }
        double[] along = i > 0 ? s : r;
        int restI = Math.max(0, i - 1);
        int restJ = i > 0 ? j : j - 1;
        return along[0] * mixed(energy, s, restI, r, restJ, first + 1, second)
                + along[1] * mixed(energy, s, restI, r, restJ, first, second + 1);
    }

    @Test
    void theHotPathAllocatesNothing() {
        CriticalConditions conditions = new CriticalConditions(
                new ReducedMixture(Mixture.of(Models.named("cs"), 0.4, 0.02).withVariance(347)));
        Phase trial = new ReducedMixture(Mixture.of(Models.VDW, 0.4, 0.02).withVariance(347)).newPhase();
        double[] z = {0, -1, 0};
        double[] f = new double[2];
        Runnable work = () -> {
            for (int i = 0; i < 1000; i++) {
                Arrays.fill(z, 1e-4 * i);
                conditions.evaluate(z, f);
                conditions.expand(z, 6);
                f[0] = trial.at(z[0], z, 2).potential(2);
            }
        };
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        work.run();
        long before = threads.getCurrentThreadAllocatedBytes();
        work.run();

        assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(1000);
    }
}
