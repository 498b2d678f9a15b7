package phaseatlas.critical;

import static phaseatlas.critical.CriticalConditions.LOGIT_ETA;
import static phaseatlas.critical.CriticalConditions.LOGIT_PHI;
import static phaseatlas.critical.CriticalConditions.LOG_T;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import phaseatlas.critical.SpinodalScan.Row;
import phaseatlas.numerics.Node;
import phaseatlas.thermo.Phase;
import phaseatlas.thermo.ReducedMixture;

/** Says where the spinodal is scanned for critical lines that neither pure component leads to. */
final class LineSearch {
    /** Rows of the scan, above the critical logit η: from gas-like critical states to next to the pole. */
    private static final double[] ROWS = {11, 6.5, 4, 2.6, 1.7, 1.1, 0.7, 0.35};

    /** The same for a fitted model, which holds no further than its ordinary liquids. */
    private static final double[] LIQUID_ROWS = {2.3, 2, 1.7, 1.4, 1.1, 0.7, 0.35};

    private static final double[] LOGIT_PHIS = {-9, -5.5, -3.4, -2.1, -1.2, -0.4, 0.4, 1.2, 2.1, 3.4, 5.5, 9};
    /** All but close-packed, yet short of where a line counts as having ended. */
    private static final double ISLAND_ROW = 6;

    /** The colder two liquids of a lattice fluid become one, the nearer to its pole they do so. */
    private static final double LATTICE_ROW = 30;

    /** Where a mixture that only just splits does so. */
    private static final double[] MIDDLE_LOGIT_PHIS = {-2.4, -1.2, 0, 1.2, 2.4};

    /** In ln T, about the mean of the critical temperatures. At the first, attraction hardly matters. */
    private static final double HOT = 6;

    private static final double[] ISOTHERMS = {0, -2, -4};
    private static final double[] ONSET_ROWS = {-0.8, -0.4, -0.1, 0.3, 0.8, 1.5};

    /** Between the usual rows, where size and attraction together make small closed lines, and cold arches. */
    private static final double[] LOOP_ROWS = {8.3, 3.5, 3};

    private final ReducedMixture reduced;
    private final SpinodalScan scan;
    private final List<Branch> branches;
    private final Consumer<Node> found;
    private final int fineness;

    /**
     * @param branches the lines traced so far, which grow as points are found
     * @param fineness so many times the usual rows, each with so many times the usual stations
     */
    LineSearch(ReducedMixture reduced, SpinodalScan scan, List<Branch> branches, Consumer<Node> found, int fineness) {
        this.reduced = reduced;
        this.scan = scan;
        this.branches = branches;
        this.found = found;
        this.fineness = fineness;
    }

    void run() {
        // Critical compositions shift towards the smaller molecules.
        double[] logitPhis = grid(LOGIT_PHIS, -reduced.logSize / 2);
        for (double logitEta : grid(reduced.validity.limited() ? LIQUID_ROWS : ROWS, reduced.criticalLogitEta())) {
            scanRow(reduced.truncated() ? Math.min(logitEta, Phase.TRUNCATED_LOGIT_ETA - 0.1) : logitEta, logitPhis);
        }
        if (reduced.asymptotes.logarithmicPole()) {
            scanRow(LATTICE_ROW, logitPhis);
        }
        if (!reduced.validity.limited()) {
            scanDemixing(logitPhis);
        }
        if (!reduced.truncated()
                && (reduced.model.usesAcentricFactor() || !reduced.asymptotes.linearInInverseTemperature())) {
            scanIslands(reduced.criticalLogitEta() + ISLAND_ROW);
        }
    }

    /** Where attractions fade at different rates, the densest liquid may split only between two temperatures. */
    private void scanIslands(double logitEta) {
        for (double[] guess : new Islands(reduced, logitEta).tips(grid(MIDDLE_LOGIT_PHIS, -reduced.logSize / 2))) {
            scan.solve(guess, LOGIT_ETA).ifPresent(found);
        }
    }

    private void scanRow(double logitEta, double[] logitPhis) {
        IdentityHashMap<Branch, List<double[]>> onRow = new IdentityHashMap<>();
        scan.scan(new Row(LOGIT_ETA, logitEta, (from, to) -> crossed(from, to, onRow), found), logitPhis);
    }

    private OptionalDouble scanIsotherm(double aboveCritical, double[] logitPhis) {
        double logT = Math.log(reduced.criticalTemperature(2)) / 2 + aboveCritical;
        return scan.scan(new Row(LOG_T, logT, (from, to) -> 0, found), logitPhis);
    }

    /** Where hard spheres demix by size, lines crowd round the logit η at which they begin to, and run along the rows. */
    private void scanDemixing(double[] logitPhis) {
        scanIsotherm(HOT, logitPhis).ifPresent(onset -> {
            for (double isotherm : grid(ISOTHERMS, 0)) {
                scanIsotherm(isotherm, logitPhis);
            }
            for (double row : grid(ONSET_ROWS, onset)) {
                scanRow(row, logitPhis);
            }
            for (double row : grid(LOOP_ROWS, reduced.criticalLogitEta())) {
                scanRow(row, logitPhis);
            }
        });
    }

    private double[] grid(double[] usual, double shift) {
        double[] values = new double[(usual.length - 1) * fineness + 1];
        Arrays.setAll(values, i -> {
            double from = usual[i / fineness];
            return shift
                    + from
                    + (i % fineness == 0 ? 0 : (usual[i / fineness + 1] - from) * (i % fineness) / fineness);
        });
        return values;
    }

    /** How often the traced lines pass between two neighbouring points of a row. */
    private int crossed(double[] from, double[] to, IdentityHashMap<Branch, List<double[]>> onRow) {
        int count = 0;
        for (Branch branch : branches) {
            for (double[] at : onRow.computeIfAbsent(branch, each -> crossings(each, from[LOGIT_ETA]))) {
                if (at[LOGIT_PHI] > from[LOGIT_PHI]
                        && at[LOGIT_PHI] < to[LOGIT_PHI]
                        && Math.abs(2 * at[LOG_T] - from[LOG_T] - to[LOG_T]) < 1 + Math.abs(from[LOG_T] - to[LOG_T])) {
                    count++;
                }
            }
        }
        return count;
    }

    private static List<double[]> crossings(Branch branch, double logitEta) {
        List<double[]> crossings = new ArrayList<>();
        List<Node> nodes = branch.nodes();
        for (int i = 0; i + 1 < nodes.size(); i++) {
            double[] a = nodes.get(i).z();
            double[] b = nodes.get(i + 1).z();
            if ((a[LOGIT_ETA] < logitEta) != (b[LOGIT_ETA] < logitEta)) {
                double fraction = (logitEta - a[LOGIT_ETA]) / (b[LOGIT_ETA] - a[LOGIT_ETA]);
                double[] at = new double[a.length];
                Arrays.setAll(at, k -> a[k] + fraction * (b[k] - a[k]));
                crossings.add(at);
            }
        }
        return crossings;
    }
}
