package phaseatlas.fluid.models;

import static phaseatlas.fluid.models.BinaryVariables.INPUTS;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import phaseatlas.fluid.CriticalConstants;
import phaseatlas.fluid.EquationOfState;
import phaseatlas.formula.Dual;
import phaseatlas.formula.Monomials;
import phaseatlas.formula.Program;
import phaseatlas.formula.Tape;
import phaseatlas.numerics.Lazy;
import phaseatlas.numerics.Recent;

/**
 * An equation of state that is only its {@link ResidualModel}. The derivatives of a binary follow by Taylor arithmetic,
 * which is compiled once for each order.
 */
public abstract class HelmholtzModel implements EquationOfState {
    /** For τ = 0. Any attraction is gone, and its fifth power is still finite. */
    private static final double HOTTEST = 1e60;

    /** With next to no dispersion, bonds make a polymer whose critical η falls from this to nothing. */
    private static final double POLYMER = 0.02;

    private final List<Lazy<Program>> programs = IntStream.range(0, 2 * (MAX_ORDER + 1))
            .mapToObj(index -> new Lazy<>(() -> compile(index / 2, index % 2 == 1)))
            .toList();
    private final Recent<Placement, Optional<ReducedCriticalPoint>> secondCriticalPoints = new Recent<>(8);
    private final Lazy<Asymptotes> asymptotes = new Lazy<>(() -> Asymptotes.of(this));

    @Override
    public boolean allowsHomologue() {
        return false;
    }

    @Override
    public final Optional<ReducedCriticalPoint> secondCriticalPoint(double zeta, double xi) {
        return secondCriticalPoints.get(new Placement(zeta, xi), place -> solveSecond(zeta, xi));
    }

    private Optional<ReducedCriticalPoint> solveSecond(double zeta, double xi) {
        CriticalConstants first = CriticalConstants.of(this);
        double size = Placement.ratio(xi);
        double guess = Math.pow(size * (1 + zeta) / (1 - zeta), 1 / asymptotes().coldExponent());
        return PureCriticalPoint.find(
                        new EnergyDerivatives(this, size).isotherms(2, zeta), first.eta(), first.tau() / guess)
                .filter(point -> !validity().limited() || point.eta() > POLYMER)
                .map(point -> {
                    double temperature = first.tau() / point.tau();
                    double pressure = point.eta() * point.compressibility() / (first.eta() * first.compressibility());
                    return new ReducedCriticalPoint(temperature, temperature * pressure / size, point.eta());
                });
    }

    @Override
    public final Asymptotes asymptotes() {
        return asymptotes.get();
    }

    @Override
    public final PureCriticalPoint.Isotherms isotherms() {
        return new EnergyDerivatives(this, 1).isotherms(1, 0);
    }

    /** T in the units of {@link StateVariables}. */
    public final double temperature(double tau) {
        return Math.min(HOTTEST, 4 * maxPacking() / tau);
    }

    final Program program(int order, boolean homologue) {
        return programs.get(2 * order + (homologue ? 1 : 0)).get();
    }

    /**
     * With E = F/b and the changes h, v and u of {@link BinaryVariables}, the energy per volume is η(1 + h)·E. The
     * densities are linear in h, v(1 + h) and u(1 + h), so its coefficients in those follow by the binomial series.
     */
    private Program compile(int order, boolean homologue) {
        Tape tape = new Tape(3, order);
        StateVariables state = BinaryVariables.of(
                tape, order, homologue, residualModel().quadraticSize(), species(new Placement(0, 0), 0, 0));
        Dual energy = residualModel().energy(state).times(state.inverseB());
        Monomials terms = Monomials.of(3, order);
        List<Dual> outputs = new ArrayList<>(List.of(residualModel().packing(state)));
        for (int term = 0; term < terms.count(); term++) {
            int i = terms.power(term, 0);
            int j = terms.power(term, 1);
            int k = terms.power(term, 2);
            Dual sum = energy.coefficient(term);
            double binomial = 1;
            for (int n = 1; n <= i && term != EnergyDerivatives.BY_ETA; n++) {
                binomial = binomial * (2 - j - k - n) / n;
                sum = sum.plus(energy.coefficient(terms.index(i - n, j, k)).times(binomial));
            }
            outputs.add(sum);
        }
        return new Program(INPUTS, outputs);
    }
}
