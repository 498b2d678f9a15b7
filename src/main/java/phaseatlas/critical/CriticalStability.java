package phaseatlas.critical;

import static phaseatlas.critical.CriticalConditions.LOGIT_ETA;
import static phaseatlas.critical.CriticalConditions.LOGIT_PHI;
import static phaseatlas.critical.CriticalConditions.LOG_T;

import java.util.List;
import org.jspecify.annotations.Nullable;
import phaseatlas.numerics.Cancellation;
import phaseatlas.numerics.Node;
import phaseatlas.stability.StabilityAnalysis;
import phaseatlas.stability.TrialPhase;
import phaseatlas.thermo.Landau;
import phaseatlas.thermo.Phase;
import phaseatlas.thermo.ReducedMixture;

/** Judges the mechanical, local and global stability of critical points. Not thread-safe. */
public final class CriticalStability {
    /**
     * A trial phase nearer than this lies less than rounding below the plane, so the Landau expansion speaks for it. That
     * happens only within about 1e-6 of the tricritical line.
     */
    static final double NEAR = 0.02;

    /** The step along the line from which slopes are taken. */
    private static final double NUDGE = 1e-6;

    /** With potentials this uncertain, near 0 K or at extreme pressure, a liquid trial phase's slope means nothing. */
    private static final double COARSE = 1e-8;

    private static final double DIFFERENCE = 1e-5;

    private final ReducedMixture reduced;
    private final CriticalConditions conditions;
    private final StabilityAnalysis analysis;

    /** How far the verdict holds in either direction, as its test functions are added. */
    private static final class Reach {
        private final boolean stable;
        double ahead;
        double behind;

        Reach(boolean stable) {
            this.stable = stable;
            ahead = stable ? Double.POSITIVE_INFINITY : 0;
            behind = ahead;
        }

        /** Stability is lost with the first test to fail, and regained with the last to recover. */
        void add(double value, double change) {
            double distance = Math.abs(NUDGE * value / change);
            double forwards = (stable ? change < 0 : change > 0) ? distance : Double.POSITIVE_INFINITY;
            double backwards = (stable ? change > 0 : change < 0) ? distance : Double.POSITIVE_INFINITY;
            if (stable) {
                ahead = Math.min(ahead, forwards);
                behind = Math.min(behind, backwards);
            } else if (value < 0) {
                ahead = Math.max(ahead, forwards);
                behind = Math.max(behind, backwards);
            }
        }
    }

    public CriticalStability(ReducedMixture reduced, CriticalConditions conditions) {
        this.reduced = reduced;
        this.conditions = conditions;
        analysis = new StabilityAnalysis(reduced);
    }

    /** What the searches so far have left undecided. */
    public List<String> warnings() {
        return analysis.warnings();
    }

    /** Judges a node. The hints are the trial phases of its neighbours. */
    CriticalPoint examine(Node node, List<TrialPhase> hints) {
        Cancellation.check();
        double[] z = node.z();
        conditions.anchor(z);
        double pressure = conditions.phase(z).pressure();
        // Under tension the vapour is always the more stable, so the costly terms are not needed.
        boolean stretched = pressure < 0;
        Landau landau = conditions.expand(z, stretched ? 4 : 6);
        boolean positive = conditions.otherwisePositive();
        double coupling = conditions.coupling();
        double c4 = positive ? landau.c4() : -1;
        boolean near = positive && !stretched && hasNearTrialPhase(landau);
        double local = near ? localMargin(landau) : c4;

        StabilityAnalysis.Verdict verdict = !(c4 > 0)
                ? new StabilityAnalysis.Verdict(List.of(), null)
                : stretched
                        ? analysis.touch(conditions.phase(z), NEAR).test(List.of())
                        : analysis.touchCritical(conditions.phase(z), landau).test(hints);
        List<TrialPhase> trialPhases = verdict.trialPhases();
        TrialPhase moreStable = verdict.moreStable();
        boolean stable = c4 > 0 && moreStable == null && !(local < 0);

        double[] nudged = node.ahead(NUDGE);
        double[] distances = new double[trialPhases.size()];
        for (int i = 0; i < distances.length; i++) {
            distances[i] = analysis.distance(trialPhases.get(i));
        }
        landau = conditions.expand(nudged, near ? 6 : 4);
        double c4Change = landau.c4() - c4;
        Reach reach = new Reach(stable);
        reach.add(local, !positive ? 0 : near ? localMargin(landau) - local : c4Change);
        Phase phase = conditions.phase(nudged);
        double pressureChange = phase.pressure() - pressure;
        if (stretched && moreStable == null) {
            reach.add(pressure, pressureChange);
        }
        analysis.touch(phase, 0);
        boolean coarse = phase.potentialNoise() > COARSE;
        for (int i = 0; i < distances.length; i++) {
            TrialPhase trialPhase = trialPhases.get(i);
            double change = analysis.distance(trialPhase) - distances[i];
            boolean blurred = Math.abs(change) < analysis.noise(trialPhase) || (coarse && trialPhase.logitEta() > 0);
            reach.add(trialPhase.distance(), blurred ? 0 : change);
        }
        boolean decidedLocally = moreStable == null && positive && (near || !findsEveryTrialPhase());
        return new CriticalPoint(
                node,
                stable,
                pressure,
                pressureChange / NUDGE,
                c4,
                coupling,
                trialPhases,
                reach.ahead,
                reach.behind,
                moreStable,
                decidedLocally);
    }

    /** The trial phase that another state's leads to here, or null if it has vanished. */
    @Nullable
    TrialPhase follow(double[] z, TrialPhase neighbour) {
        return analysis.touch(conditions.phase(z), NEAR / 2).follow(neighbour);
    }

    /** Whether the trial phase last followed lies below the plane by far more than rounding. */
    boolean beatenBy(TrialPhase followed) {
        return followed.distance() < -100 * analysis.noise(followed);
    }

    boolean inRange(Node node, TrialPhase trialPhase) {
        return reduced.newPhase()
                .at(node.z(LOG_T), trialPhase.logitEta(), trialPhase.logitPhi())
                .inRange();
    }

    /** Whether a trial phase is on its way to a fitted model's artificial liquid, and so need not be a minimum. */
    boolean softens(Node node, TrialPhase trialPhase) {
        return reduced.newPhase()
                .at(node.z(LOG_T), trialPhase.logitEta(), trialPhase.logitPhi())
                .softens();
    }

    /** The test function of the local expansion, which is positive on the stable side. */
    double localMargin(Node node) {
        conditions.anchor(node.z());
        return localMargin(conditions.expand(node.z(), 6));
    }

    /** The trial phase at the plane that the local expansion predicts, moved out to at least a distance. */
    TrialPhase nearTrialPhase(Node node, double least) {
        conditions.anchor(node.z());
        Landau landau = conditions.expand(node.z(), 6);
        double s = findsEveryTrialPhase() ? Math.min(NEAR, Math.abs(3 * landau.c5() / landau.c6())) : 0;
        double[] well = landau.relaxedPath(Math.copySign(Math.max(s, least), -landau.c5()));
        return new TrialPhase(well, 0);
    }

    /**
     * Three phases coexist on the side where the critical phase, kept in equilibrium with the other, turns unstable.
     * Both its smallest eigenvalue and the other's tangent-plane distance are stationary along u, which leaves T and one more direction.
     */
    public boolean upper(double[] critical, TrialPhase other) {
        double[] eigenvalue = new double[3];
        double[] distance = new double[3];
        conditions.anchor(critical);
        for (int i = 0; i < 3; i++) {
            for (int sign = -1; sign <= 1; sign += 2) {
                double[] z = critical.clone();
                z[i] += sign * DIFFERENCE * Math.max(1, Math.abs(z[i]) / 100);
                eigenvalue[i] += sign * conditions.smallestEigenvalue(z, 2);
                analysis.touch(conditions.phase(z), 0);
                distance[i] += sign * analysis.distance(other);
            }
        }
        double across = (eigenvalue[LOGIT_ETA] * distance[LOGIT_ETA] + eigenvalue[LOGIT_PHI] * distance[LOGIT_PHI])
                / (distance[LOGIT_ETA] * distance[LOGIT_ETA] + distance[LOGIT_PHI] * distance[LOGIT_PHI]);
        return eigenvalue[LOG_T] - across * distance[LOG_T] > 0;
    }

    /** With the tilt frozen a line can lose local stability before any trial phase sinks below the plane. */
    private boolean findsEveryTrialPhase() {
        return !reduced.polydisperse() || reduced.fractionates();
    }

    private boolean hasNearTrialPhase(Landau landau) {
        return findsEveryTrialPhase() && landau.c6() > 0 && 3 * Math.abs(landau.c5()) < NEAR * landau.c6();
    }

    /** The sextic has a second minimum at the plane, at s = −3c₅/c₆, when this vanishes. */
    private double localMargin(Landau landau) {
        return landau.c4() - (findsEveryTrialPhase() ? 0.3 * landau.c5() * landau.c5() / landau.c6() : 0);
    }
}
