package phaseatlas.equilibrium.solver;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import phaseatlas.equilibrium.Coexistence;
import phaseatlas.equilibrium.State;
import phaseatlas.numerics.Equations;

/**
 * A binary's three phases in equilibrium, or two of one composition. The unknowns are ln T, then the packing and the
 * share of each phase.
 */
public final class Coexisting implements Equations {
    /** Two phases nearer than this make the Jacobian so nearly singular that it needs central differences. */
    private static final double NEAR_CRITICAL = 0.15;

    private final Phase[] phases;
    private boolean nearCritical;
    private double noise;

    /** Three phases give a three-phase line, two an azeotropic line. */
    public Coexisting(Blend blend, int count) {
        phases = new Phase[count];
        Arrays.setAll(phases, i -> new Phase(blend));
    }

    @Override
    public int unknowns() {
        return 1 + 2 * phases.length;
    }

    @Override
    public void evaluate(double[] z, double[] f) {
        Phase first = phase(z, 0);
        for (int i = 1; i < phases.length; i++) {
            Phase phase = phase(z, i);
            f[3 * i - 3] = phase.potential(0) - first.potential(0);
            f[3 * i - 2] = phase.potential(1) - first.potential(1);
            f[3 * i - 1] = (phase.pressure() - first.pressure()) / first.temperature();
        }
        if (phases.length == 2) {
            f[3] = z[2] - z[4];
        }
    }

    @Override
    public void anchor(double[] z) {
        noise = 0;
        for (int i = 0; i < phases.length; i++) {
            noise = Math.max(noise, phase(z, i).pressureNoise() / phases[i].temperature());
        }
        nearCritical = closest(z) < NEAR_CRITICAL || noise > 1e-11;
    }

    @Override
    public double centralStep() {
        return nearCritical ? 1e-5 : 0;
    }

    @Override
    public double noiseFloor() {
        return nearCritical ? 1e-4 : 1e-7;
    }

    public int count() {
        return phases.length;
    }

    public Phase phase(double[] z, int index) {
        return phases[index].at(z[0], z[1 + 2 * index], z[2 + 2 * index]);
    }

    /** The separation of the two most alike phases. */
    double closest(double[] z) {
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < phases.length; i++) {
            for (int j = 0; j < i; j++) {
                least = Math.min(least, TangentPlane.separation(phase(z, i), phase(z, j)));
            }
        }
        return least;
    }

    /** The ln T, packing and share half way between the two most alike phases. */
    double[] midwayBetweenClosest(double[] z) {
        double least = closest(z);
        int i = 0;
        while (i + 1 < phases.length && TangentPlane.separation(phases[i], phases[(i + 1) % phases.length]) > least) {
            i++;
        }
        Phase next = phases[(i + 1) % phases.length];
        return new double[] {z[0], (phases[i].packing() + next.packing()) / 2, (phases[i].share() + next.share()) / 2};
    }

    /** The index of the least dense phase, whose pressure is the accurate one. */
    public int lightest(double[] z) {
        int lightest = 0;
        for (int i = 1; i < phases.length; i++) {
            lightest = z[1 + 2 * i] < z[1 + 2 * lightest] ? i : lightest;
        }
        return lightest;
    }

    /** The phases in order of rising density, all at the pressure of the lightest. */
    public Coexistence states(double[] z) {
        double pressure = phase(z, lightest(z)).pressure();
        State[] states = new State[phases.length];
        for (int i = 0; i < phases.length; i++) {
            State state = phase(z, i).state();
            states[i] = new State(state.temperature(), pressure, state.x(), state.y());
        }
        Arrays.sort(states, Comparator.comparingDouble(State::y));
        return new Coexistence(List.of(states));
    }
}
