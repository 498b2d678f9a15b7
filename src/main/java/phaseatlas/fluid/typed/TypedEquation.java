package phaseatlas.fluid.typed;

import static phaseatlas.fluid.BadInputException.show;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import phaseatlas.fluid.BadInputException;
import phaseatlas.fluid.CriticalConstants;
import phaseatlas.fluid.EquationOfState;
import phaseatlas.fluid.models.BuiltInTable;
import phaseatlas.fluid.models.EnergyDerivatives;
import phaseatlas.fluid.models.HelmholtzModel;
import phaseatlas.fluid.models.Logarithms;
import phaseatlas.fluid.models.ResidualModel;
import phaseatlas.fluid.models.StateVariables;
import phaseatlas.formula.Dual;
import phaseatlas.formula.Expression;
import phaseatlas.formula.Formula;
import phaseatlas.formula.FormulaException;
import phaseatlas.numerics.Lazy;
import phaseatlas.numerics.Recent;

/** A model that is the text of its {@code Z} or {@code ares}, with a value for each of its parameters. */
public final class TypedEquation extends HelmholtzModel implements ResidualModel {
    /** The {@link #id} of any but the built-in ones. */
    public static final String ID = "equation";

    /** The names of those shipped as examples, for {@link #shipped}. */
    public static final List<String> EXAMPLES = List.of("guggenheim", "scott", "movable-pole", "chain");

    /** The names of the components' acentric factors. */
    static final List<String> OMEGAS = List.of("omega1", "omega2");

    private static final List<String> GIVEN =
            List.of("T", "rho", "y", "a", "b", "x1", "x2", "a11", "a12", "a22", "b1", "b2", "omega1", "omega2");

    private static final Set<String> REPLACEABLE = Set.of("a", "b", "y", "omega1", "omega2");

    /** The names that tell the components apart, which a homologue's members would have to be too. */
    private static final Set<String> OF_COMPONENTS = Set.of("x1", "x2", "a12", "a22", "b2");

    /** Here the second virial coefficient alone is right to rounding, and 0/0 in a formula still has eight digits. */
    private static final double LEAST_ETA = 1e-8;

    /** Without a pole the range ends where the liquid at zero pressure is this dense. */
    private static final double DENSEST_LIQUID = 0.93;

    private static final int MAX_TITLE = 60;

    /** A list of cases names one equation many times, and a slider comes back to its values. */
    private static final Recent<Key, TypedEquation> RECENT = new Recent<>(32);

    private record Key(String id, String text, Map<String, Double> values) {}

    private final Key key;
    private final Formula formula;
    private final Expression result;

    /** Those of {@link #OMEGAS} that the result takes from the substances. */
    private final List<String> givenOmegas;

    private final Lazy<Analysis> analysis;
    private final Lazy<Double> maxTau = new Lazy<>(this::findMaxTau);

    private TypedEquation(String id, String text, Formula formula, Map<String, Double> values) {
        this.formula = formula;
        List<String> results = Stream.of("Z", "ares")
                .filter(formula.definitions()::containsKey)
                .toList();
        if (results.size() != 1) {
            throw new BadInputException("An equation must define " + (results.isEmpty() ? "" : "only ")
                    + "one of Z, the compressibility factor, and ares, the residual Helmholtz energy");
        }
        result = Objects.requireNonNull(formula.definitions().get(results.get(0)));
        if (formula.definitions().containsKey("b")
                && !formula.definitions().containsKey("y")
                && result.variables().contains("y")) {
            throw new BadInputException(
                    "The equation defines its own b, which y does not follow. Define y = b*rho/4 below it");
        }
        givenOmegas = OMEGAS.stream()
                .filter(result.variables()::contains)
                .filter(name -> formula.parameters().stream()
                        .noneMatch(own -> own.name().equals(name)))
                .toList();
        Map<String, Double> all = new HashMap<>(values);
        givenOmegas.forEach(name -> all.putIfAbsent(name, 0.0));
        key = new Key(id, text, Map.copyOf(all));
        analysis = new Lazy<>(() -> new Analysis(formula, results.get(0), result, key.values));
    }

    /** Throws {@link BadInputException}, whose cause is a {@link FormulaException} if the fault has a place. */
    public static TypedEquation of(String text) {
        // Space round the text is not saved, so it must not make two equations differ. But a fault keeps its place.
        Formula formula = parse(text);
        return RECENT.get(
                new Key(ID, text.strip(), Map.of()),
                key -> withDefaults(ID, key.text, formula).checked());
    }

    /** A shipped equation as a model of its own. It is not looked into until it is used, to keep the start quick. */
    public static TypedEquation builtIn(String id) {
        String text = shipped(id);
        return withDefaults(id, text, parse(text));
    }

    /** The text of a shipped equation. */
    public static String shipped(String name) {
        return BuiltInTable.text("equations/" + name + ".eos");
    }

    private static TypedEquation withDefaults(String id, String text, Formula formula) {
        Map<String, Double> values = formula.parameters().stream()
                .collect(Collectors.toUnmodifiableMap(Formula.Parameter::name, Formula.Parameter::value));
        return new TypedEquation(id, text, formula, values);
    }

    private static Formula parse(String text) {
        try {
            return Formula.parse(text, GIVEN, REPLACEABLE, Set.copyOf(OMEGAS));
        } catch (FormulaException e) {
            throw new BadInputException("In the equation, " + e.getMessage(), e);
        }
    }

    private TypedEquation checked() {
        double tau;
        try {
            tau = CriticalConstants.of(this).tau();
        } catch (IllegalStateException e) {
            throw new BadInputException(
                    "This fluid has no critical point: no isotherm has a loop that closes on heating."
                            + " It needs both a repulsion and an attraction, such as - a*rho/T",
                    e);
        }
        if (maxTau() <= tau) {
            throw new BadInputException("The liquid is denser than ymax = " + show(maxPacking()) + " allows");
        }
        requireConsistency(temperature(tau));
        return this;
    }

    /** The integral of a Z with a sharp feature could be wrong, and the diagram with it. */
    private void requireConsistency(double temperature) {
        EnergyDerivatives energy = new EnergyDerivatives(this, 1).set(temperature, 0.2, 0.1);
        double step = 1e-5;
        for (double eta = 0.02; eta < 0.95; eta += 0.03) {
            double slope = (energy.at(eta * (1 + step), 0.3, 1).get(0)
                            - energy.at(eta * (1 - step), 0.3, 1).get(0))
                    / (2 * step);
            double exact = energy.at(eta, 0.3, 1).get(EnergyDerivatives.BY_ETA);
            if (!(Math.abs(slope - exact) < 1e-5 * (1 + Math.abs(exact) + Math.abs(energy.get(0))))) {
                throw new BadInputException("The equation varies too abruptly near y = "
                        + show(Math.rint(100 * eta * maxPacking()) / 100) + " to be differentiated and integrated");
            }
        }
    }

    private double findMaxTau() {
        if (analysis.get().hasPole) {
            return Double.POSITIVE_INFINITY;
        }
        EnergyDerivatives energy = new EnergyDerivatives(this, 1);
        double critical = CriticalConstants.of(this).tau();
        double tau = critical;
        while (tau < 1e6 * critical
                && energy.set(temperature(tau), 0, 0).at(DENSEST_LIQUID, 0, 1).get(EnergyDerivatives.BY_ETA) > -1) {
            tau *= 1.02;
        }
        return tau;
    }

    @Override
    public String id() {
        return key.id;
    }

    /** The comment that the text starts with. */
    @Override
    public String title() {
        String first = key.text.strip().lines().findFirst().orElse("");
        String title = first.startsWith("#")
                ? first.replaceFirst("^#+", "").split("[,:]", -1)[0].strip()
                : "";
        return title.isEmpty() || title.length() > MAX_TITLE ? "Typed equation" : title;
    }

    @Override
    public boolean isCompiled() {
        return true;
    }

    @Override
    public Optional<String> formula() {
        return Optional.of(key.text);
    }

    @Override
    public List<Parameter> parameters() {
        return formula.parameters().stream()
                .map(each -> new Parameter(
                        each.name(),
                        each.name(),
                        key.values.getOrDefault(each.name(), each.value()),
                        each.from(),
                        each.to()))
                .toList();
    }

    @Override
    public EquationOfState withParameter(String name, double value) {
        for (Parameter parameter : parameters()) {
            if (parameter.name().equals(name)) {
                // People type 4/3 as 1.333.
                double slack = 2e-4 * (parameter.to() - parameter.from());
                BadInputException.require(
                        value >= parameter.from() - slack && value <= parameter.to() + slack,
                        name,
                        value,
                        "from " + show(parameter.from()) + " to " + show(parameter.to()));
                return with(Map.of(name, value + 0.0));
            }
        }
        return super.withParameter(name, value);
    }

    @Override
    public boolean usesAcentricFactor() {
        return !givenOmegas.isEmpty();
    }

    @Override
    public EquationOfState withAcentricFactors(double first, double second) {
        if (givenOmegas.isEmpty()) {
            return this;
        }
        Map<String, Double> omegas = givenOmegas.stream()
                .collect(Collectors.toMap(name -> name, name -> (OMEGAS.indexOf(name) == 0 ? first : second) + 0.0));
        return key.values.entrySet().containsAll(omegas.entrySet()) ? this : with(omegas);
    }

    /** As a parameter, or as a name that the text defines as a constant. */
    @Override
    public OptionalDouble ownAcentricFactor(int component) {
        String name = OMEGAS.get(component - 1);
        double value = formula.definitions()
                .getOrDefault(name, Expression.variable(name))
                .value(variable -> key.values.getOrDefault(variable, Double.NaN));
        return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    private TypedEquation with(Map<String, Double> changed) {
        Map<String, Double> values = new HashMap<>(key.values);
        values.putAll(changed);
        return RECENT.get(
                new Key(key.id, key.text, Map.copyOf(values)),
                moved -> new TypedEquation(moved.id, moved.text, formula, moved.values).checked());
    }

    @Override
    public double maxPacking() {
        return analysis.get().maxPacking;
    }

    @Override
    public double maxTau() {
        return maxTau.get();
    }

    @Override
    public boolean allowsHomologue() {
        return givenOmegas.isEmpty() && result.variables().stream().noneMatch(OF_COMPONENTS::contains);
    }

    @Override
    public double[] virialSeries(int order) {
        return analysis.get().virialSeries(temperature(0), order);
    }

    @Override
    public ResidualModel residualModel() {
        return this;
    }

    @Override
    public Dual packing(StateVariables state) {
        return state.eta().times(maxPacking());
    }

    @Override
    public Dual energy(StateVariables state) {
        Dual energy = analysis.get().energy.apply(state);
        return analysis.get().hasPole ? energy : energy.minus(state.gap().ln().times(Logarithms.WALL));
    }

    @Override
    public double leastEta() {
        return LEAST_ETA;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof TypedEquation equation && key.equals(equation.key);
    }

    @Override
    public int hashCode() {
        return key.hashCode();
    }

    @Override
    public String toString() {
        return key.id.equals(ID) ? key.text.strip().replace("\n", "; ") + " " + key.values : key.id;
    }
}
