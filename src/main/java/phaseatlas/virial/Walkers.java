package phaseatlas.virial;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Independent Metropolis walks over the shapes of one cluster. A shape's weight blends the size of the integrand at two
 * guiding temperatures with a reference whose integral is known. Once a sweep, the integrand is measured at all the
 * {@link SampledTemperatures}.
 */
final class Walkers {
    /** One warm and one cold, so that between them they visit every shape that matters at any node. */
    private static final double[] GUIDES = {0.4, 1.05};

    /** Enough to fill the vector loops of {@link ClusterSum}, and few enough to fit the cache. */
    private static final int LANES = 16 * SampledTemperatures.COUNT;

    static final int COUNT = LANES / GUIDES.length;

    /** The parts of the weight: the guides, then the reference. */
    static final int PARTS = GUIDES.length + 1;

    /** The reference counts the particles that have all others within this distance, as in a typical cluster. */
    private static final double STAR_RADIUS = 1.1;

    /** The longest step along each axis. The errors hardly change between 0.35 and 0.8. */
    private static final double STEP = 0.55;

    /**
     * Two bonds that each stretch over this many decay lengths weigh e⁻²⁴. Without a limit, rounding errors in the sum
     * would let a cluster drift apart for ever.
     */
    private static final double DECAY_LENGTHS = 12;

    private final Yukawa potential;
    private final int particles;
    private final double limitSquared;
    private final SplittableRandom random;
    private final ClusterSum clusterSum;
    private final double[][][] atGuides;
    private final double[][][] atNodes;
    private final Walker[] walkers = new Walker[COUNT];

    Walkers(Yukawa potential, int particles, SplittableRandom random) {
        this.potential = potential;
        this.particles = particles;
        this.random = random;
        limitSquared = Math.pow(particles / 2.0 + DECAY_LENGTHS / potential.z(), 2);
        clusterSum = new ClusterSum(particles, LANES);
        // All particles start at one point, where every pair overlaps.
        atGuides = new double[particles][particles][LANES];
        atNodes = new double[particles][particles][LANES];
        Arrays.setAll(walkers, Walker::new);
    }

    /** The integral of the reference over the positions of all particles but one. */
    static double referenceIntegral(int particles) {
        return particles * Math.pow(4 * Math.PI / 3 * Math.pow(STAR_RADIUS, 3), particles - 1);
    }

    /** Tries to move every particle once. The blend holds the factor on each part of the weight. */
    void sweep(double[] blend) {
        for (int moved = 0; moved < particles; moved++) {
            for (Walker walker : walkers) {
                walker.propose(moved);
            }
            double[] integrand = clusterSum.of(atGuides);
            for (Walker walker : walkers) {
                walker.decide(moved, integrand, blend);
            }
        }
    }

    /** Adds each part's share in the walkers' weights. */
    void addShares(double[] blend, double[] shares) {
        for (Walker walker : walkers) {
            double weight = weight(walker.parts, blend);
            for (int i = 0; i < PARTS; i++) {
                shares[i] += blend[i] * Math.abs(walker.parts[i]) / weight / COUNT;
            }
        }
    }

    /** Adds to {@code sums[walker]} the integrand at each node and then the reference, all over the weight. */
    void measure(double[] blend, double[][] sums) {
        int together = LANES / SampledTemperatures.COUNT;
        for (int first = 0; first < COUNT; first += together) {
            for (int w = 0; w < together; w++) {
                walkers[first + w].fillNodes(w * SampledTemperatures.COUNT);
            }
            double[] integrand = clusterSum.of(atNodes);
            for (int w = 0; w < together; w++) {
                double[] parts = walkers[first + w].parts;
                double inverse = 1 / weight(parts, blend);
                for (int k = 0; k < SampledTemperatures.COUNT; k++) {
                    sums[first + w][k] += integrand[w * SampledTemperatures.COUNT + k] * inverse;
                }
                sums[first + w][SampledTemperatures.COUNT] += parts[GUIDES.length] * inverse;
            }
        }
    }

    private static double weight(double[] parts, double[] blend) {
        double sum = 0;
        for (int i = 0; i < PARTS; i++) {
            sum += blend[i] * Math.abs(parts[i]);
        }
        return sum;
    }

    private final class Walker {
        private final int firstLane;
        private final double[][] positions = new double[particles][3];
        private final double[] oldPosition = new double[3];
        private final double[][] oldFactors = new double[particles][GUIDES.length];

        /** For each particle, the set of those beyond the star's radius. */
        private final int[] distant = new int[particles];

        private final int[] oldDistant = new int[particles];
        private final double[] parts = new double[PARTS];
        private final double[] trial = new double[PARTS];
        private boolean tooFar;

        Walker(int index) {
            firstLane = index * GUIDES.length;
            parts[GUIDES.length] = particles;
        }

        void propose(int moved) {
            System.arraycopy(distant, 0, oldDistant, 0, particles);
            for (int axis = 0; axis < 3; axis++) {
                oldPosition[axis] = positions[moved][axis];
                positions[moved][axis] += STEP * (2 * random.nextDouble() - 1);
            }
            tooFar = false;
            distant[moved] = 0;
            for (int other = 0; other < particles; other++) {
                if (other != moved) {
                    rebond(moved, other);
                }
            }
        }

        void decide(int moved, double[] integrand, double[] blend) {
            System.arraycopy(integrand, firstLane, trial, 0, GUIDES.length);
            trial[GUIDES.length] = 0;
            for (int set : distant) {
                trial[GUIDES.length] += set == 0 ? 1 : 0;
            }
            if (!tooFar && random.nextDouble() * weight(parts, blend) < weight(trial, blend)) {
                System.arraycopy(trial, 0, parts, 0, PARTS);
                return;
            }
            System.arraycopy(oldPosition, 0, positions[moved], 0, 3);
            System.arraycopy(oldDistant, 0, distant, 0, particles);
            for (int other = 0; other < particles; other++) {
                System.arraycopy(oldFactors[other], 0, factors(moved, other), firstLane, GUIDES.length);
            }
        }

        void fillNodes(int lane) {
            for (int i = 1; i < particles; i++) {
                for (int j = 0; j < i; j++) {
                    double squared = distanceSquared(i, j);
                    double energy = squared < 1 ? 0 : potential.energy(Math.sqrt(squared));
                    for (int k = 0; k < SampledTemperatures.COUNT; k++) {
                        atNodes[i][j][lane + k] = squared < 1 ? 0 : Math.exp(-SampledTemperatures.beta(k) * energy);
                    }
                }
            }
        }

        private void rebond(int moved, int other) {
            double squared = distanceSquared(moved, other);
            tooFar |= squared > limitSquared;
            distant[other] &= ~(1 << moved);
            if (squared > STAR_RADIUS * STAR_RADIUS) {
                distant[other] |= 1 << moved;
                distant[moved] |= 1 << other;
            }
            double[] factors = factors(moved, other);
            double energy = squared < 1 ? 0 : potential.energy(Math.sqrt(squared));
            for (int g = 0; g < GUIDES.length; g++) {
                oldFactors[other][g] = factors[firstLane + g];
                factors[firstLane + g] = squared < 1 ? 0 : Math.exp(-GUIDES[g] * energy);
            }
        }

        private double[] factors(int i, int j) {
            return atGuides[Math.max(i, j)][Math.min(i, j)];
        }

        private double distanceSquared(int i, int j) {
            double x = positions[i][0] - positions[j][0];
            double y = positions[i][1] - positions[j][1];
            double z = positions[i][2] - positions[j][2];
            return x * x + y * y + z * z;
        }
    }
}
