package phaseatlas.fluid.models;

import static phaseatlas.fluid.models.StateVariables.INPUTS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.CombinatoricsUtils;
import phaseatlas.fluid.CriticalConstants;
import phaseatlas.fluid.EquationOfState;
import phaseatlas.formula.Monomials;
import phaseatlas.formula.Program;
import phaseatlas.formula.Series;
import phaseatlas.formula.Tape;
import phaseatlas.numerics.Lazy;

/**
 * A model that is any residual Helmholtz energy of T and the two densities. It states that one function, and its
 * derivatives follow by Taylor arithmetic, which is compiled once for each order.
 */
public abstract class HelmholtzModel implements EquationOfState {
    /** For τ = 0. Any attraction is gone, and its fifth power is still finite. */
    private static final double HOTTEST = 1e60;

    /** With next to no dispersion, bonds make a polymer whose critical η falls from this to nothing. */
    private static final double POLYMER = 0.02;

    private final List<Lazy<Program>> programs = IntStream.range(0, 2 * (MAX_ORDER + 1))
            .mapToObj(index -> new Lazy<>(() -> compile(index / 2, index % 2 == 1)))
            .toList();
    private final Map<Integer, Program> purePrograms = new ConcurrentHashMap<>();
    private final Lazy<Asymptotes> asymptotes = new Lazy<>(() -> Asymptotes.of(this));

    /** The residual Helmholtz energy per particle over kT. */
    protected abstract Series energy(StateVariables state);

    /** Below this η the energy is taken to be proportional to η, since it may be 0/0 in a vapour that underflows. */
    protected abstract double leastEta();

    /** The packing fraction y, which moves with T at constant η if the molecules are soft. */
    protected Series packing(StateVariables state) {
        return state.eta.times(maxPacking());
    }

    public Validity validity() {
        return Validity.UNLIMITED;
    }

    @Override
    public boolean allowsHomologue() {
        return false;
    }

    @Override
    public final Optional<ReducedCriticalPoint> secondCriticalPoint(double zeta, double xi) {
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

    public final Asymptotes asymptotes() {
        return asymptotes.get();
    }

    /** Component 1 alone, as a function of η at the temperature that τ stands for. It allocates, unlike the solver. */
    @Override
    public void residual(double eta, double gap, double tau, int order, double[][] out) {
        Program program = purePrograms.computeIfAbsent(order, this::compilePure);
        double[] memory = program.newMemory();
        memory[StateVariables.ETA] = eta;
        memory[StateVariables.GAP] = gap;
        memory[StateVariables.TEMPERATURE] = temperature(tau);
        program.prepare(memory);
        program.run(memory);
        Arrays.stream(out).forEach(row -> Arrays.fill(row, 0));
        System.arraycopy(memory, INPUTS, out[0], 0, order + 1);
    }

    /** T in the units of {@link StateVariables}. */
    public final double temperature(double tau) {
        return Math.min(HOTTEST, 4 * maxPacking() / tau);
    }

    final Program program(int order, boolean homologue) {
        return programs.get(2 * order + (homologue ? 1 : 0)).get();
    }

    /**
     * With E = F/b and the changes h, v and u of {@link StateVariables}, the energy per volume is η(1 + h)·E. The
     * densities are linear in h, v(1 + h) and u(1 + h), so its coefficients in those follow by the binomial series.
     */
    private Program compile(int order, boolean homologue) {
        Tape tape = new Tape(3, order);
        StateVariables state = new StateVariables(
                tape, order, homologue, slot -> tape.input(slot, slot >= StateVariables.TEMPERATURE));
        Series energy = energy(state).times(state.inverseB);
        Monomials terms = Monomials.of(3, order);
        List<Series> outputs = new ArrayList<>(List.of(packing(state)));
        for (int term = 0; term < terms.count(); term++) {
            int i = terms.power(term, 0);
            int j = terms.power(term, 1);
            int k = terms.power(term, 2);
            Series sum = energy.coefficient(term);
            double binomial = 1;
            for (int n = 1; n <= i && term != EnergyDerivatives.BY_ETA; n++) {
                binomial = binomial * (2 - j - k - n) / n;
                sum = sum.plus(energy.coefficient(terms.index(i - n, j, k)).times(binomial));
            }
            outputs.add(sum);
        }
        return new Program(INPUTS, outputs);
    }

    private Program compilePure(int order) {
        Tape tape = new Tape(2, order);
        Series energy = energy(new StateVariables(tape, order, false, slot -> switch (slot) {
            case StateVariables.ETA, StateVariables.GAP, StateVariables.TEMPERATURE -> tape.input(slot, false);
            case StateVariables.PHI_1, StateVariables.INVERSE_B, StateVariables.SIZE -> tape.constant(1);
            default -> tape.constant(0);
        }));
        return new Program(
                INPUTS,
                IntStream.rangeClosed(0, order)
                        .mapToObj(i -> energy.coefficient(Monomials.of(2, order).index(i, 0))
                                .times(CombinatoricsUtils.factorialDouble(i)))
                        .toList());
    }
}
