package phaseatlas.coexistence;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import phaseatlas.stability.StabilityAnalysis;
import phaseatlas.stability.TrialPhase;
import phaseatlas.thermo.Densities;
import phaseatlas.thermo.Phase;
import phaseatlas.thermo.ReducedFluid;

/**
 * Minimises a feed's Gibbs energy at one T and p, for any number of components and phases. Whatever lies below the
 * tangent plane of the present phases joins them, until nothing does. So every result has passed the test of stability.
 * Not thread-safe.
 */
public final class FlashSolver {
    /** Each round lowers the Gibbs energy, and no more phases than components can stay. */
    private static final int ROUNDS_PER_COMPONENT = 4;

    /** Beside a trial phase nearer than this, the Landau expansion knows both phases better. */
    private static final double NEAR_CRITICAL = 0.05;

    /** A phase with less advantage, in kT, gets one try: the feed is on the boundary, as a boiling azeotrope is. */
    private static final double BOUNDARY = 1e-9;

    /** With impurities rarer than this the boiling range is as narrow as rounding, so within it the feed counts as pure. */
    private static final double TRACE = 5e-13;

    /**
     * One phase of a result.
     *
     * @param amount its share of the feed's molecules
     */
    public record Portion(Phase phase, double amount) {
        /** One that outlasts the next flash. */
        public Portion copy() {
            return new Portion(phase.reduced.newPhase().at(phase.logT(), phase.coordinates(), 1), amount);
        }
    }

    private final ReducedFluid reduced;
    private final double[] composition;
    private final boolean pure;
    private final boolean nearlyPure;
    private final Phase workspace;
    private final Densities densities;
    private final PhaseSplit split;

    /** @param z the feed's mole fractions, in the order in which the components were given */
    public FlashSolver(ReducedFluid reduced, List<Double> z) {
        this.reduced = reduced;
        double[] logZ = new double[reduced.components()];
        int present = 0;
        int notable = 0;
        for (int place = 0; place < logZ.length; place++) {
            double fraction = z.get(reduced.given(place));
            logZ[place] = fraction > 0 ? Math.log(fraction) : -Phase.PURE;
            present += fraction > 0 ? 1 : 0;
            notable += fraction > TRACE ? 1 : 0;
        }
        pure = present == 1;
        nearlyPure = notable == 1;
        composition = new double[reduced.dimension()];
        reduced.compose(logZ, composition);
        workspace = reduced.newPhase();
        densities = new Densities(workspace);
        split = new PhaseSplit(reduced, logZ);
    }

    /** The stable phases, or none on failure. They are valid until the next call. */
    public List<Portion> at(double logT, double logP) {
        List<TrialPhase> alone = stable(logT, logP, List.of(composition));
        List<Portion> portions = pure ? List.of() : minimise(logT, logP, alone);
        return portions.isEmpty() && nearlyPure && split.start(logT, logP, alone) ? portions() : portions;
    }

    private List<Portion> minimise(double logT, double logP, List<TrialPhase> alone) {
        StabilityAnalysis analysis = new StabilityAnalysis(reduced, StabilityAnalysis.RESOLUTION, true);
        // A cold liquid may exist only apart from the components that it does not mix with.
        boolean started = alone.isEmpty()
                ? split.start(
                                logT,
                                logP,
                                stable(logT, logP, reduced.trialCompositions().subList(0, reduced.components())))
                        && split.converge()
                : split.start(logT, logP, alone);
        boolean grazed = false;
        for (int round = 0; started && round < ROUNDS_PER_COMPONENT * reduced.components(); round++) {
            TrialPhase lower = analysis.touch(split.phases(), logP).moreStableAlone();
            if (round == 0 && !alone.isEmpty() && splitsNearCritical(analysis, lower, logT, logP, alone)) {
                continue;
            }
            if (lower == null) {
                return analysis.warnings().isEmpty() ? portions() : List.of();
            }
            Phase entrant = lower.in(workspace, logT);
            if (entrant.gaseous()) {
                entrant.at(logT, entrant.logitEta() + logP - entrant.logPressure(), lower.coordinates(), 1);
            }
            double advantage = split.advantage(entrant);
            List<Portion> boundary = advantage < BOUNDARY
                    ? portions().stream().map(Portion::copy).toList()
                    : List.of();
            if ((grazed && !boundary.isEmpty()) || !split.admit(TrialPhase.of(entrant), advantage)) {
                return boundary;
            }
            grazed |= advantage < BOUNDARY;
        }
        return List.of();
    }

    /** Tries the two phases of a feed so near a critical point that only the Landau expansion resolves them. */
    private boolean splitsNearCritical(
            StabilityAnalysis analysis, @Nullable TrialPhase lower, double logT, double logP, List<TrialPhase> alone) {
        Phase feed = split.members.get(0).phase;
        if (feed.gaseous() || (lower != null && lower.in(workspace, logT).separation(feed) > NEAR_CRITICAL)) {
            return false;
        }
        List<TrialPhase> wells = analysis.nearCriticalWells(feed);
        if (wells.isEmpty()) {
            return false;
        }
        boolean two = split.start(logT, logP, wells) && split.converge() && split.members.size() == 2;
        return two || !split.start(logT, logP, alone);
    }

    /** The phase of least Gibbs energy at each composition for which the model has one. */
    private List<TrialPhase> stable(double logT, double logP, List<double[]> compositions) {
        List<TrialPhase> phases = new ArrayList<>();
        for (double[] each : compositions) {
            Densities.Place place = new Densities.Place(logT, logP, each);
            double logitEta = densities.stable(place);
            if (!Double.isNaN(logitEta) && densities.phase(place, logitEta).inRange()) {
                phases.add(TrialPhase.of(workspace));
            }
        }
        return phases;
    }

    /** None, unless they truly are in equilibrium. */
    private List<Portion> portions() {
        if (!split.balanced()) {
            return List.of();
        }
        List<Portion> portions = new ArrayList<>();
        for (PhaseSplit.Member member : split.members) {
            if (!member.phase.inRange()) {
                return List.of();
            }
            portions.add(new Portion(member.phase, split.members.size() == 1 ? 1 : member.amount));
        }
        portions.sort(Comparator.comparingDouble(portion -> portion.phase.packing()));
        return portions;
    }
}
