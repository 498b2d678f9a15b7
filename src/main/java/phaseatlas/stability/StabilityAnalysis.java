package phaseatlas.stability;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import phaseatlas.thermo.Landau;
import phaseatlas.thermo.Phase;
import phaseatlas.thermo.ReducedFluid;

/**
 * The one test of global stability, for critical lines, coexistence lines, sections, flashes and the map. It looks for
 * a phase below the tangent plane of a state, by descents from a neighbouring state's trial phases, the ideal gas, a
 * fixed set of liquids, and the wells that the Landau expansion predicts. Not thread-safe.
 */
public final class StabilityAnalysis {
    /** A trial phase nearer than this to one on the plane lies less than rounding below it. */
    public static final double RESOLUTION = 0.01;

    /**
     * A descent that comes this near a phase, as a part of the way to its partner, would end in that phase. A lone
     * one may have its partner very close by, and more phases than there are components rarely have a further one.
     */
    private static final double LONE_RADIUS = RESOLUTION;

    private static final double USUAL_RADIUS = 0.05;
    private static final double INVARIANT_RADIUS = 0.3;

    /** A critical phase's expansion rules out trial phases up to this distance, and points at one up to twice that. */
    private static final double TRUSTED = 0.5;

    /** Keeps the sign of a distance that is measured in units of an underflowing pressure. */
    private static final double LEAST_PRESSURE = 1e-280;

    /**
     * The outcome of a test.
     *
     * @param trialPhases the minima that were found. The search stops at the first below the plane
     * @param moreStable that one, or null if the state is stable
     */
    public record Verdict(
            List<TrialPhase> trialPhases, @Nullable TrialPhase moreStable) {}

    private final ReducedFluid reduced;
    private final TrialPhases search;
    private final TangentPlane plane;
    private final SoftMode softMode;
    private final Phase trial;
    private final boolean rangeOnly;
    private final List<String> warnings = new ArrayList<>();

    /** The phases on the plane whose soft modes are searched. */
    private List<Phase> phases = List.of();

    private @Nullable TrialPhase predicted;
    private double closest;
    private double logT;
    private double logP = Double.NaN;

    /** One for which every trial phase counts, so that a stable state is stable whatever lies beyond the model's range. */
    public StabilityAnalysis(ReducedFluid reduced) {
        this(reduced, RESOLUTION, false);
    }

    /**
     * @param resolution a phase nearer than this to one on the plane is that phase
     * @param rangeOnly whether to pass over trial phases for which the model does not hold
     */
    public StabilityAnalysis(ReducedFluid reduced, double resolution, boolean rangeOnly) {
        this.reduced = reduced;
        this.rangeOnly = rangeOnly;
        search = new TrialPhases(reduced, resolution);
        plane = search.plane;
        softMode = new SoftMode(reduced);
        trial = reduced.newPhase();
    }

    /**
     * Lays the plane on one phase or on coexisting ones, which must not move until the test is done. It rests on the
     * lowest of them, so that the error of their solution cannot put another below it.
     *
     * @param trueLogP their ln p, or NaN. A cold liquid's own is lost to rounding, so a vapour is judged against this
     */
    public StabilityAnalysis touch(List<Phase> coexisting, double trueLogP) {
        Phase lowest = coexisting.get(0);
        boolean liquids = !Double.isNaN(trueLogP);
        closest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < coexisting.size(); i++) {
            Phase phase = coexisting.get(i);
            liquids = liquids && !phase.gaseous();
            for (int j = 0; j < i; j++) {
                closest = Math.min(closest, phase.separation(coexisting.get(j)));
            }
            if (i > 0) {
                plane.touch(lowest);
                lowest = plane.distance(TrialPhase.of(phase)) < 0 ? phase : lowest;
            }
        }
        boolean invariant = coexisting.size() > reduced.components();
        double radius = (coexisting.size() == 1 ? LONE_RADIUS : invariant ? INVARIANT_RADIUS : USUAL_RADIUS)
                * Math.max(0.2, Math.min(1, closest));
        touch(lowest, radius);
        for (Phase phase : coexisting) {
            if (!phase.equals(lowest)) {
                search.known.add(phase, radius, true);
            }
        }
        // Where two of three phases are about to merge, each is the other's second well.
        boolean merging = invariant && closest < SoftMode.MAX_REACH;
        phases = merging ? List.of() : reduced.polydisperse() ? coexisting.subList(0, 1) : coexisting;
        logP = liquids ? trueLogP : Double.NaN;
        return this;
    }

    /** Lays the plane on a critical phase, given its expansion to order 6 with c₄ above 0. */
    public StabilityAnalysis touchCritical(Phase critical, Landau landau) {
        touch(critical, clearRadius(landau));
        predicted = predictedWell(landau);
        return this;
    }

    /** Lays the plane on a phase that has no trial phase within a radius. */
    public StabilityAnalysis touch(Phase parent, double radius) {
        search.touch(parent, radius);
        phases = List.of();
        predicted = null;
        logT = parent.logT();
        logP = Double.NaN;
        return this;
    }

    /** Names a further phase on the plane. */
    public void exclude(Phase phase, double radius) {
        search.known.add(phase, radius, true);
    }

    /** Tests the state. Hints, such as a neighbouring state's trial phases, go first. */
    public Verdict test(List<TrialPhase> hints) {
        List<TrialPhase> found = new ArrayList<>(3);
        int unsettled = search.descent.unsettled();
        boolean beaten = searchFar(hints, found) || searchNear(found);
        if (!beaten && search.descent.unsettled() > unsettled && warnings.isEmpty()) {
            warnings.add(String.format(
                    Locale.ROOT, "The search for a more stable phase did not converge at T = %.5g.", Math.exp(logT)));
        }
        return new Verdict(found, beaten ? found.get(found.size() - 1) : null);
    }

    /** A phase below the plane, or null if the state is stable. */
    public @Nullable TrialPhase moreStable() {
        return test(List.of()).moreStable();
    }

    /** The same for a state that has no neighbours to learn from, so it also looks between the phases that it finds. */
    public @Nullable TrialPhase moreStableAlone() {
        Verdict verdict = test(List.of());
        List<TrialPhase> found = new ArrayList<>(verdict.trialPhases());
        List<TrialPhase> ends =
                new ArrayList<>(phases.stream().map(TrialPhase::of).toList());
        ends.addAll(found);
        for (int i = 0; i < phases.size() && verdict.moreStable() == null; i++) {
            for (TrialPhase other : ends.subList(i + 1, ends.size())) {
                if (keep(search.between(ends.get(i), other), found)) {
                    return found.get(found.size() - 1);
                }
            }
        }
        return verdict.moreStable();
    }

    /** A sentence, if any state has been called stable although a descent had not come to rest. */
    public List<String> warnings() {
        return warnings;
    }

    /** What another state's trial phase becomes here, or null if it has vanished. */
    public @Nullable TrialPhase follow(TrialPhase neighbour) {
        search.known.narrow();
        return measured(search.follow(neighbour));
    }

    /** The minimum below any start, or null if the descent ends in a phase on the plane. */
    public @Nullable TrialPhase descend(TrialPhase start) {
        return search.descent.from(start.logitEta(), start.coordinates());
    }

    /** The tangent-plane distance of a neighbouring state's trial phase, which is right to first order. */
    public double distance(TrialPhase neighbour) {
        TrialPhase vapour = byLogarithm(neighbour) ? measured(search.vapour()) : null;
        return vapour == null ? plane.distance(neighbour) : vapour.distance();
    }

    /** How far rounding can move a trial phase's tangent-plane distance. */
    public double noise(TrialPhase trialPhase) {
        return byLogarithm(trialPhase) ? 0 : plane.noise(trialPhase);
    }

    /** Negative if a nearly critical phase is less stable than one that is almost the same. */
    public double nearCriticalMargin(Phase phase) {
        return softMode.expand(phase).margin();
    }

    /** The two phases into which one may split that is too near a critical point for a test. Otherwise none. */
    public List<TrialPhase> nearCriticalWells(Phase phase) {
        return softMode.expandIfSoft(phase) ? softMode.wells() : List.of();
    }

    private boolean searchFar(List<TrialPhase> hints, List<TrialPhase> found) {
        for (TrialPhase hint : hints) {
            if (!TrialPhases.nearlyIdeal(hint) && keep(search.follow(hint), found)) {
                return true;
            }
        }
        if ((predicted != null && keep(search.follow(predicted), found)) || keep(search.vapour(), found)) {
            return true;
        }
        List<double[]> compositions = reduced.trialCompositions();
        for (double[] composition : compositions) {
            if (keep(search.liquid(composition), found)) {
                return true;
            }
        }
        for (double[] nearlyPure : compositions.subList(0, reduced.components())) {
            if (keep(search.compressedGas(nearlyPure), found)) {
                return true;
            }
        }
        // Close to a critical temperature, liquids of a far-off composition evaporate before they reach a lone gas's
        // dew.
        Phase alone = Double.isInfinite(closest) && phases.size() == 1 ? phases.get(0) : null;
        return alone != null && alone.aboveCritical() < 0 && keep(search.liquid(alone.coordinates()), found);
    }

    /** A nearly critical phase may have a trial phase in its own valley, too near for the other starts to find. */
    private boolean searchNear(List<TrialPhase> found) {
        for (Phase phase : phases) {
            if (!phase.gaseous() && softMode.expandIfSoft(phase)) {
                search.known.narrow();
                for (TrialPhase start : softMode.starts()) {
                    if (keep(descend(start), found)) {
                        return true;
                    }
                }
                // Among phases that are themselves this near, the series would only find the partner. A single
                // phase gets both of its wells from nearCriticalWells.
                TrialPhase well = closest > 3 * SoftMode.NEAR && Double.isFinite(closest) ? softMode.nearWell() : null;
                if (well != null) {
                    return found.add(well);
                }
            }
        }
        return false;
    }

    /** Notes the end of a descent, and tells whether it makes the state unstable. */
    private boolean keep(@Nullable TrialPhase minimum, List<TrialPhase> found) {
        TrialPhase trialPhase = measured(minimum);
        if (trialPhase == null) {
            return false;
        }
        search.remember(trialPhase);
        found.add(trialPhase);
        return trialPhase.distance() < -noise(trialPhase)
                && (!rangeOnly || place(trialPhase).inRange());
    }

    private @Nullable TrialPhase measured(@Nullable TrialPhase trialPhase) {
        if (trialPhase == null || !byLogarithm(trialPhase)) {
            return trialPhase;
        }
        double distance = Math.max(LEAST_PRESSURE, Math.exp(logP))
                * (logP - place(trialPhase).logPressure());
        return new TrialPhase(trialPhase.coordinates(), distance);
    }

    private boolean byLogarithm(TrialPhase trialPhase) {
        return !Double.isNaN(logP) && place(trialPhase).gaseous();
    }

    private Phase place(TrialPhase trialPhase) {
        return trial.at(logT, trialPhase.coordinates(), 1);
    }

    /** Within this distance the slope of the quartic term outweighs those of the next two. */
    private static double clearRadius(Landau landau) {
        double linear = Math.abs(landau.c5()) / (4 * landau.c4());
        double quadratic = Math.abs(landau.c6()) / (20 * landau.c4());
        double radius = 1.6 / (linear + Math.sqrt(linear * linear + 3.2 * quadratic));
        return Math.max(1.5 * RESOLUTION, Math.min(TRUSTED, radius));
    }

    /** The second minimum of the sextic. The series is only a guide, so one that it narrowly denies is tried as well. */
    private static @Nullable TrialPhase predictedWell(Landau landau) {
        double c5 = landau.c5();
        double c6 = landau.c6();
        double discriminant = c5 * c5 - 3.2 * landau.c4() * c6;
        double s = -2.5 * (c5 + Math.copySign(Math.sqrt(Math.max(0, discriminant)), c5)) / c6;
        if (!(c6 > 0 && discriminant > -c5 * c5 && Math.abs(s) <= 2 * TRUSTED)) {
            return null;
        }
        TrialPhase well = SoftMode.at(landau, s, 0);
        return Double.isNaN(well.logitEta() + well.logitPhi()) ? null : well;
    }
}
