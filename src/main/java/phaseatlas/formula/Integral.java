package phaseatlas.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.analysis.polynomials.PolynomialsUtils;

/**
 * A definite integral of a series, term by term. The integrand is a program of its own, which Gauss's rule runs on
 * panels that it narrows until the last two Legendre coefficients have died away.
 */
public final class Integral implements Routine {
    private static final int POINTS = 18;

    /** Of those coefficients, against the integrand. The rule's own error is about the square of this. */
    private static final double TAIL = 1e-6;

    /** A panel's integral may be this far off in any case, as where the integrand is a quotient of tiny numbers. */
    private static final double ROUNDING = 1e-13;

    /** Enough for a layer 1e-30 thin. Any more are circling a pole. */
    private static final int MAX_PANELS = 150;

    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(POINTS, 0, 1);
    private static final double[] LAST = coefficient(POINTS - 1);
    private static final double[] LAST_BUT_ONE = coefficient(POINTS - 2);

    private final Program integrand;

    /** The variable of integration, and then the parameters' terms. */
    private final int inputs;

    private final int outputs;
    private final ThreadLocal<Workspace> workspaces = ThreadLocal.withInitial(() -> new Workspace());

    private final class Workspace {
        final double[] memory = integrand.newMemory();
        final double[] panel = new double[outputs];
    }

    private Integral(int inputs, List<Series> outputs) {
        this.inputs = inputs;
        this.outputs = outputs.size();
        integrand = new Program(inputs, outputs);
    }

    /**
     * From 0 to the value of a limit, or NaN across a pole.
     *
     * @param function of the variable and of copies of the parameters. It may use no other series
     */
    public static Series upTo(Series limit, List<Series> parameters, BiFunction<Series, List<Series>, Series> function) {
        Tape own = new Tape(limit.tape.monomials);
        List<Series> arguments = new ArrayList<>(List.of(limit));
        List<Series> copies = new ArrayList<>();
        for (Series parameter : parameters) {
            int[] terms = new int[parameter.terms.length];
            for (int term : present(parameter)) {
                terms[term] = own.input(arguments.size(), true).terms[0];
                arguments.add(parameter.coefficient(term));
            }
            copies.add(new Series(own, terms));
        }
        Series value = function.apply(own.input(0, false), copies);
        int[] present = present(value);
        Integral integral = new Integral(arguments.size(), Arrays.stream(present).mapToObj(value::coefficient).toList());
        // A routine's results take the places of its arguments.
        while (arguments.size() < present.length) {
            arguments.add(limit.constant(0));
        }
        List<Series> results = limit.tape.call(integral, present.length, arguments.toArray(Series[]::new));
        int[] terms = new int[value.terms.length];
        for (int i = 0; i < present.length; i++) {
            terms[present[i]] = results.get(i).terms[0];
        }
        return new Series(limit.tape, terms);
    }

    /** The value, and the terms that are not zero. */
    private static int[] present(Series series) {
        return IntStream.range(0, series.terms.length)
                .filter(term -> term == 0 || series.terms[term] != Tape.ZERO)
                .toArray();
    }

    private static double[] coefficient(int degree) {
        return IntStream.range(0, POINTS)
                .mapToDouble(i -> (2 * degree + 1)
                        * PolynomialsUtils.createLegendrePolynomial(degree).value(2 * RULE.getPoint(i) - 1))
                .toArray();
    }

    @Override
    public void run(double[] memory, int at) {
        Workspace work = workspaces.get();
        System.arraycopy(memory, at, work.memory, 0, inputs);
        integrand.prepare(work.memory);
        double limit = memory[at];
        Arrays.fill(memory, at, at + outputs, 0);
        double from = 0;
        double width = limit;
        for (int i = 0; i < MAX_PANELS; i++) {
            boolean last = width >= limit - from;
            width = last ? limit - from : width;
            double excess = panel(work, from, width);
            if (Double.isNaN(excess)) {
                break;
            }
            if (excess > 1) {
                width /= excess > 1e3 ? 5 : 2;
                continue;
            }
            for (int k = 0; k < outputs; k++) {
                memory[at + k] += work.panel[k];
            }
            if (last) {
                return;
            }
            from += width;
            width *= excess > 0.03 ? 1.5 : 2.5;
        }
        Arrays.fill(memory, at, at + outputs, Double.NaN);
    }

    /** Integrates over one panel, and returns the tail of the value's expansion in units of what is allowed. */
    private double panel(Workspace work, double from, double width) {
        Arrays.fill(work.panel, 0);
        double size = 0;
        double last = 0;
        double lastButOne = 0;
        for (int i = 0; i < POINTS; i++) {
            work.memory[0] = from + width * RULE.getPoint(i);
            integrand.run(work.memory);
            double weight = width * RULE.getWeight(i);
            for (int k = 0; k < outputs; k++) {
                work.panel[k] += weight * work.memory[inputs + k];
            }
            double part = weight * work.memory[inputs];
            size += Math.abs(part);
            last += LAST[i] * part;
            lastButOne += LAST_BUT_ONE[i] * part;
        }
        return (Math.abs(last) + Math.abs(lastButOne)) / (TAIL * size + ROUNDING);
    }
}
