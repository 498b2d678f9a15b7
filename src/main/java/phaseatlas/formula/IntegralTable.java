package phaseatlas.formula;

import static phaseatlas.formula.Integral.COMPLEMENT;
import static phaseatlas.formula.Integral.PARAMETER;
import static phaseatlas.formula.Integral.X;

import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An {@link Integral} with one parameter q, as Chebyshev series in the logit of its limit and in ln |q|. A cell is
 * filled when it is first needed, and from nothing but its own place, so no result depends on what went before.
 * Outside the table, and in a cell whose series does not converge, the quadrature itself answers.
 */
final class IntegralTable implements Routine {
    private static final int POINTS = 12;

    /** The cells to a unit of each coordinate, and how far the table reaches on either side of 0. */
    private static final int PER_LOGIT = 2;

    private static final int PER_LOG_Q = 4;
    private static final int MAX_LOGIT = 64;
    private static final int MAX_LOG_Q = 12;

    /** The terms of highest degree may be this part of the size plus 0.1. What is left out is a twentieth of them. */
    private static final double TOLERANCE = 1e-12;

    private static final int ROWS = 2 * MAX_LOGIT * PER_LOGIT;
    private static final int COLUMNS = 2 * MAX_LOG_Q * PER_LOG_Q;
    private static final double[] NODES = IntStream.range(0, POINTS)
            .mapToDouble(i -> Math.cos(Math.PI * (i + 0.5) / POINTS))
            .toArray();

    /** What the value at each node adds to each coefficient. */
    private static final double[][] TRANSFORM = IntStream.range(0, POINTS)
            .mapToObj(n -> IntStream.range(0, POINTS)
                    .mapToDouble(i -> (n == 0 ? 1.0 : 2.0) / POINTS * Math.cos(Math.PI * n * (i + 0.5) / POINTS))
                    .toArray())
            .toArray(double[][]::new);

    private static final double[] NOT_SMOOTH = {};

    private final Integral integral;
    private final int terms;

    /** Each holds its coefficients by term, then by degree in the logit, then by degree in ln |q|, to a total degree. */
    private final AtomicReferenceArray<double @Nullable []> cells = new AtomicReferenceArray<>(2 * ROWS * COLUMNS);

    IntegralTable(Integral integral, int terms) {
        this.integral = integral;
        this.terms = terms;
    }

    @Override
    public void run(double[] memory, int at) {
        double q = memory[at + PARAMETER];
        double u = (Math.log(memory[at + X] / memory[at + COMPLEMENT]) + MAX_LOGIT) * PER_LOGIT;
        double v = (Math.log(Math.abs(q)) + MAX_LOG_Q) * PER_LOG_Q;
        double[] cell = u >= 0 && u < ROWS && v >= 0 && v < COLUMNS ? cell((int) u, (int) v, q < 0) : NOT_SMOOTH;
        if (cell.length == 0) {
            integral.run(memory, at);
            return;
        }
        double[] inLogit = chebyshev(2 * (u - (int) u) - 1);
        double[] inLogQ = chebyshev(2 * (v - (int) v) - 1);
        for (int term = 0, next = 0; term < terms; term++) {
            double sum = 0;
            for (int n = 0; n < POINTS; n++) {
                double row = 0;
                for (int m = 0; n + m < POINTS; m++) {
                    row += cell[next++] * inLogQ[m];
                }
                sum += row * inLogit[n];
            }
            memory[at + term] = sum;
        }
    }

    private static double[] chebyshev(double t) {
        double[] polynomials = new double[POINTS];
        polynomials[0] = 1;
        polynomials[1] = t;
        for (int n = 2; n < POINTS; n++) {
            polynomials[n] = 2 * t * polynomials[n - 1] - polynomials[n - 2];
        }
        return polynomials;
    }

    private double[] cell(int row, int column, boolean negative) {
        int index = 2 * (row * COLUMNS + column) + (negative ? 1 : 0);
        double[] cell = cells.get(index);
        if (cell == null) {
            cell = fill(row, column, negative ? -1 : 1);
            cells.set(index, cell);
        }
        return cell;
    }

    private double[] fill(int row, int column, int sign) {
        double[] cell = new double[terms * POINTS * (POINTS + 1) / 2];
        for (int j = 0; j < POINTS; j++) {
            double[][] along = along(row, sign * Math.exp((column + (NODES[j] + 1) / 2) / PER_LOG_Q - MAX_LOG_Q));
            for (int term = 0, next = 0; term < terms; term++) {
                for (int n = 0; n < POINTS; n++) {
                    for (int m = 0; n + m < POINTS; m++) {
                        cell[next++] += TRANSFORM[m][j] * along[term][n];
                    }
                }
            }
        }
        double tail = 0;
        for (int n = 0, last = -1; n < POINTS; n++) {
            last += POINTS - n;
            tail += Math.abs(cell[last]);
        }
        return tail <= TOLERANCE * (0.1 + Math.abs(cell[0])) ? cell : NOT_SMOOTH;
    }

    /** Each term's series in the logit at one q: the integral of its slope's, from one quadrature at the lower end. */
    private double[][] along(int row, double q) {
        double[][] slopes = new double[terms][POINTS + 1];
        for (int i = 0; i < POINTS; i++) {
            double[] slope = at(row + (NODES[i] + 1) / 2, q, integral::slope);
            for (int term = 0; term < terms; term++) {
                for (int n = 0; n < POINTS; n++) {
                    slopes[term][n] += (n == 0 ? 2 : 1) * TRANSFORM[n][i] * slope[term];
                }
            }
        }
        double[] start = at(row, q, integral);
        double[][] series = new double[terms][POINTS];
        for (int term = 0; term < terms; term++) {
            series[term][0] = start[term];
            for (int n = 1; n < POINTS; n++) {
                series[term][n] = (slopes[term][n - 1] - slopes[term][n + 1]) / (4 * n * PER_LOGIT);
                series[term][0] += (n % 2 == 0 ? -1 : 1) * series[term][n];
            }
        }
        return series;
    }

    private double[] at(double u, double q, Routine routine) {
        double odds = Math.exp(u / PER_LOGIT - MAX_LOGIT);
        double[] memory = new double[Math.max(terms, PARAMETER + 1)];
        memory[COMPLEMENT] = 1 / (1 + odds);
        memory[X] = odds * memory[COMPLEMENT];
        memory[PARAMETER] = q;
        routine.run(memory, 0);
        return memory;
    }
}
