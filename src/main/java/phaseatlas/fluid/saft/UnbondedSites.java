package phaseatlas.fluid.saft;

import java.util.Arrays;
import phaseatlas.formula.Routine;

/**
 * Solves the balances of bonded sites by Newton's method in ln X. From the donors, the acceptors and their strengths,
 * donor by donor, it gives each donor's unbonded fraction X, then the inverse Jacobian of their balances, row by row.
 *
 * @param donors how many species have any, and likewise the acceptors
 */
record UnbondedSites(int donors, int acceptors) implements Routine {
    private static final int MAX_ITERATIONS = 400;

    /** A relative step this short leaves an error of its square. */
    private static final double LAST_STEP = 1e-8;

    private static final double ROUNDING = 2 * Math.ulp(1.0);

    /** With nearly all sites bonded, more donors and fewer acceptors cost nothing, and the Jacobian is singular. */
    private static final double STIFFENING = 1e-14;

    /** How much of the memory it uses: its arguments, and room to work in. */
    int slots() {
        return arguments() + acceptors + donors * (5 + 2 * donors);
    }

    private int arguments() {
        return donors + acceptors + donors * acceptors;
    }

    @Override
    public void run(double[] m, int at) {
        int x = at + arguments();
        int inverse = x + donors;
        int next = inverse + donors * donors;
        int miss = next + donors;
        int step = miss + donors;
        guess(m, at, x);
        boolean converged = false;
        for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
            linearise(m, at, x, next, inverse, step + donors);
            double misses = 0;
            for (int i = 0; i < donors; i++) {
                m[miss + i] = m[next + i] / m[x + i] - 1;
                misses += Math.abs(m[miss + i]) / donors;
            }
            if (converged || misses < ROUNDING) {
                for (int entry = 0; entry < donors * donors; entry++) {
                    m[inverse + entry] *= m[x + entry / donors];
                }
                System.arraycopy(m, x, m, at, donors + donors * donors);
                return;
            }
            double length = 0;
            for (int i = 0; i < donors; i++) {
                m[step + i] = dot(m, inverse + i * donors, miss, donors);
                length += Math.abs(m[step + i]);
            }
            if (Double.isNaN(length)) {
                break;
            }
            converged = length < LAST_STEP || misses < 16 * ROUNDING;
            // Far off, the step is shortened as a whole, and the balances themselves correct what is left.
            boolean far = length > 1;
            double damping = far ? Math.log(2 + length) / length : 1;
            for (int i = 0; i < donors; i++) {
                double change = damping * m[step + i];
                m[x + i] = m[(far ? next : x) + i] * (change > 0 ? 1 + change : 1 / (1 - change));
            }
        }
        Arrays.fill(m, at, at + donors, Double.NaN);
    }

    /** Exact if all bonds are equally strong. */
    private void guess(double[] m, int at, int x) {
        double allDonors = 0;
        double allAcceptors = 0;
        double bonds = 0;
        for (int j = 0; j < acceptors; j++) {
            allAcceptors += m[at + donors + j];
        }
        for (int i = 0; i < donors; i++) {
            m[x + i] = dot(m, at + donors, strength(at, i), acceptors);
            allDonors += m[at + i];
            bonds += m[at + i] * m[x + i];
        }
        double linear = 1 + (bonds / allAcceptors - bonds / allDonors);
        double root = Math.sqrt(linear * linear + 4 * bonds / allDonors);
        double open = !(bonds > 0) ? 1 : linear > 0 ? 2 / (linear + root) : (root - linear) * allDonors / (2 * bonds);
        for (int i = 0; i < donors; i++) {
            m[x + i] = 1 / (1 + open * m[x + i]);
        }
    }

    /** Sets the X that the balances give for those at {@code x}, and the inverse of their Jacobian in ln X. */
    private void linearise(double[] m, int at, int x, int next, int inverse, int free) {
        int rest = free + acceptors;
        int coupling = rest + donors;
        for (int j = 0; j < acceptors; j++) {
            double load = 1;
            for (int i = 0; i < donors; i++) {
                load += m[at + i] * m[x + i] * m[strength(at, i) + j];
            }
            m[free + j] = 1 / load;
        }
        for (int i = 0; i < donors; i++) {
            double load = 1;
            double open = 1;
            for (int j = 0; j < acceptors; j++) {
                double bonded = m[at + donors + j] * m[free + j] * m[strength(at, i) + j];
                load += bonded;
                open += bonded * m[free + j];
            }
            m[next + i] = 1 / load;
            m[rest + i] = open * m[next + i] + STIFFENING;
            for (int k = 0; k < donors; k++) {
                double shared = 0;
                for (int j = 0; j < acceptors && k != i; j++) {
                    shared += m[at + donors + j]
                            * m[free + j]
                            * m[strength(at, i) + j]
                            * m[free + j]
                            * m[strength(at, k) + j];
                }
                m[coupling + i * donors + k] = shared * m[next + i] * m[at + k] * m[x + k];
                m[inverse + i * donors + k] = i == k ? 1 : 0;
            }
        }
        invert(m, rest, coupling, inverse);
    }

    /**
     * Of the matrix that has the negatives of the couplings beside its diagonal, and whose rows add up to the rests. As
     * in the method of Grassmann, Taksar and Heyman, each pivot is taken from its row's sum, so nothing cancels.
     */
    private void invert(double[] m, int rest, int coupling, int inverse) {
        for (int k = 0; k < donors; k++) {
            int top = k * donors;
            double pivot = m[rest + k];
            for (int j = k + 1; j < donors; j++) {
                pivot += m[coupling + top + j];
            }
            double unit = 1 / pivot;
            m[rest + k] *= unit;
            for (int j = 0; j < donors; j++) {
                m[coupling + top + j] *= unit;
                m[inverse + top + j] *= unit;
            }
            for (int i = 0; i < donors; i++) {
                double multiple = i == k ? 0 : m[coupling + i * donors + k];
                m[rest + i] += multiple * m[rest + k];
                for (int j = 0; j < donors; j++) {
                    m[coupling + i * donors + j] += j > k ? multiple * m[coupling + top + j] : 0;
                    m[inverse + i * donors + j] += multiple * m[inverse + top + j];
                }
            }
        }
    }

    private int strength(int at, int donor) {
        return at + donors + acceptors + donor * acceptors;
    }

    private static double dot(double[] m, int a, int b, int length) {
        double sum = 0;
        for (int i = 0; i < length; i++) {
            sum += m[a + i] * m[b + i];
        }
        return sum;
    }
}
