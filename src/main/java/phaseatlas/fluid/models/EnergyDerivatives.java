package phaseatlas.fluid.models;

import static phaseatlas.fluid.models.BinaryVariables.INPUTS;

import java.util.List;
import org.jspecify.annotations.Nullable;
import phaseatlas.fluid.EquationOfState;
import phaseatlas.formula.Monomials;
import phaseatlas.formula.Program;

/**
 * The Taylor coefficients of a {@link HelmholtzModel}'s residual energy per volume, over η·kT, as a reusable workspace.
 * They are indexed by {@link #TERMS}, whose variables are linear in the densities: the relative change of η, and the
 * changes of component 2's volume and of the mass moment that compression does not explain, both over η.
 */
public final class EnergyDerivatives {
    public static final Monomials TERMS = Monomials.of(3, EquationOfState.MAX_ORDER);

    /** This one leaves out the energy itself, so that it is (Z − 1)/b without cancellation. */
    public static final int BY_ETA = 1;

    private static final int SECOND_BY_ETA = TERMS.index(2, 0, 0);
    private static final int THIRD_BY_ETA = TERMS.index(3, 0, 0);

    private final HelmholtzModel model;
    private final boolean homologue;
    private final double leastEta;
    private final double[] inputs = new double[INPUTS];
    private final @Nullable Order[] orders = new Order[EquationOfState.MAX_ORDER + 1];
    private double[] memory = inputs;
    private double scale;
    private int setting;

    private static final class Order {
        final Program program;
        final double[] memory;
        int setting = -1;

        Order(Program program) {
            this.program = program;
            memory = program.newMemory();
        }
    }

    /** For a binary with this b₂. */
    public EnergyDerivatives(HelmholtzModel model, double size) {
        this(model, size, false, 0, 0);
    }

    /** The spreads are the changes of b and of √a/b per standard deviation of a homologue's mass. */
    public EnergyDerivatives(
            HelmholtzModel model, double size, boolean homologue, double sizeSpread, double attractionSpread) {
        this.model = model;
        this.homologue = homologue;
        leastEta = model.residualModel().leastEta();
        inputs[BinaryVariables.SIZE] = size;
        inputs[BinaryVariables.SIZE_SPREAD] = sizeSpread;
        inputs[BinaryVariables.ATTRACTION_SPREAD] = attractionSpread;
    }

    /** Sets the pair's {@link ResidualModel#unlike} parameters, which are 0 at first. */
    public void unlike(List<Double> values) {
        for (int i = 0; i < values.size(); i++) {
            inputs[BinaryVariables.UNLIKE + i] = values.get(i);
        }
        setting++;
    }

    /** Moves to a mixture, and a temperature in the units of {@link StateVariables}. */
    public EnergyDerivatives set(double temperature, double zeta, double lambda) {
        inputs[BinaryVariables.TEMPERATURE] = temperature;
        inputs[BinaryVariables.ZETA] = zeta;
        inputs[BinaryVariables.LAMBDA] = lambda;
        setting++;
        return this;
    }

    /** Sets each component's partial b over its own for the next state, where b is quadratic. */
    public void partials(double first, double second) {
        inputs[BinaryVariables.PARTIAL_1] = first;
        inputs[BinaryVariables.PARTIAL_2] = second;
    }

    /** Moves to a state of a binary. */
    public EnergyDerivatives at(double eta, double phi2, int order) {
        at(eta, 1 - eta, 1 - phi2, phi2, 0, 1 - phi2 + phi2 / inputs[BinaryVariables.SIZE], order);
        return this;
    }

    /** Moves to a state, ready for the terms up to an order. It allocates only the first time for each order. */
    public void at(double eta, double gap, double phi1, double phi2, double massMoment, double inverseB, int order) {
        Order compiled = orders[order];
        if (compiled == null) {
            compiled = new Order(model.program(order, homologue));
            orders[order] = compiled;
        }
        double[] slots = compiled.memory;
        if (compiled.setting != setting) {
            compiled.setting = setting;
            int first = BinaryVariables.TEMPERATURE;
            System.arraycopy(inputs, first, slots, first, INPUTS - first);
            compiled.program.prepare(slots);
        }
        boolean dilute = eta < leastEta;
        scale = dilute ? eta / leastEta : 1;
        slots[BinaryVariables.ETA] = dilute ? leastEta : eta;
        slots[BinaryVariables.GAP] = dilute ? 1 - leastEta : gap;
        slots[BinaryVariables.PHI_1] = phi1;
        slots[BinaryVariables.PHI_2] = phi2;
        slots[BinaryVariables.MASS_MOMENT] = massMoment;
        slots[BinaryVariables.INVERSE_B] = inverseB;
        slots[BinaryVariables.PARTIAL_1] = inputs[BinaryVariables.PARTIAL_1];
        slots[BinaryVariables.PARTIAL_2] = inputs[BinaryVariables.PARTIAL_2];
        compiled.program.run(slots);
        memory = slots;
    }

    public double get(int term) {
        return scale * memory[INPUTS + 1 + term];
    }

    /** The packing fraction y. */
    public double packing() {
        return scale * memory[INPUTS];
    }

    /** Of component 1 or 2 alone, for {@link PureCriticalPoint}. */
    public PureCriticalPoint.Isotherms isotherms(int component, double zeta) {
        double b = component == 1 ? 1 : inputs[BinaryVariables.SIZE];
        return (eta, tau) -> {
            set(model.temperature(tau), zeta, 0).at(eta, component - 1, 3);
            double second = 2 * b * get(SECOND_BY_ETA);
            return new double[] {1 + b * get(BY_ETA), 1 + second, second + 6 * b * get(THIRD_BY_ETA)};
        };
    }
}
