package phaseatlas.coexistence;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.util.MathArrays;
import phaseatlas.numerics.Lazy;
import phaseatlas.numerics.Lu;
import phaseatlas.thermo.Phase;
import phaseatlas.thermo.ReducedFluid;

/**
 * Newton's estimate of the chemical potentials that several phases will share at one T and p. Each phase responds to
 * them through its Hessian. They are fixed by the pressures, and by the feed that the phases must still add up to.
 */
final class CommonPlane {
    /** Phases whose coordinates are nearer than this are compared by {@link CloseConditions}. */
    private static final double CLOSE = 0.03;

    private final ReducedFluid reduced;
    private final int components;
    private final Lazy<CloseConditions> close;
    private final double[] potentials;
    private final double[][] responses;
    private final double[] fractions;

    /** By phase: its chemical potentials less the first's. */
    private double[][] above = new double[0][];

    private double[] unknowns = new double[0];
    private Lu lu = new Lu(0);

    CommonPlane(ReducedFluid reduced) {
        this.reduced = reduced;
        components = reduced.components();
        close = new Lazy<>(() -> new CloseConditions(reduced));
        potentials = new double[Math.max(3, components)];
        responses = new double[components][components];
        fractions = new double[components];
    }

    /** Sets each phase's Newton step towards it, and tells whether there is one. */
    boolean aim(List<PhaseSplit.Member> members, double logP) {
        if (above.length != members.size()) {
            above = new double[members.size()][components];
            unknowns = new double[components + members.size()];
            lu = new Lu(unknowns.length);
        }
        Arrays.fill(unknowns, 0);
        for (double[] row : lu.rows) {
            Arrays.fill(row, 0);
        }
        for (int a = 0; a < members.size(); a++) {
            enterPressure(a, members.get(a).phase, members.get(0).phase, logP);
            enterBalance(a, members.get(a));
        }
        if (!lu.factor()) {
            return false;
        }
        lu.solve(unknowns);
        for (int a = 0; a < members.size(); a++) {
            for (int i = 0; i < components; i++) {
                potentials[i] = (above[a][i] - unknowns[i]) / reduced.size(i) - (i > 0 ? potentials[0] : 0);
            }
            members.get(a).newton.remove(potentials);
        }
        return true;
    }

    /** By the Gibbs–Duhem relation, the changes of a phase's potentials bring it to the pressure. */
    private void enterPressure(int index, Phase phase, Phase first, double logP) {
        double shortfall;
        if (index > 0 && close(first, phase)) {
            double higher = close.get().subtract(phase.logT(), first.coordinates(), phase.coordinates(), potentials);
            shortfall = (shortfall(first, logP) * first.idealPressure() - higher) / phase.idealPressure();
        } else {
            Arrays.setAll(potentials, k -> phase.potential(k) - first.potential(k));
            shortfall = shortfall(phase, logP);
        }
        unknowns[components + index] = shortfall;
        for (int i = 0; i < components; i++) {
            above[index][i] = reduced.chemicalPotential(i, potentials);
            fractions[i] = phase.fraction(i);
            lu.rows[components + index][i] = fractions[i];
            unknowns[components + index] += fractions[i] * above[index][i];
        }
    }

    /** A gas's potentials are linear in ln p. */
    private static double shortfall(Phase phase, double logP) {
        return phase.gaseous() ? phase.compressibility() * (logP - phase.logPressure()) : phase.shortfall(logP);
    }

    private static boolean close(Phase first, Phase second) {
        return Math.abs(first.logitEta() - second.logitEta()) < CLOSE
                && !first.gaseous()
                && MathArrays.distance(first.coordinates(), second.coordinates()) < CLOSE;
    }

    /** Each component's row is relative to its amount in the feed, so a trace counts as much as any other. */
    private void enterBalance(int index, PhaseSplit.Member member) {
        member.newton.prepare(false);
        member.newton.responses(responses);
        double richest = 0;
        for (int i = 0; i < components; i++) {
            double weight = member.amount * member.enrichment[i];
            double[] row = lu.rows[i];
            for (int k = 0; k < components; k++) {
                double growth = weight * responses[i][k] * fractions[k];
                row[k] += growth;
                unknowns[i] += growth * above[index][k];
            }
            richest = Math.max(richest, member.enrichment[i]);
        }
        for (int i = 0; i < components; i++) {
            lu.rows[i][components + index] = member.enrichment[i] / richest;
        }
    }
}
