package phaseatlas.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.apache.commons.math3.analysis.polynomials.PolynomialsUtils;

/**
 * A definite integral of a series, term by term. The integrand is a program of its own, which Gauss's rule runs on
 * panels that it narrows until the last two Legendre coefficients have died away.
 */
public final class Integral implements Routine {
    /** Most integrals are short and smooth, so the first rule is tried on one that is no longer than {@link #SHORT}. */
    private static final Rule FEW = new Rule(9);

    private static final Rule MANY = new Rule(18);
    private static final double SHORT = 0.5;

    /** Of those coefficients, against the integrand. The rule's own error is about the square of this. */
    private static final double TAIL = 1e-6;

    /** A panel's integral may be this far off in any case, as where the integrand is a quotient of tiny numbers. */
    private static final double ROUNDING = 1e-13;

    /** Of the ends of the second panel. */
    private static final double FIRST_RATIO = 10;

    /** Any more are closing in on a pole. */
    private static final int MAX_PANELS = 60;

    /** Gauss's points on a unit interval, with what each adds to the integral and to the last two coefficients. */
    private static final class Rule {
        final double[] points;
        final double[] weights;
        final double[] last;
        final double[] lastButOne;

        Rule(int count) {
            GaussIntegrator gauss = new GaussIntegratorFactory().legendre(count, 0, 1);
            points = IntStream.range(0, count).mapToDouble(gauss::getPoint).toArray();
            weights = IntStream.range(0, count).mapToDouble(gauss::getWeight).toArray();
            last = legendre(count - 1);
            lastButOne = legendre(count - 2);
        }

        private double[] legendre(int degree) {
            PolynomialFunction polynomial = PolynomialsUtils.createLegendrePolynomial(degree);
            return Arrays.stream(points)
                    .map(point -> (2 * degree + 1) * polynomial.value(2 * point - 1))
                    .toArray();
        }
    }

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
    public static Series upTo(
            Series limit, List<Series> parameters, BiFunction<Series, List<Series>, Series> function) {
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
        Integral integral = new Integral(
                arguments.size(),
                Arrays.stream(present).mapToObj(value::coefficient).toList());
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

    @Override
    public void run(double[] memory, int at) {
        Workspace work = workspaces.get();
        System.arraycopy(memory, at, work.memory, 0, inputs);
        integrand.prepare(work.memory);
        double limit = memory[at];
        Arrays.fill(memory, at, at + outputs, 0);
        double from = 0;
        double to = limit;
        for (int i = limit < SHORT ? 0 : 1; i < MAX_PANELS; i++) {
            double excess = panel(work, i == 0 ? FEW : MANY, from, to);
            if (Double.isNaN(excess)) {
                break;
            }
            if (excess > 1) {
                // A layer at 0 may be of any thinness, so its ratio to the limit is squared at every try.
                to = i == 0 ? to : from == 0 ? to * to / (3 * limit) : Math.sqrt(from * to);
                continue;
            }
            for (int k = 0; k < outputs; k++) {
                memory[at + k] += work.panel[k];
            }
            if (to == limit) {
                return;
            }
            double ratio = from == 0 ? FIRST_RATIO : to / from;
            from = to;
            to = Math.min(limit, to * ratio * (excess < 0.01 ? ratio : 1));
        }
        Arrays.fill(memory, at, at + outputs, Double.NaN);
    }

    /**
     * Integrates over one panel, and returns the tail of the value's expansion in units of what is allowed. Any panel
     * but the first is spaced by the logarithm, in which the flank of a layer at 0 is level.
     */
    private double panel(Workspace work, Rule rule, double from, double to) {
        Arrays.fill(work.panel, 0);
        double span = from == 0 ? to : Math.log(to / from);
        double size = 0;
        double last = 0;
        double lastButOne = 0;
        for (int i = 0; i < rule.points.length; i++) {
            double point = from == 0 ? span * rule.points[i] : from * Math.exp(span * rule.points[i]);
            double weight = span * rule.weights[i] * (from == 0 ? 1 : point);
            work.memory[0] = point;
            integrand.run(work.memory);
            for (int k = 0; k < outputs; k++) {
                work.panel[k] += weight * work.memory[inputs + k];
            }
            double part = weight * work.memory[inputs];
            size += Math.abs(part);
            last += rule.last[i] * part;
            lastButOne += rule.lastButOne[i] * part;
        }
        return (Math.abs(last) + Math.abs(lastButOne)) / (TAIL * size + ROUNDING);
    }
}
