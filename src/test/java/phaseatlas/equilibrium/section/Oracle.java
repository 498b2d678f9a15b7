package phaseatlas.equilibrium.section;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import phaseatlas.equilibrium.State;
import phaseatlas.fluid.CriticalConstants;
import phaseatlas.fluid.Distribution;
import phaseatlas.fluid.Mixture;
import phaseatlas.fluid.OneFluidModel;

/**
 * A mixture's thermodynamics at one temperature, written apart from the solver: plain densities, the textbook mixing
 * rule, and searches on grids. It shares only the model's residual energy. Units are b₁ = 1 and kT = 1.
 */
final class Oracle {
    private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

    /** Component 2 with the distribution f(I)·exp(θI − K), by its mean mass. */
    record Family(double theta, double cumulant, double mass) {}

    /** A phase by its molar density. */
    record Fluid(double density, double x, Family family) {}

    private final Mixture mixture;
    private final double root1;
    private final double root2;
    private final double size2;
    private final double pressureUnit;
    private final double[][] f = OneFluidModel.newDerivatives();
    private final Family parent;

    Oracle(Mixture mixture, double temperature) {
        this.mixture = mixture;
        CriticalConstants critical = CriticalConstants.of(mixture.model());
        size2 = (1 + mixture.xi()) / (1 - mixture.xi());
        double ratio = (1 + mixture.zeta()) / (1 - mixture.zeta());
        double unit = Math.sqrt(critical.tau() / temperature);
        root1 = unit * mixture.model().attractionRoot(temperature, mixture.omega(1));
        root2 = unit
                * size2
                * Math.sqrt(ratio)
                * mixture.model().attractionRoot(temperature / (size2 * ratio), mixture.omega(2));
        pressureUnit = temperature / (critical.eta() * critical.compressibility());
        parent = family(0);
    }

    /** By tanh-sinh quadrature, which copes with a density that is infinite at its ends. */
    Family family(double theta) {
        Distribution masses = mixture.distribution();
        if (theta == 0) {
            return new Family(0, 0, masses.mean());
        }
        double width = masses.heaviest() - masses.lightest();
        double sharpness = masses.varianceLimit() / masses.variance() - 1;
        double mean = (masses.mean() - masses.lightest()) / width;
        double plain = 0;
        double total = 0;
        double moment = 0;
        double step = Math.min(0.01, 0.1 / Math.sqrt(sharpness));
        // A sharp distribution needs only the steps around its mean.
        double centre = Math.log(mean / (1 - mean)) / Math.PI;
        for (double t = Math.max(-5, centre - 500 * step); t < Math.min(5, centre + 500 * step); t += step) {
            double odds = Math.PI * Math.sinh(t);
            double logLow = -Math.log1p(Math.exp(-odds));
            double logHigh = -Math.log1p(Math.exp(odds));
            double weight = Math.cosh(t)
                    * Math.exp(sharpness
                            * (mean * (logLow - Math.log(mean)) + (1 - mean) * (logHigh - Math.log(1 - mean))));
            double offset = width * (Math.exp(logLow) - mean);
            plain += weight;
            total += weight * Math.exp(theta * offset);
            moment += weight * Math.exp(theta * offset) * offset;
        }
        return new Family(theta, Math.log(total / plain) + theta * masses.mean(), masses.mean() + moment / total);
    }

    Fluid fluid(State state, double theta) {
        Family family = family(theta);
        return fluid(state.y() / mixture.model().maxPacking(), state.x(), family);
    }

    /** The reduced pressure. */
    double pressure(Fluid fluid) {
        residual(fluid);
        return pressureUnit * fluid.density * (1 + f[0][1] + f[1][0]);
    }

    /** The reduced pressure of an ideal gas as dense, which is the scale of the terms in the pressure. */
    double pressureScale(Fluid fluid) {
        residual(fluid);
        return pressureUnit * fluid.density * (1 + Math.abs(f[0][1]) + Math.abs(f[1][0]));
    }

    double solventPotential(Fluid fluid) {
        double cross = (1 - mixture.kd()) * root(fluid.family.mass);
        return Math.log(fluid.density * (1 - fluid.x))
                + excess(fluid, 1, root1 * ((1 - fluid.x) * root1 + fluid.x * cross));
    }

    /** Of the member of that mass, less ln f(I). */
    double memberPotential(Fluid fluid, double mass) {
        double partner = (1 - fluid.x) * (1 - mixture.kd()) * root1 + fluid.x * root(fluid.family.mass);
        return Math.log(fluid.density * fluid.x)
                + fluid.family.theta * mass
                - fluid.family.cumulant
                + excess(fluid, size(mass), root(mass) * partner);
    }

    /** The least tangent-plane distance per particle, over a grid of compositions and distributions. */
    double leastDistance(Fluid touched, double pressure) {
        double solvent = solventPotential(touched);
        double least = Double.POSITIVE_INFINITY;
        double deviation = Math.sqrt(mixture.distribution().variance());
        int tilts = deviation > 0 ? 8 : 0;
        for (int t = -tilts; t <= tilts; t++) {
            Family family = family(t == 0 ? 0 : 0.12 * Math.sinh(t / 2.0) / deviation);
            double member = memberPotential(touched, family.mass);
            for (double x : compositions(tilts > 0 ? 30 : 150)) {
                least = Math.min(least, gibbs(x, family, pressure) - (1 - x) * solvent - x * member);
            }
        }
        return least;
    }

    /** The phase of least Gibbs energy with the parent's distribution. */
    Fluid stable(double x, double pressure) {
        return fluid(1 / (1 + Math.exp(-best(x, parent, pressure))), x, parent);
    }

    /** The gaps in the lower convex hull of a binary's g(x) over which g rises by more than a tangent-plane distance, as pairs of x. */
    List<double[]> hullGaps(double pressure, double height) {
        double[] xs = compositions(300);
        double[] gs = new double[xs.length];
        int[] hull = new int[xs.length];
        int top = 0;
        for (int i = 0; i < xs.length; i++) {
            gs[i] = gibbs(xs[i], parent, pressure);
            while (top > 1 && above(xs, gs, hull[top - 2], hull[top - 1], i) >= 0) {
                top--;
            }
            hull[top++] = i;
        }
        List<double[]> gaps = new ArrayList<>();
        for (int k = 0; k + 1 < top; k++) {
            double hump = 0;
            for (int i = hull[k] + 1; i < hull[k + 1]; i++) {
                hump = Math.max(hump, above(xs, gs, hull[k], i, hull[k + 1]));
            }
            if (hump > height) {
                gaps.add(new double[] {xs[hull[k]], xs[hull[k + 1]]});
            }
        }
        return gaps;
    }

    private static double above(double[] xs, double[] gs, int left, int middle, int right) {
        return gs[middle] - gs[left] - (gs[right] - gs[left]) * (xs[middle] - xs[left]) / (xs[right] - xs[left]);
    }

    /** Closer together towards both ends, down to 1e-9. */
    private static double[] compositions(int count) {
        double[] xs = new double[count];
        for (int i = 0; i < count; i++) {
            double u = 2.0 * i / (count - 1) - 1;
            xs[i] = 1 / (1 + Math.exp(-4 * u - 17 * Math.pow(u, 7)));
        }
        return xs;
    }

    private double gibbs(double x, Family family, double pressure) {
        return gibbs(best(x, family, pressure), x, family, pressure);
    }

    /** The logit of η at which A + pV is least: every dip on a grid is narrowed by golden section. */
    private double best(double x, Family family, double pressure) {
        DoubleUnaryOperator energy = w -> gibbs(w, x, family, pressure);
        double ideal = Math.log(pressure / pressureUnit * ((1 - x) + x * size(family.mass)));
        double best = ideal < -6 ? golden(energy, ideal - 1, ideal + 2) : 0;
        double step = 0.25;
        double before = energy.applyAsDouble(-7 - step);
        double here = energy.applyAsDouble(-7);
        for (int i = -28; i < 64; i++) {
            double after = energy.applyAsDouble((i + 1) * step);
            if (here <= before && here <= after) {
                double dip = golden(energy, (i - 1) * step, (i + 1) * step);
                best = energy.applyAsDouble(dip) < energy.applyAsDouble(best) ? dip : best;
            }
            before = here;
            here = after;
        }
        return best;
    }

    private static double golden(DoubleUnaryOperator function, double low, double high) {
        double inner = high - GOLDEN * (high - low);
        double atInner = function.applyAsDouble(inner);
        for (int i = 0; i < 36; i++) {
            double mirror = inner + (1 - GOLDEN) * (high - inner);
            double atMirror = function.applyAsDouble(mirror);
            if (atMirror < atInner) {
                low = inner;
                inner = mirror;
                atInner = atMirror;
            } else {
                high = low;
                low = mirror;
            }
        }
        return inner;
    }

    private double gibbs(double logit, double x, Family family, double pressure) {
        Fluid fluid = fluid(1 / (1 + Math.exp(-logit)), x, family);
        residual(fluid);
        double mixing = (1 - x) * Math.log1p(-x) + x * (Math.log(x) + family.theta * family.mass - family.cumulant);
        return Math.log(fluid.density) - 1 + mixing + f[0][0] + pressure / pressureUnit / fluid.density;
    }

    private Fluid fluid(double eta, double x, Family family) {
        return new Fluid(eta / meanSize(x, family), x, family);
    }

    /** @param attraction Σ_j x_j a_ij of the component */
    private double excess(Fluid fluid, double size, double attraction) {
        residual(fluid);
        return f[0][0]
                + f[0][1] * size / meanSize(fluid.x, fluid.family)
                + f[1][0] * (2 * attraction / meanAttraction(fluid) - 1);
    }

    private void residual(Fluid fluid) {
        double size = meanSize(fluid.x, fluid.family);
        double eta = fluid.density * size;
        ((OneFluidModel) mixture.model()).residual(eta, 1 - eta, meanAttraction(fluid) / size, 1, f);
    }

    private double meanAttraction(Fluid fluid) {
        double first = (1 - fluid.x) * root1;
        double second = fluid.x * root(fluid.family.mass);
        return first * first + 2 * (1 - mixture.kd()) * first * second + second * second;
    }

    private double meanSize(double x, Family family) {
        return 1 - x + x * size(family.mass);
    }

    private double size(double mass) {
        return size2
                * mixture.series().b(mass)
                / mixture.series().b(mixture.distribution().mean());
    }

    private double root(double mass) {
        return root2
                * mixture.series().rootA(mass)
                / mixture.series().rootA(mixture.distribution().mean());
    }
}
