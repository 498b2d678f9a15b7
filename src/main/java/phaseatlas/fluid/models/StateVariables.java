package phaseatlas.fluid.models;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import phaseatlas.formula.Dual;
import phaseatlas.formula.Tape;

/**
 * What a {@link ResidualModel} is a function of, in units with R = 1 in which component 1 has unit size and energy.
 * Compression is a variable by itself, so that it alone feels the pole.
 *
 * @param order the highest derivative that is wanted
 * @param compression the relative change of η, the filled part of the volume. Its value is 0
 * @param gap 1 − η, to full precision even next to the pole
 * @param counts the molecules of each species in a unit of filled volume
 * @param inverseB their sum, the inverse of the mean size
 * @param a Σ x_i·x_j·b_i·b_j·e_ij
 */
public record StateVariables(
        Tape tape,
        int order,
        Dual temperature,
        Dual compression,
        Dual eta,
        Dual gap,
        List<Dual> counts,
        Dual inverseB,
        Dual a,
        Parameters parameters) {

    /** The numbers of {@link Species} and of their pairs. */
    public interface Parameters {
        Dual size(int species);

        /** e_ij, with any k_ij(T) in it. */
        Dual energy(int first, int second);

        /** One of the model's own. */
        Dual own(int species, int index);

        /** One of the model's own for two different species. */
        Dual unlike(int first, int second, int index);
    }

    /** A number for each pair of species, which does not depend on their order. */
    public interface Pairs {
        Dual of(int first, int second);
    }

    public int species() {
        return counts.size();
    }

    /** The mean size b. */
    public Dual b() {
        return inverseB.inverse();
    }

    /** The same molecules, if the counts fill this volume and not a unit one. The value of η allows for that already. */
    StateVariables filling(Dual volume) {
        Dual growth = volume.change().over(volume.minus(volume.change()));
        return new StateVariables(
                tape,
                order,
                temperature,
                compression.plus(growth.times(compression.plus(1))),
                eta.plus(eta.times(growth)),
                gap.minus(eta.times(growth)),
                counts.stream().map(count -> count.over(volume)).toList(),
                inverseB.over(volume),
                a,
                parameters);
    }

    /** The mole fraction. */
    public Dual x(int species) {
        return counts.get(species).times(b());
    }

    /** Σ n_i·c_i over the counts. */
    public Dual sum(IntFunction<Dual> coefficient) {
        return IntStream.range(0, species())
                .mapToObj(i -> counts.get(i).times(coefficient.apply(i)))
                .reduce(tape.constant(0), Dual::plus);
    }

    /** ΣΣ n_i·n_j·c_ij over the counts. */
    public Dual pairSum(Pairs coefficient) {
        return pairSum(counts, coefficient);
    }

    static Dual pairSum(List<Dual> counts, Pairs coefficient) {
        Dual total = counts.get(0).constant(0);
        for (int i = 0; i < counts.size(); i++) {
            Dual row = counts.get(i).times(coefficient.of(i, i));
            for (int j = 0; j < i; j++) {
                row = row.plus(counts.get(j).times(coefficient.of(j, i).times(2)));
            }
            total = total.plus(counts.get(i).times(row));
        }
        return total.subtotal();
    }
}
