package phaseatlas.fluid;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import phaseatlas.fluid.models.ResidualModel;

/**
 * A model with any number of components, and the k_ij of their pairs. T and p are reduced by the critical point of the
 * component that was given first.
 *
 * @param kij for the pairs 12, 13, …, 23, …
 * @param scale that critical point, where the fluid has physical units
 */
public record Fluid(
        EquationOfState model,
        ResidualModel residual,
        List<Component> components,
        List<Double> kij,
        Optional<Scale> scale) {
    public static final int MAX_COMPONENTS = 30;

    public Fluid {
        components = List.copyOf(components);
        kij = List.copyOf(kij);
        requirePairs(components.size(), kij.size());
        kij.forEach(value -> BadInputException.require(value <= 1, "kij", value, "at most 1"));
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
        return new Fluid(model, residual, components, Collections.nCopies(pairs(components.size()), 0.0), scale);
    }

    public static void requireCount(int components) {
        if (components < 2 || components > MAX_COMPONENTS) {
            throw new BadInputException("A mixture takes 2 to " + MAX_COMPONENTS + " substances, not " + components);
        }
    }

    /** Refuses any other number of k_ij than so many components have pairs. */
    public static void requirePairs(int components, int values) {
        int pairs = pairs(components);
        if (values != pairs) {
            throw new BadInputException("kij has " + values + (values == 1 ? " value" : " values") + ", but "
                    + components + " components have " + pairs
                    + (pairs == 1 ? " pair" : " pairs: give one for each, in the order 12, 13, …, 23, …"));
        }
    }

    public Fluid withKij(double... values) {
        return new Fluid(
                model, residual, components, DoubleStream.of(values).boxed().toList(), scale);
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
        return new Fluid(model, residual, weighed, kij, scale);
    }

    public int size() {
        return components.size();
    }

    /** Of the components at two places, counted from 0. */
    public double kij(int first, int second) {
        return first == second ? 0 : kij.get(pair(size(), first, second));
    }

    /** The components at these places, in this order and in the same units. */
    public Fluid select(int[] places) {
        List<Double> pairs = new ArrayList<>();
        for (int i = 0; i < places.length; i++) {
            for (int j = i + 1; j < places.length; j++) {
                pairs.add(kij(places[i], places[j]));
            }
        }
        return new Fluid(
                model,
                residual.select(places),
                IntStream.of(places).mapToObj(components::get).toList(),
                pairs,
                scale);
    }

    /** Where two different places stand in {@link #kij}, among so many components. */
    public static int pair(int size, int first, int second) {
        int lower = Math.min(first, second);
        return pairs(size) - pairs(size - lower) + Math.abs(second - first) - 1;
    }

    private static int pairs(int size) {
        return size * (size - 1) / 2;
    }
}
