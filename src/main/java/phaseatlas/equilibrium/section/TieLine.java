package phaseatlas.equilibrium.section;

import java.util.List;
import java.util.stream.IntStream;
import phaseatlas.equilibrium.State;

/**
 * Two phases in equilibrium. In a binary's section the first has the lower x. On a cloud curve or an isopleth the first
 * is the parent and the second its shadow, the first trace of a new phase.
 *
 * @param tilt θ in mol/g: the second phase has the distribution f(I)·exp(θI). Zero in a binary
 * @param shadowMass the mean molar mass of component 2 in the second phase, in g/mol
 * @param secondZ all mole fractions of the second phase
 */
public record TieLine(State first, State second, double tilt, double shadowMass, List<Double> secondZ) {
    public TieLine {
        secondZ = List.copyOf(secondZ);
    }

    public double temperature() {
        return first.temperature();
    }

    public double pressure() {
        return first.pressure();
    }

    /** The tie line a fraction of the way to a neighbour. T and p go geometrically, as they span many decades. */
    TieLine towards(TieLine next, double fraction) {
        return new TieLine(
                between(first, next.first, fraction),
                between(second, next.second, fraction),
                tilt + fraction * (next.tilt - tilt),
                shadowMass + fraction * (next.shadowMass - shadowMass),
                IntStream.range(0, secondZ.size())
                        .mapToObj(i -> secondZ.get(i) + fraction * (next.secondZ.get(i) - secondZ.get(i)))
                        .toList());
    }

    private static State between(State from, State to, double fraction) {
        return new State(
                from.temperature() * Math.pow(to.temperature() / from.temperature(), fraction),
                from.pressure() * Math.pow(to.pressure() / from.pressure(), fraction),
                from.x() + fraction * (to.x() - from.x()),
                from.y() + fraction * (to.y() - from.y()));
    }
}
