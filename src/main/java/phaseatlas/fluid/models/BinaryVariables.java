package phaseatlas.fluid.models;

import java.util.List;
import java.util.function.IntFunction;
import phaseatlas.formula.Dual;
import phaseatlas.formula.Tape;

/**
 * Turns the map's coordinates and the state of a binary or homologue into {@link StateVariables}. Each is a series in
 * the relative change of η, the change of φ, the part of the filled volume that is component 2's, and for a homologue
 * the change of its mass moment.
 */
final class BinaryVariables {
    /** The slots of the inputs. Those from {@link #TEMPERATURE} on change less often than the rest. */
    static final int ETA = 0;

    static final int GAP = 1;
    static final int PHI_1 = 2;
    static final int PHI_2 = 3;
    static final int MASS_MOMENT = 4;
    static final int INVERSE_B = 5;

    /** Each component's partial b over its own, which is 1 unless b is quadratic. Exchanging them so holds η. */
    static final int PARTIAL_1 = 6;

    static final int PARTIAL_2 = 7;
    static final int TEMPERATURE = 8;
    static final int ZETA = 9;
    static final int LAMBDA = 10;
    static final int SIZE = 11;
    static final int SIZE_SPREAD = 12;
    static final int ATTRACTION_SPREAD = 13;
    /** The two of {@link ResidualModel#unlike}. */
    static final int UNLIKE = 14;

    static final int INPUTS = 16;

    private BinaryVariables() {}

    /** @param alike the two species at ζ = 0 */
    static StateVariables of(Tape tape, int order, boolean homologue, boolean quadraticSize, List<Species> alike) {
        IntFunction<Dual> input = slot -> tape.input(slot, slot >= TEMPERATURE);
        Dual compression = input.apply(ETA).times(tape.change(0));
        Dual b2 = input.apply(SIZE);
        Dual inverseB2 = b2.inverse();
        Dual massChange = homologue ? tape.change(2) : tape.constant(0);
        Dual mass = homologue ? input.apply(MASS_MOMENT).plus(massChange) : massChange;
        Dual partial1 = quadraticSize ? input.apply(PARTIAL_1) : tape.constant(1);
        Dual partial2 = quadraticSize ? input.apply(PARTIAL_2) : tape.constant(1);
        Dual phi2 = input.apply(PHI_2).plus(tape.change(1).times(partial1));
        Dual spread = input.apply(SIZE_SPREAD).times(inverseB2);
        Dual inverseB = input.apply(INVERSE_B)
                .plus(inverseB2.times(partial1).minus(partial2).times(tape.change(1)))
                .minus(spread.times(massChange));
        Dual b = inverseB.inverse();
        Dual zeta = input.apply(ZETA);
        Dual lambda = input.apply(LAMBDA);
        Dual unit = zeta.from(1).inverse();
        Dual d12 = lambda.from(1).times(unit);
        Dual d22 = zeta.plus(1).times(unit);
        // Arranged so that λ enters without cancellation: the closed-loop region hangs on its last digits.
        Dual twice = unit.times(2);
        Dual heavier = input.apply(ATTRACTION_SPREAD).times(mass);
        Dual d = phi2.times(
                        zeta.minus(lambda).times(twice).plus(lambda.times(twice).times(phi2)))
                .plus(heavier.times(d12.times(2)
                        .plus(zeta.plus(lambda).times(twice).times(phi2))
                        .plus(d22.times(heavier))))
                .plus(1);
        double second = alike.get(1).energy();
        return new StateVariables(
                tape,
                order,
                input.apply(TEMPERATURE),
                tape.change(0),
                input.apply(ETA).plus(compression),
                input.apply(GAP).minus(compression),
                List.of(
                        input.apply(PHI_1).minus(tape.change(1).times(partial2)),
                        phi2.times(inverseB2).minus(spread.times(mass))),
                inverseB,
                d.times(b).times(b),
                new Pair(b2, d12.times(Math.sqrt(second)), d22.times(second), alike, input));
    }

    private record Pair(
            Dual secondSize, Dual crossEnergy, Dual secondEnergy, List<Species> alike, IntFunction<Dual> input)
            implements StateVariables.Parameters {
        @Override
        public Dual size(int species) {
            return species == 0 ? secondSize.constant(1) : secondSize;
        }

        @Override
        public Dual energy(int first, int second) {
            return first != second ? crossEnergy : first == 0 ? crossEnergy.constant(1) : secondEnergy;
        }

        @Override
        public Dual own(int species, int index) {
            return crossEnergy.constant(alike.get(species).own().get(index));
        }

        @Override
        public Dual unlike(int first, int second, int index) {
            return input.apply(UNLIKE + index);
        }
    }
}
