package phaseatlas.virial;

import java.util.Arrays;

/**
 * The sum over all biconnected graphs on n particles of the product of Mayer functions, by Wheatley's recursion (Phys.
 * Rev. Lett. 110, 200601): from all graphs to the connected ones, and then without each articulation point in turn.
 *
 * <p>Sets of particles are bit masks. Many independent clusters are summed side by side, one in each lane, because
 * only long plain loops are compiled to vector instructions.
 */
final class ClusterSum {
    private final int particles;
    private final double[][] all;
    private final double[][] kept;

    ClusterSum(int particles, int lanes) {
        this.particles = particles;
        all = new double[1 << particles][lanes];
        kept = new double[1 << particles][lanes];
    }

    /**
     * The sum for each lane, valid until the next call.
     *
     * @param boltzmann exp(−βu) as {@code [i][j][lane]}, for j < i
     */
    double[] of(double[][][] boltzmann) {
        int everyone = (1 << particles) - 1;
        allGraphs(boltzmann);
        for (int set = 1; set <= everyone; set++) {
            keepInOnePiece(set, 0);
        }
        for (int joint = 1; joint <= everyone; joint <<= 1) {
            for (int set = joint; set <= everyone; set = (set + 1) | joint) {
                double[] before = kept[set];
                kept[set] = all[set];
                all[set] = before;
            }
            for (int set = joint; set <= everyone; set = (set + 1) | joint) {
                keepInOnePiece(set ^ joint, joint);
            }
        }
        return kept[everyone];
    }

    /** The sum over all graphs on a set is its Boltzmann factor. */
    private void allGraphs(double[][][] boltzmann) {
        for (int i = 0; i < particles; i++) {
            int newest = 1 << i;
            Arrays.fill(all[newest], 1);
            // Scratch: the factor between particle i and each set of earlier ones.
            Arrays.fill(kept[0], 1);
            for (int earlier = 1; earlier < newest; earlier++) {
                multiply(
                        kept[earlier & (earlier - 1)],
                        boltzmann[i][Integer.numberOfTrailingZeros(earlier)],
                        kept[earlier]);
                multiply(all[earlier], kept[earlier], all[earlier | newest]);
            }
        }
    }

    /**
     * Keeps the graphs on the set and the joint in which the set hangs together without the joint. Every other graph
     * is such a graph on a part that holds the set's first particle, times any graph on the remainder.
     */
    private void keepInOnePiece(int set, int joint) {
        double[] sum = kept[set | joint];
        System.arraycopy(all[set | joint], 0, sum, 0, sum.length);
        int others = set & (set - 1);
        int whole = set | joint;
        int rest = others;
        while (rest != 0) {
            int second = (rest - 1) & others;
            if (second == 0) {
                subtract(kept[whole ^ rest], all[rest | joint], sum);
                return;
            }
            subtract(kept[whole ^ rest], all[rest | joint], kept[whole ^ second], all[second | joint], sum);
            rest = (second - 1) & others;
        }
    }

    private static void multiply(double[] a, double[] b, double[] product) {
        for (int lane = 0; lane < product.length; lane++) {
            product[lane] = a[lane] * b[lane];
        }
    }

    private static void subtract(double[] a, double[] b, double[] sum) {
        for (int lane = 0; lane < sum.length; lane++) {
            sum[lane] -= a[lane] * b[lane];
        }
    }

    private static void subtract(double[] a, double[] b, double[] c, double[] d, double[] sum) {
        for (int lane = 0; lane < sum.length; lane++) {
            sum[lane] -= a[lane] * b[lane] + c[lane] * d[lane];
        }
    }
}
