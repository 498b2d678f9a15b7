package phaseatlas.atlas.lines;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import phaseatlas.critical.CriticalConditions;
import phaseatlas.equilibrium.Stability;
import phaseatlas.fluid.Mixture;
import phaseatlas.stability.StabilityAnalysis;
import phaseatlas.stability.TrialPhase;
import phaseatlas.thermo.Landau;
import phaseatlas.thermo.ReducedMixture;

/**
 * Starts for the edges of the shield region. They meet in the corners where a tricritical phase meets a further phase
 * and so loses its stability. Along each, the tricritical phase has parted into a critical one and another.
 */
final class ShieldCorners {
    /** The critical phase lies this far along the soft direction, and the other twice as far the other way. */
    private static final double[] OFFSETS = {0.07, -0.07, 0.14, -0.14};

    private ShieldCorners() {}

    static List<double[]> guesses(Mixture mixture, Trace trace) {
        List<double[]> guesses = new ArrayList<>();
        List<Stability> stability = trace.stability();
        for (int i = 1; trace.condition() == Condition.TRICRITICAL && i < stability.size(); i++) {
            if ((stability.get(i - 1) == Stability.STABLE) != (stability.get(i) == Stability.STABLE)) {
                addAround(mixture, trace.nodes().get(i).z(), guesses);
            }
        }
        return guesses;
    }

    private static void addAround(Mixture mixture, double[] corner, List<double[]> guesses) {
        BoundaryEquations shield = new BoundaryEquations(mixture, Condition.CRITICAL_WITH_TWO_OTHERS);
        double zeta = shield.zeta(corner);
        double lambda = shield.lambda(corner);
        ReducedMixture reduced = new ReducedMixture(mixture);
        reduced.place(zeta, lambda);
        CriticalConditions critical = new CriticalConditions(reduced);
        new StabilityAnalysis(reduced)
                .touch(critical.phase(corner), 4 * OFFSETS[0]).test(List.of()).trialPhases().stream()
                        .min(Comparator.comparingDouble(TrialPhase::distance))
                        .ifPresent(further -> {
                            critical.anchor(corner);
                            Landau landau = critical.expand(corner, 6);
                            for (double offset : OFFSETS) {
                                double[] phase = landau.relaxedPath(offset);
                                double[] other = landau.relaxedPath(-2 * offset);
                                double[] state = {corner[CriticalConditions.LOG_T], phase[0], phase[1]};
                                guesses.add(
                                        shield.pack(state, zeta, lambda, List.of(further, new TrialPhase(other, 0))));
                            }
                        });
    }
}
