package phaseatlas.fluid.models;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import phaseatlas.fluid.Component;
import phaseatlas.fluid.Fluid;
import phaseatlas.fluid.Interaction;
import phaseatlas.formula.Differentiator;
import phaseatlas.formula.Dual;
import phaseatlas.formula.Program;
import phaseatlas.formula.Tape;
import phaseatlas.numerics.Recent;

/**
 * The derivatives of a {@link Fluid}'s residual energy, as a reusable workspace. Its state is η and the volume fractions
 * φ_i. Its energy E is that per filled volume, F/b. The code is compiled once for a model and a number of components,
 * since the parameters are its inputs. Not thread-safe.
 */
public final class FluidEnergy {
    /** What is worked out. Its outputs start with the packing fraction. */
    public enum Kind {
        /** E, its derivative by h, the relative change of η, and those by each φ_i. */
        GRADIENT,
        /** Those, then the lower triangle of the second derivatives by the same variables. */
        HESSIAN,
        /** The series of (1 + h)·E along a straight {@link #path}, to order 3. */
        CUBIC,
        /** The same along a parabola, to order 4. */
        QUARTIC,
        /** The derivative of F along a {@link #direction} of T and the parameters, at constant densities. */
        SLOPE
    }

    /** The index of T among the parameters. Each species' size, energy and own parameters follow, then each pair's k_ij at T = 0, its slope, and its own parameters. */
    public static final int TEMPERATURE = 0;

    private static final int ETA = 0;
    private static final int GAP = 1;
    private static final int COMPRESSION = 2;
    private static final int PHI = 3;

    /** The powers of s in a path. */
    private static final int POWERS = 2;

    private static final Recent<Layout, Program> RECENT = new Recent<>(96);

    /** Where the inputs stand: the state, a path, the parameters, and a direction of those. */
    private record Layout(ResidualModel model, int species, int own, int unlike, Kind kind) {
        int path(int power, int variable) {
            return PHI + species + (power - 1) * (species + 1) + variable;
        }

        int parameter(int index) {
            return path(POWERS + 1, 0) + index;
        }

        int ofSpecies(int which, int index) {
            return 1 + which * (2 + own) + index;
        }

        int ofPair(int pair, int index) {
            return ofSpecies(species, 0) + pair * (2 + unlike) + index;
        }

        int parameters() {
            return ofPair(species * (species - 1) / 2, 0);
        }

        int inputs() {
            return parameter(parameters() * (kind == Kind.SLOPE ? 2 : 1));
        }
    }

    private final Layout layout;
    private final Program program;
    private final double[] memory;
    private final double leastEta;
    private final int outputs;
    private boolean prepared;
    private double scale;

    public FluidEnergy(Fluid fluid, Kind kind) {
        layout = new Layout(
                fluid.residual(),
                fluid.size(),
                fluid.components().get(0).species().own().size(),
                fluid.unlike(0, 1).size(),
                kind);
        program = RECENT.get(layout, FluidEnergy::compile);
        memory = program.newMemory();
        leastEta = fluid.residual().leastEta();
        outputs = layout.inputs();
        int slot = layout.parameter(TEMPERATURE + 1);
        for (Component component : fluid.components()) {
            memory[slot++] = component.species().size();
            memory[slot++] = component.species().energy();
            for (double value : component.species().own()) {
                memory[slot++] = value;
            }
        }
        double kelvinUnit = fluid.kelvinUnit();
        for (int i = 0; i < fluid.size(); i++) {
            for (int j = i + 1; j < fluid.size(); j++) {
                Interaction pair = fluid.interaction(i, j);
                memory[slot++] = pair.kij() + pair.drift(0);
                memory[slot++] = pair.slope() * kelvinUnit;
                for (double value : fluid.unlike(i, j)) {
                    memory[slot++] = value;
                }
            }
        }
    }

    /** How many there are, T included. */
    public int parameters() {
        return layout.parameters();
    }

    /** The index of a species' size, which its energy and its own parameters follow. */
    public int size(int species) {
        return layout.ofSpecies(species, 0);
    }

    public double parameter(int index) {
        return memory[layout.parameter(index)];
    }

    /** T is in the units of {@link StateVariables}. */
    public FluidEnergy set(int parameter, double value) {
        prepared &= memory[layout.parameter(parameter)] == value;
        memory[layout.parameter(parameter)] = value;
        return this;
    }

    /** Sets one parameter's rate of change, for {@link Kind#SLOPE}. */
    public FluidEnergy direction(int parameter, double rate) {
        return set(layout.parameters() + parameter, rate);
    }

    /** Sets the coefficients of s or s² in h and then in each (1 + h)·(φ_i − its value), which is linear in the densities. */
    public void path(int power, double[] coefficients) {
        System.arraycopy(coefficients, 0, memory, layout.path(power, 0), layout.species + 1);
    }

    /** Moves to a state, allocating nothing. */
    public FluidEnergy at(double eta, double gap, double[] phi) {
        if (!prepared) {
            program.prepare(memory);
            prepared = true;
        }
        boolean dilute = eta < leastEta;
        scale = dilute ? eta / leastEta : 1;
        memory[ETA] = dilute ? leastEta : eta;
        memory[GAP] = dilute ? 1 - leastEta : gap;
        System.arraycopy(phi, 0, memory, PHI, layout.species);
        program.run(memory);
        return this;
    }

    public double packing() {
        return scale * memory[outputs];
    }

    /** One of the outputs after the packing fraction. */
    public double get(int index) {
        return scale * memory[outputs + 1 + index];
    }

    private static Program compile(Layout layout) {
        return new Program(
                layout.inputs(),
                switch (layout.kind) {
                    case GRADIENT -> byDensities(layout, 1);
                    case HESSIAN -> byDensities(layout, 2);
                    case CUBIC -> alongPath(layout, 3);
                    case QUARTIC -> alongPath(layout, 4);
                    case SLOPE -> byParameters(layout);
                });
    }

    private static List<Dual> byDensities(Layout layout, int order) {
        Tape tape = new Tape(1, 0);
        List<Dual> variables = IntStream.range(COMPRESSION, PHI + layout.species)
                .mapToObj(slot -> tape.input(slot, false))
                .toList();
        Inputs parameters = new Inputs(layout, index -> tape.input(layout.parameter(index), true));
        StateVariables state = parameters.state(
                tape,
                order,
                variables.get(0).change(),
                i -> variables.get(i + 1).over(parameters.size(i)));
        Dual energy = layout.model.energy(state).times(state.inverseB());
        Differentiator differentiator = new Differentiator(variables);
        List<Dual> gradient = differentiator.gradient(energy);
        List<Dual> outputs = new ArrayList<>(List.of(layout.model.packing(state), energy));
        outputs.addAll(gradient);
        for (int row = 0; row < gradient.size() && order > 1; row++) {
            outputs.addAll(differentiator.derivatives(gradient.subList(0, row + 1), row));
        }
        return differentiator.plain(outputs);
    }

    private static List<Dual> alongPath(Layout layout, int order) {
        Tape tape = new Tape(1, order);
        Dual s = tape.change(0);
        IntFunction<Dual> path = variable -> tape.input(layout.path(1, variable), false)
                .plus(order > 3 ? s.times(tape.input(layout.path(2, variable), false)) : tape.constant(0))
                .times(s);
        Dual grown = path.apply(0).plus(1);
        Inputs parameters = new Inputs(layout, index -> tape.input(layout.parameter(index), true));
        StateVariables state = parameters.state(
                tape,
                order,
                path.apply(0),
                i -> tape.input(PHI + i, false)
                        .plus(path.apply(i + 1).over(grown))
                        .over(parameters.size(i)));
        Dual energy = layout.model.energy(state).times(state.inverseB()).times(grown);
        return Stream.concat(
                        Stream.of(layout.model.packing(state)),
                        IntStream.rangeClosed(0, order).mapToObj(energy::coefficient))
                .toList();
    }

    /** Larger molecules fill more of the volume, which is a compression at fewer molecules per filled volume. */
    private static List<Dual> byParameters(Layout layout) {
        Tape tape = new Tape(2, 1);
        Inputs parameters = new Inputs(
                layout,
                index -> tape.input(layout.parameter(index), true)
                        .plus(tape.input(layout.parameter(layout.parameters() + index), true)
                                .times(tape.change(1))));
        IntFunction<Dual> count =
                i -> tape.input(PHI + i, false).over(parameters.size(i).upTo(0));
        Dual swelling = IntStream.range(0, layout.species)
                .mapToObj(i -> count.apply(i).times(parameters.size(i).change()))
                .reduce(tape.constant(0), Dual::plus);
        StateVariables state =
                parameters.state(tape, 1, tape.change(0), i -> count.apply(i).times(swelling.from(1)));
        Dual energy = layout.model.energy(state);
        return List.of(
                layout.model.packing(state),
                energy.coefficient(2).plus(energy.coefficient(1).times(swelling.coefficient(2))));
    }

    private record Inputs(Layout layout, IntFunction<Dual> input) implements StateVariables.Parameters {
        @Override
        public Dual size(int species) {
            return input.apply(layout.ofSpecies(species, 0));
        }

        @Override
        public Dual energy(int first, int second) {
            Dual own = input.apply(layout.ofSpecies(first, 1));
            return first == second
                    ? own
                    : own.power(0.5)
                            .times(input.apply(layout.ofSpecies(second, 1)).power(0.5))
                            .times(ofPair(first, second, 0)
                                    .plus(ofPair(first, second, 1).times(input.apply(TEMPERATURE)))
                                    .from(1));
        }

        @Override
        public Dual unlike(int first, int second, int index) {
            return ofPair(first, second, 2 + index);
        }

        private Dual ofPair(int first, int second, int index) {
            return input.apply(layout.ofPair(Fluid.pair(layout.species, first, second), index));
        }

        @Override
        public Dual own(int species, int index) {
            return input.apply(layout.ofSpecies(species, 2 + index));
        }

        StateVariables state(Tape tape, int order, Dual compression, IntFunction<Dual> count) {
            List<Dual> counts =
                    IntStream.range(0, layout.species).mapToObj(count).toList();
            Dual inverseB = counts.stream().reduce(tape.constant(0), Dual::plus);
            Dual denser = tape.input(ETA, false).times(compression);
            return new StateVariables(
                    tape,
                    order,
                    input.apply(TEMPERATURE),
                    compression,
                    tape.input(ETA, false).plus(denser),
                    tape.input(GAP, false).minus(denser),
                    counts,
                    inverseB,
                    StateVariables.pairSum(
                                    counts,
                                    (i, j) -> energy(i, j).times(size(i)).times(size(j)))
                            .times(inverseB.power(-2)),
                    this);
        }
    }
}
