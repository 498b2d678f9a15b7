package phaseatlas.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.apache.commons.math3.analysis.polynomials.PolynomialsUtils;

/**
 * ∫f/x dx of a series f, term by term, from 0 to a limit below 1. The integrand is a program of its own, which Gauss's
 * rule runs on panels that it narrows until the last two Legendre coefficients have died away. A panel's ends are given
 * as odds, x/(1 − x), which keep their digits at both ends of the range.
 */
public final class Integral implements Routine {
    /** Most integrals are short and smooth, so this rule is tried first on a panel from 0 to even odds or less. */
    private static final Rule FEW = new Rule(10);

    private static final Rule MANY = new Rule(18);

    /** A tail that is more times too large than this with {@link #FEW} points is too large with {@link #MANY}. */
    private static final double WORTH_MORE_POINTS = 2000;

    /** A panel's error is about the square of its tail over its size. It may be this part of the size plus 0.1. */
    private static final double TOLERANCE = 1e-12;

    /** The odds that one panel from 0 can reach if there is a pole at 1. */
    private static final double BEFORE_POLE = 3;

    /** Of the ends of the second panel, and of the first two tries at a layer. */
    private static final double FIRST_RATIO = 30;

    /** Any more are closing in on a pole. */
    private static final int MAX_PANELS = 60;

    /** The slots of the integrand's inputs. The parameters' terms follow them. */
    static final int X = 0;

    static final int COMPLEMENT = 1;
    private static final int WEIGHT = 2;
    static final int PARAMETER = 3;

    /** A function of x, of 1 − x and of copies of the parameters. It may use no other series. */
    public interface Integrand {
        Dual at(Dual x, Dual complement, List<Dual> parameters);
    }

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

    /** Adds each weighted term to its sum, and gives the weighted value after the sums. */
    private final Program integrand;

    private final boolean pole;
    private final int inputs;
    private final int sums;
    private final ThreadLocal<double[]> memories;

    private Integral(boolean pole, int inputs, Dual value, int[] terms) {
        this.pole = pole;
        this.inputs = inputs;
        sums = terms.length;
        List<Dual> outputs = new ArrayList<>();
        for (int term : terms) {
            // An output's own slot holds its sum so far.
            outputs.add(value.tape.input(inputs + outputs.size(), false).plus(value.coefficient(term)));
        }
        outputs.add(value);
        integrand = new Program(inputs, outputs);
        memories = ThreadLocal.withInitial(integrand::newMemory);
    }

    /**
     * Up to the value of a limit, or NaN across a pole.
     *
     * @param complement 1 less the limit, to full precision
     * @param pole whether f has one at 1
     */
    public static Dual upTo(Dual limit, Dual complement, boolean pole, List<Dual> parameters, Integrand f) {
        if (parameters.size() == 1) {
            return tabulated(limit, complement, pole, parameters.get(0), f);
        }
        Tape own = new Tape(limit.tape.monomials);
        List<Dual> arguments = new ArrayList<>(List.of(limit, complement, limit.constant(0)));
        List<Dual> copies = new ArrayList<>();
        for (Dual parameter : parameters) {
            int[] terms = new int[parameter.terms.length];
            for (int term : present(parameter)) {
                terms[term] = own.input(arguments.size(), true).terms[0];
                arguments.add(parameter.coefficient(term));
            }
            copies.add(new Dual(own, terms));
        }
        Dual value = weighted(own, f, copies);
        int[] present = present(value);
        Integral integral = new Integral(pole, arguments.size(), value, present);
        List<Dual> results = limit.tape.call(integral, present.length, arguments.toArray(Dual[]::new));
        int[] terms = new int[value.terms.length];
        for (int i = 0; i < present.length; i++) {
            terms[present[i]] = results.get(i).terms[0];
        }
        return new Dual(limit.tape, terms);
    }

    /** With one parameter the integral and its derivatives are functions of two numbers, which are tabulated. */
    private static Dual tabulated(Dual limit, Dual complement, boolean pole, Dual parameter, Integrand f) {
        int order = limit.tape.monomials.order;
        Tape own = new Tape(1, order);
        Dual value = weighted(own, f, List.of(own.input(PARAMETER, true).plus(own.change(0))));
        Integral integral = new Integral(
                pole, PARAMETER + 1, value, IntStream.rangeClosed(0, order).toArray());
        List<Dual> taylor = limit.tape.call(
                new IntegralTable(integral, order + 1), order + 1, limit, complement, limit.constant(0), parameter);
        Dual sum = taylor.get(order);
        for (int k = order - 1; k >= 0; k--) {
            sum = sum.times(parameter.change()).plus(taylor.get(k));
        }
        return sum;
    }

    private static Dual weighted(Tape own, Integrand f, List<Dual> parameters) {
        return f.at(own.input(X, false), own.input(COMPLEMENT, false), parameters)
                .times(own.input(WEIGHT, false));
    }

    /** The value, and the terms that are not zero. */
    private static int[] present(Dual series) {
        return IntStream.range(0, series.terms.length)
                .filter(term -> term == 0 || series.terms[term] != Tape.ZERO)
                .toArray();
    }

    @Override
    public void run(double[] memory, int at) {
        double[] own = memories.get();
        System.arraycopy(memory, at, own, 0, inputs);
        integrand.prepare(own);
        double limit = own[X] / own[COMPLEMENT];
        Arrays.fill(memory, at, at + sums, 0);
        double from = 0;
        double to = pole ? Math.min(limit, BEFORE_POLE) : limit;
        Rule rule = to <= 1 ? FEW : MANY;
        for (int i = 0; i < MAX_PANELS; i++) {
            System.arraycopy(memory, at, own, inputs, sums);
            double excess = panel(own, rule, from, to);
            if (excess <= 1) {
                System.arraycopy(own, inputs, memory, at, sums);
                if (to == limit) {
                    return;
                }
                double ratio = from == 0 ? FIRST_RATIO : Math.pow(to / from, excess < 0.01 ? 2 : 1);
                from = to;
                to = Math.min(limit, to * ratio);
                rule = MANY;
            } else if (Double.isNaN(excess)) {
                break;
            } else if (from > 0) {
                to = Math.sqrt(from * to);
            } else if (rule.equals(FEW) && excess < WORTH_MORE_POINTS) {
                rule = MANY;
            } else {
                // A layer at 0 may be of any thinness, so its ratio to the first try is squared at every try.
                to = to > 1 ? 1 : to * to / (FIRST_RATIO * Math.min(1, limit));
                rule = FEW;
            }
        }
        Arrays.fill(memory, at, at + sums, Double.NaN);
    }

    /** Like {@link #run}, but gives the derivative of each term by the logarithm of the limit's odds. */
    void slope(double[] memory, int at) {
        double[] own = memories.get();
        System.arraycopy(memory, at, own, 0, inputs);
        own[WEIGHT] = own[COMPLEMENT];
        Arrays.fill(own, inputs, inputs + sums, 0);
        integrand.prepare(own);
        integrand.run(own);
        System.arraycopy(own, inputs, memory, at, sums);
    }

    /**
     * Adds one panel to the sums, and returns the tail of the value's expansion in units of what is allowed. The first
     * is spaced by x. The rest are spaced by the logarithm of the odds, in which the flank of a layer at 0 is level and
     * a pole at 1 is an exponential.
     */
    private double panel(double[] own, Rule rule, double from, double to) {
        double span = from == 0 ? to / (1 + to) : Math.log(to / from);
        double size = 0;
        double last = 0;
        double lastButOne = 0;
        for (int i = 0; i < rule.points.length; i++) {
            if (from == 0) {
                own[X] = span * rule.points[i];
                own[COMPLEMENT] = 1 - own[X];
                own[WEIGHT] = rule.weights[i] / rule.points[i];
            } else {
                double odds = from * Math.exp(span * rule.points[i]);
                own[COMPLEMENT] = 1 / (1 + odds);
                own[X] = odds * own[COMPLEMENT];
                own[WEIGHT] = span * rule.weights[i] * own[COMPLEMENT];
            }
            integrand.run(own);
            double part = own[inputs + sums];
            size += Math.abs(part);
            last += rule.last[i] * part;
            lastButOne += rule.lastButOne[i] * part;
        }
        return size == 0
                ? 0
                : (Math.abs(last) + Math.abs(lastButOne)) / (Math.sqrt(TOLERANCE * size) * Math.sqrt(size + 0.1));
    }
}
