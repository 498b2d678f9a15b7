package phaseatlas.fluid;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import phaseatlas.fluid.models.ResidualModel;

/**
 * A model with any number of components, and the parameters of their pairs. T and p are reduced by the critical point of the
 * component that was given first.
 *
 * @param interactions for the pairs 12, 13, …, 23, …
 * @param scale that critical point, where the fluid has physical units
 */
public record Fluid(
        EquationOfState model,
        ResidualModel residual,
        List<Component> components,
        List<Interaction> interactions,
        Optional<Scale> scale) {
    public static final int MAX_COMPONENTS = 30;

    public Fluid {
        components = List.copyOf(components);
        interactions = List.copyOf(interactions);
        residual = residual.forPairs(interactions);
        requirePairs("kij", components.size(), interactions.size());
        for (int i = 0; i < components.size(); i++) {
            for (int j = i + 1; j < components.size(); j++) {
                Interaction pair = interactions.get(pair(components.size(), i, j));
                BadInputException.require(pair.kij() <= 1, "kij", pair.kij(), "at most 1");
                if (!pair.beyondKij().isEmpty()) {
                    pair.requireWithin(
                            pairParameters(model, residual, i, j),
                            components.get(i).name() + " + " + components.get(j).name() + " in " + model.id());
                }
            }
        }
    }

    /** Real substances. PC-SAFT takes only their names. With no k_ij given, each is 0. */
    public static Fluid of(EquationOfState model, List<Substance> substances, double... kij) {
        requireCount(substances.size());
        Fluid fluid = model.fluid(substances);
        return kij.length == 0 ? fluid : fluid.withKij(kij);
    }

    /** With every k_ij 0. */
    public static Fluid of(
            EquationOfState model, ResidualModel residual, List<Component> components, Optional<Scale> scale) {
        return new Fluid(
                model, residual, components, Collections.nCopies(pairs(components.size()), Interaction.NONE), scale);
    }

    public static void requireCount(int components) {
        if (components < 2 || components > MAX_COMPONENTS) {
            throw new BadInputException("A mixture takes 2 to " + MAX_COMPONENTS + " substances, not " + components);
        }
    }

    /** Refuses any other number of a parameter's values than so many components have pairs. */
    public static void requirePairs(String name, int components, int values) {
        int pairs = pairs(components);
        if (values != pairs) {
            throw new BadInputException(name + " has " + values + (values == 1 ? " value" : " values") + ", but "
                    + components + " components have " + pairs
                    + (pairs == 1 ? " pair" : " pairs: give one for each, in the order 12, 13, …, 23, …"));
        }
    }

    /** With these constant k_ij, and the combining rules for the rest. */
    public Fluid withKij(double... values) {
        return withInteractions(
                DoubleStream.of(values).mapToObj(Interaction::of).toList());
    }

    public Fluid withInteractions(List<Interaction> pairs) {
        return new Fluid(model, residual, components, pairs, scale);
    }

    /** For the pairs 12, 13, …, 23, …. */
    public List<Double> kij() {
        return interactions.stream().map(Interaction::kij).toList();
    }

    /** Those that the components at two places have. */
    public List<PairParameter> pairParameters(int first, int second) {
        return pairParameters(model, residual, first, second);
    }

    static List<PairParameter> pairParameters(EquationOfState model, ResidualModel residual, int first, int second) {
        return Stream.of(PairParameter.values())
                .filter(parameter -> switch (parameter) {
                    case KIJ -> true;
                    case SLOPE -> model.describesSubstances();
                    case LIJ -> model.takesLij();
                    case BOND_ENERGY, BOND_VOLUME -> residual.canBond(first, second);
                })
                .toList();
    }

    /** How many kelvins a unit of the T of {@link StateVariables} is, or 1 without physical units. */
    public double kelvinUnit() {
        return scale.map(known -> known.kelvin() * CriticalConstants.of(model).tau() / (4 * model.maxPacking()))
                .orElse(1.0);
    }

    /** The model's own parameters of the pair at two different places. */
    public List<Double> unlike(int first, int second) {
        return residual.unlike(
                components.get(first).species(),
                components.get(second).species(),
                interaction(first, second),
                kelvinUnit());
    }

    /** In g/mol, one for each component. NaN stands for one that is not known. */
    public Fluid withMolarMasses(double... masses) {
        if (masses.length != size()) {
            throw new BadInputException("molar-mass needs " + size() + " values, not " + masses.length);
        }
        List<Component> weighed = new ArrayList<>();
        for (Component each : components) {
            double mass = masses[weighed.size()];
            if (!Double.isNaN(mass)) {
                BadInputException.require(mass > 0, "molar-mass", mass, "above 0 g/mol");
            }
            weighed.add(new Component(each.name(), mass, each.species(), each.criticalPoint()));
        }
        return new Fluid(model, residual, weighed, interactions, scale);
    }

    public int size() {
        return components.size();
    }

    /** Of the components at two places, counted from 0. */
    public double kij(int first, int second) {
        return interaction(first, second).kij();
    }

    /** Likewise. */
    public Interaction interaction(int first, int second) {
        return first == second ? Interaction.NONE : interactions.get(pair(size(), first, second));
    }

    /** The components at these places, in this order and in the same units. */
    public Fluid select(int[] places) {
        List<Interaction> pairs = new ArrayList<>();
        for (int i = 0; i < places.length; i++) {
            for (int j = i + 1; j < places.length; j++) {
                pairs.add(interaction(places[i], places[j]));
            }
        }
        return new Fluid(
                model,
                residual.select(places),
                IntStream.of(places).mapToObj(components::get).toList(),
                pairs,
                scale);
    }

    /** Where two different places stand in {@link #interactions}, among so many components. */
    public static int pair(int size, int first, int second) {
        int lower = Math.min(first, second);
        return pairs(size) - pairs(size - lower) + Math.abs(second - first) - 1;
    }

    private static int pairs(int size) {
        return size * (size - 1) / 2;
    }
}
