package phaseatlas.coexistence;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.apache.commons.math3.util.MathArrays;
import phaseatlas.stability.NewtonStep;
import phaseatlas.stability.TrialPhase;
import phaseatlas.thermo.Phase;
import phaseatlas.thermo.ReducedFluid;

/**
 * A feed divided among phases at one T and p. The phases always add up to the feed, and every move lowers their Gibbs
 * energy, so two of them cannot fall back into the feed that they came from. Not thread-safe.
 */
final class PhaseSplit {
    private static final int MAX_ITERATIONS = 200;
    private static final int MAX_HALVINGS = 25;

    /** The convergence is quadratic, so a last step this short, against the phases' distance, leaves only rounding. */
    private static final double LAST_STEP = 1e-6;

    /** Steps shorter than this that no longer shrink are rounding. */
    private static final double STALLED = 1e-4;

    /** Phases this alike are one critical phase, as far as doubles can tell. */
    private static final double UNRESOLVED = 3e-6;

    /** Phases that come this near while nothing can move are on their way to being one. */
    private static final double MERGING = 1e-2;

    /** A phase that is still inside its spinodal after so many steps is parted, each half going this far. */
    private static final int PATIENCE = 15;

    private static final double PARTING = 0.3;

    /** The rounding of the Gibbs energy, in units of that of its terms. */
    private static final double ROUNDINGS = 8;

    /** Potentials that differ by less than this, in kT per molecule of a phase, or by so many roundings, are equal. */
    private static final double EQUAL = 1e-7;

    private static final double NOISES = 1e4;

    /** Keeps every K_i and its square finite. */
    private static final double GREATEST_LOG_K = 330;

    /** Enough for a new phase to take up all that it can, and far too little to lift a K_i from that floor. */
    private static final double GREATEST_FAVOUR = 20;

    /** One phase, with its workspaces. */
    static final class Member {
        final Phase phase;
        final NewtonStep newton;

        /** Its mole fractions over the feed's. */
        final double[] enrichment;

        /** Its share of the feed's molecules. */
        double amount;

        private final double[] point;
        private final double[] next;
        private final double[] logAmounts;

        /** How much its K_i are raised, in logarithms, as it enters. */
        private double favour;

        private Member(ReducedFluid reduced) {
            phase = reduced.newPhase();
            newton = new NewtonStep(phase);
            point = new double[reduced.dimension()];
            next = new double[point.length];
            enrichment = new double[reduced.components()];
            logAmounts = new double[enrichment.length];
        }
    }

    final List<Member> members = new ArrayList<>();
    private final Deque<Member> spare = new ArrayDeque<>();
    private final ReducedFluid reduced;
    private final CommonPlane plane;
    private final double[] z;
    private final double[] logZ;
    private double[][] ratios = new double[0][];
    private double[] amounts = new double[0];
    private PhaseAmounts balance;
    private double logT;
    private double logP;
    private double gibbs;
    private double noise;

    PhaseSplit(ReducedFluid reduced, double[] logZ) {
        this.reduced = reduced;
        this.logZ = logZ;
        z = new double[logZ.length];
        Arrays.setAll(z, i -> Math.exp(logZ[i]));
        plane = new CommonPlane(reduced);
        balance = new PhaseAmounts(z, ratios);
    }

    /** Starts afresh from about these phases, and tells whether they can make up the feed. */
    boolean start(double newLogT, double newLogP, List<TrialPhase> phases) {
        logT = newLogT;
        logP = newLogP;
        spare.addAll(members);
        members.clear();
        phases.forEach(phase -> join(phase).amount = 1.0 / phases.size());
        gibbs = Double.POSITIVE_INFINITY;
        return !members.isEmpty() && move(0);
    }

    List<Phase> phases() {
        List<Phase> phases = new ArrayList<>(members.size());
        members.forEach(member -> phases.add(member.phase));
        return phases;
    }

    /** How far a phase lies below their common tangent in Gibbs energy, per molecule and over kT. */
    double advantage(Phase phase) {
        return phase.meanSize * phase.work(members.get(0).phase.potentials()) - phase.gibbs() - phase.shortfall(logP);
    }

    /** Whether all phases have the same chemical potentials. Short steps alone do not show that. */
    boolean balanced() {
        Phase first = members.get(0).phase;
        for (Member member : members) {
            Phase phase = member.phase;
            for (int i = 0; i < z.length; i++) {
                double own = reduced.chemicalPotential(i, phase.potentials());
                double gap = Math.abs(own - reduced.chemicalPotential(i, first.potentials()));
                if (phase.fraction(i) * gap > EQUAL + NOISES * (phase.potentialNoise() + first.potentialNoise())) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Lets in a phase with such an advantage, and tells whether the equilibrium that follows is a better one. */
    boolean admit(TrialPhase trialPhase, double advantage) {
        double before = gibbs;
        members.forEach(member -> Arrays.fill(member.newton.step, 0));
        Member entrant = join(trialPhase);
        entrant.favour = Math.min(advantage, GREATEST_FAVOUR);
        boolean entered = descend(1);
        entrant.favour = 0;
        return entered && converge() && (members.contains(entrant) || gibbs < before - noise);
    }

    /** Brings the phases to equilibrium, without any that run out or merge, and tells whether it could. */
    boolean converge() {
        double last = Double.POSITIVE_INFINITY;
        for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
            if (iteration % PATIENCE == PATIENCE - 1 && members.size() < z.length) {
                divideUnstable();
            }
            if (!plane.aim(members, logP)) {
                if (merge(MERGING)) {
                    continue;
                }
                return false;
            }
            double length = 0;
            double allowed = 1;
            for (Member member : members) {
                length = Math.max(length, member.newton.length());
                allowed = Math.min(allowed, member.newton.allowed());
            }
            int count = members.size();

            double unit = length < STALLED ? Math.min(1, 100 * closest()) : 1;
            boolean stalled = length < STALLED * unit && length > last / 2;
            if (!descend(allowed)) {
                if (length < STALLED * unit || !merge(MERGING)) {
                    return length < STALLED * unit;
                }
            } else if (!merge(UNRESOLVED) && members.size() == count && (length < LAST_STEP * unit || stalled)) {
                return true;
            }
            last = length;
        }
        return false;
    }

    /** Parts a phase that lies inside its spinodal, where Newton's method only creeps. One that is unstable in density alone soon moves on. */
    private void divideUnstable() {
        Member unstable = members.stream()
                .filter(member -> member.newton.hessian.compression() > 0 && !member.newton.prepare(false))
                .findFirst()
                .orElse(null);
        if (unstable == null) {
            return;
        }
        members.forEach(member -> Arrays.fill(member.newton.step, 0));
        unstable.newton.leaveSpinodal(PARTING);
        Member twin = join(TrialPhase.of(unstable.phase));
        Arrays.setAll(twin.newton.step, k -> -unstable.newton.step[k]);
        unstable.amount /= 2;
        twin.amount = unstable.amount;
        if (!descend(unstable.newton.allowed())) {
            merge(UNRESOLVED);
        }
    }

    private Member join(TrialPhase phase) {
        Member member = spare.isEmpty() ? new Member(reduced) : spare.pop();
        System.arraycopy(phase.coordinates(), 0, member.point, 0, member.point.length);
        Arrays.fill(member.newton.step, 0);
        member.amount = 0;
        members.add(member);
        return member;
    }

    /** Takes a part of the phases' steps, halved until the Gibbs energy does not rise. */
    private boolean descend(double part) {
        for (int halvings = 0; halvings < MAX_HALVINGS; halvings++, part /= 2) {
            if (move(part)) {
                return true;
            }
        }
        members.forEach(member -> member.phase.at(logT, member.point, 2));
        return false;
    }

    /** The steps only propose compositions. Sharing the feed among those corrects them to second order. */
    private boolean move(double part) {
        if (amounts.length != members.size()) {
            amounts = new double[members.size()];
            ratios = new double[amounts.length][z.length];
            balance = new PhaseAmounts(z, ratios);
        }
        for (int a = 0; a < amounts.length; a++) {
            amounts[a] = members.get(a).amount;
            propose(members.get(a), part, ratios[a]);
        }
        if (!balance.solve(amounts)) {
            return false;
        }
        for (int i = 0; i < z.length; i++) {
            double logSum = Math.log(balance.sums[i]);
            for (Member member : members) {
                member.logAmounts[i] -= logSum;
            }
        }
        double energy = 0;
        double rounding = 0;
        for (int a = 0; a < amounts.length; a++) {
            Member member = members.get(a);
            reduced.compose(member.logAmounts, member.next);
            if (amounts[a] > 0) {
                Phase phase = member.phase.at(logT, member.next, 2);
                double own = phase.artificial() ? Double.NaN : phase.gibbs() + phase.shortfall(logP);
                energy += amounts[a] * own;
                rounding += amounts[a]
                        * (phase.potentialNoise() + Math.ulp(own) + Math.ulp(phase.meanSize * phase.potential(0)));
            }
        }
        if (!(energy <= gibbs + Math.max(noise, ROUNDINGS * rounding)) || !Double.isFinite(energy)) {
            return false;
        }
        gibbs = energy;
        noise = ROUNDINGS * rounding;
        accept();
        return true;
    }

    private void propose(Member member, double part, double[] ratio) {
        for (int k = 0; k < member.point.length; k++) {
            member.next[k] = member.point[k] + part * member.newton.step[k];
        }
        double[] logs = member.logAmounts;
        reduced.decompose(member.next, logs);
        double greatest = Double.NEGATIVE_INFINITY;
        for (double log : logs) {
            greatest = Math.max(greatest, log);
        }
        double total = 0;
        for (int i = 0; i < z.length; i++) {
            logs[i] -= greatest;
            ratio[i] = Math.exp(Math.max(-GREATEST_LOG_K, Math.min(GREATEST_LOG_K, logs[i] - logZ[i])));
            total += z[i] * ratio[i];
        }
        double unit = (member.favour == 0 ? 1 : Math.exp(part * member.favour)) / total;
        for (int i = 0; i < z.length; i++) {
            ratio[i] *= unit;
        }
    }

    private void accept() {
        for (int a = amounts.length - 1; a >= 0; a--) {
            Member member = members.get(a);
            member.amount = amounts[a];
            System.arraycopy(member.next, 0, member.point, 0, member.point.length);
            System.arraycopy(balance.enrichments[a], 0, member.enrichment, 0, z.length);
            if (amounts[a] == 0) {
                spare.push(members.remove(a));
            }
        }
    }

    private double closest() {
        double least = Double.POSITIVE_INFINITY;
        for (int a = 1; a < members.size(); a++) {
            for (int b = 0; b < a; b++) {
                least = Math.min(least, members.get(a).phase.separation(members.get(b).phase));
            }
        }
        return least;
    }

    /** Makes one of two phases whose coordinates are nearer than a distance, if there are any. */
    private boolean merge(double distance) {
        for (int a = 1; a < members.size(); a++) {
            for (int b = 0; b < a; b++) {
                if (MathArrays.distance(members.get(a).point, members.get(b).point) < distance) {
                    members.get(b).amount += members.get(a).amount;
                    spare.push(members.remove(a));
                    gibbs = Double.POSITIVE_INFINITY;
                    return move(0);
                }
            }
        }
        return false;
    }
}
