package phaseatlas.fluid.models;

import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import phaseatlas.fluid.CriticalConstants;
import phaseatlas.fluid.Interaction;
import phaseatlas.fluid.OneFluidModel;
import phaseatlas.formula.Dual;
import phaseatlas.formula.Routine;

/** The one-fluid rule over any number of species: the model's own Taylor polynomial of F(η, α), with the changes of η and α put in. */
public record OneFluidEnergy(OneFluidModel model, boolean quadraticSize) implements ResidualModel {
    @Override
    public ResidualModel forPairs(List<Interaction> pairs) {
        return new OneFluidEnergy(model, pairs.stream().anyMatch(pair -> pair.lij() != 0));
    }

    @Override
    public List<Double> unlike(Species first, Species second, Interaction pair, double kelvinUnit) {
        return quadraticSize ? List.of(pair.lij()) : List.of();
    }

    @Override
    public Dual energy(StateVariables linear) {
        return ofOneFluid(quadraticSize ? linear.filling(filled(linear)) : linear);
    }

    /** The volume that the counts fill, with b_ij = (1 − l_ij)(b_i + b_j)/2. */
    private static Dual filled(StateVariables state) {
        StateVariables.Parameters of = state.parameters();
        return state.pairSum((i, j) -> i == j
                        ? of.size(i)
                        : of.size(i)
                                .plus(of.size(j))
                                .times(of.unlike(i, j, 0).from(1))
                                .times(0.5))
                .times(state.b());
    }

    private Dual ofOneFluid(StateVariables state) {
        StateVariables.Parameters of = state.parameters();
        List<Dual> roots = IntStream.range(0, state.species())
                .mapToObj(i -> root(state, i))
                .toList();
        Dual perTemperature = state.temperature().inverse().times(4 * model.maxPacking());
        Dual tau = state.pairSum((i, j) ->
                        of.energy(i, j).times(roots.get(i)).times(roots.get(j)).times(perTemperature))
                .times(state.b());
        Dual pull = tau.times(state.compression().plus(1)).change().over(tau.minus(tau.change()));
        int order = state.order();
        Iterator<Dual> coefficients = state.tape()
                .call(new Coefficients(model, order), (order + 1) * (order + 2) / 2, state.eta(), state.gap(), tau)
                .iterator();
        Dual energy = state.tape().constant(0);
        for (int j = order; j >= 0; j--) {
            Dual row = state.tape().constant(0);
            for (int i = order - j; i >= 0; i--) {
                row = row.times(state.compression()).plus(coefficients.next());
            }
            energy = energy.times(pull).plus(row);
        }
        return energy;
    }

    @Override
    public Dual packing(StateVariables state) {
        return state.eta().times(model.maxPacking());
    }

    @Override
    public double leastEta() {
        return 0;
    }

    /** b·√(a(T)/a(T_c)), to first order in T and the parameters. */
    private Dual root(StateVariables state, int species) {
        StateVariables.Parameters of = state.parameters();
        double critical = 4 * model.maxPacking() / CriticalConstants.of(model).tau();
        Dual reduced = state.temperature()
                .over(of.energy(species, species).times(of.size(species)).times(critical));
        Dual omega = of.own(species, 0);
        Routine withSlopes = (memory, at) -> {
            double[] slopes = model.attractionRootSlopes(memory[at], memory[at + 1]);
            memory[at] = model.attractionRoot(memory[at], memory[at + 1]);
            System.arraycopy(slopes, 0, memory, at + 1, slopes.length);
        };
        List<Dual> root = state.tape().call(withSlopes, 3, reduced, omega);
        return root.get(0)
                .plus(root.get(1).times(reduced.change()))
                .plus(root.get(2).times(omega.change()))
                .times(of.size(species));
    }

    /** From η, 1 − η and τ: the polynomial's coefficients in the order of Horner's rule. */
    private static final class Coefficients implements Routine {
        private static final double[] INVERSE_FACTORIAL = {1, 1, 1.0 / 2, 1.0 / 6, 1.0 / 24, 1.0 / 120, 1.0 / 720};

        private final OneFluidModel model;
        private final int order;

        @SuppressWarnings("ThreadLocalUsage") // A model may leave entries alone, so each needs its own.
        private final ThreadLocal<double[][]> derivatives = ThreadLocal.withInitial(OneFluidModel::newDerivatives);

        Coefficients(OneFluidModel model, int order) {
            this.model = model;
            this.order = order;
        }

        @Override
        public void run(double[] memory, int at) {
            double[][] f = derivatives.get();
            model.residual(memory[at], memory[at + 1], memory[at + 2], order, f);
            int slot = at;
            for (int j = order; j >= 0; j--) {
                for (int i = order - j; i >= 0; i--) {
                    memory[slot++] = f[j][i] * INVERSE_FACTORIAL[i] * INVERSE_FACTORIAL[j];
                }
            }
        }
    }
}
