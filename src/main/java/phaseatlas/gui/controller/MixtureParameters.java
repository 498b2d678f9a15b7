package phaseatlas.gui.controller;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import phaseatlas.atlas.Window;
import phaseatlas.figure.Captions;
import phaseatlas.fluid.BadInputException;
import phaseatlas.fluid.Distribution;
import phaseatlas.fluid.EquationOfState;
import phaseatlas.fluid.Mixture;
import phaseatlas.fluid.PairParameter;
import phaseatlas.gui.model.Parameter;
import phaseatlas.gui.model.Parameter.Move;
import phaseatlas.gui.model.Parameter.Name;
import phaseatlas.gui.model.Setting;
import phaseatlas.gui.model.Span;
import phaseatlas.plot.Markup;
import phaseatlas.thermo.ReducedMixture;

/** The sliders of a mixture, and which of them it has. Each move holds what {@link Mixture}'s method of that name holds. */
public final class MixtureParameters {
    /** Sliders stop this short of limits that no mixture reaches, as a fraction of the whole range. */
    private static final double MARGIN = 5e-4;
    /** Beyond this, the sizes differ more than fortyfold; such values can still be typed. */
    private static final double WIDEST_XI = 0.95;
    /** k_d is derived from λ, which leaves rounding noise of about this size where it should be 0. */
    private static final double NOISE = 1e-13;

    private static final Parameter<Setting> ZETA = of(
            new Name(
                    "zeta",
                    "$ζ$",
                    "ζ",
                    "attraction contrast",
                    "Holds λ, the series and ξ; the solvent's attraction and kd follow."),
            Mixture::zeta,
            Mixture::withZeta,
            (mixture, zeta) -> mixture.withZeta(contrast(zeta)),
            setting -> new Span(
                    setting.view().window().zetaFrom(), setting.view().window().zetaTo(), false));
    private static final Parameter<Setting> LAMBDA = of(
            new Name("lambda", "$λ$", "λ", "dislike of unlike pairs", "Holds ζ; kd follows."),
            Mixture::lambda,
            Mixture::withLambda,
            Mixture::withLambda,
            setting -> new Span(
                    setting.view().window().lambdaFrom(),
                    setting.view().window().lambdaTo(),
                    false));
    private static final Parameter<Setting> KD = of(
            new Name(
                    "kd",
                    "$k$_d",
                    "kd",
                    "interaction parameter",
                    "The departure from the geometric mean. Holds ζ; λ follows."),
            MixtureParameters::kd,
            Mixture::withKd,
            Mixture::withKd,
            MixtureParameters::kdSpan);
    private static final Parameter<Setting> KIJ = of(
            new Name(
                    "kij",
                    "$k$_{ij}",
                    "k_ij",
                    "interaction parameter",
                    "The departure from the geometric mean. Holds both substances."),
            MixtureParameters::kd,
            Mixture::withKd,
            Mixture::withKd,
            setting -> new Span(-0.2, 0.6, false, 0.001));
    /** Those of a real pair beyond k_ij. */
    private static final Map<PairParameter, Parameter<Setting>> OF_PAIR = Map.of(
            PairParameter.SLOPE,
                    ofPair(
                            PairParameter.SLOPE,
                            "per kelvin",
                            "The slope of k_ij. Holds its value at 298.15 K, which the marker follows.",
                            new Span(-0.001, 0.001, false, 1e-5)),
            PairParameter.LIJ,
                    ofPair(
                            PairParameter.LIJ,
                            "of the volume",
                            "How far the unlike covolume falls short of the mean.",
                            new Span(-0.2, 0.2, false, 0.001)),
            PairParameter.BOND_ENERGY,
                    ofPair(
                            PairParameter.BOND_ENERGY,
                            "unlike bond, K",
                            "The energy of the hydrogen bond between unlike molecules.",
                            new Span(0, 5000, false, 10)));

    private static final Parameter<Setting> MEAN = of(
            new Name(
                    "mean",
                    "$M̄$",
                    "mean molar mass",
                    "mean molar mass",
                    "In g/mol. Holds the solvent and kd; ζ, λ and ξ follow."),
            mixture -> mixture.distribution().mean(),
            Mixture::withMean,
            MixtureParameters::nearMean,
            setting -> new Span(
                    setting.mixture().distribution().lightest(),
                    setting.mixture().distribution().heaviest(),
                    false));
    private static final Parameter<Setting> VARIANCE = of(
            new Name(
                    "variance",
                    "$μ$_2",
                    "variance",
                    "variance",
                    "In g²/mol². Holds ζ, λ and ξ, so the boundaries move past the marker."),
            mixture -> mixture.distribution().variance(),
            Mixture::withVariance,
            MixtureParameters::nearVariance,
            setting -> new Span(0, setting.mixture().distribution().varianceLimit(), true));
    private static final Parameter<Setting> XI = of(
            new Name("xi", "$ξ$", "ξ", "size contrast", "Holds ζ and λ."),
            Mixture::xi,
            Mixture::withXi,
            (mixture, xi) -> mixture.withXi(contrast(xi)),
            setting -> new Span(-WIDEST_XI, WIDEST_XI, false));

    /** The name of the cubic equation's pole, which the pure fluids have too. */
    public static final Name POLE = new Name(
            "pole", "$f$", "pole", "pole at y = 1/f", "From close packing at 4/3 to the van der Waals equation at 4.");

    /** Models' parameters that have more to say than their label, and their interesting values at the low end. */
    private static final Map<String, Name> EXPLAINED = Map.of("Pole f", POLE);

    /** Reads and moves a parameter of the model. It leaves out the value, so that its slider outlasts a move. */
    private record OfModel(String name, Span span)
            implements ToDoubleFunction<Setting>, Move<Setting>, Function<Setting, Span> {
        @Override
        public double applyAsDouble(Setting setting) {
            return setting.mixture().model().parameters().stream()
                    .filter(own -> own.name().equals(name))
                    .mapToDouble(EquationOfState.Parameter::value)
                    .findFirst()
                    .orElse(span.from());
        }

        @Override
        public Setting to(Setting setting, double value) {
            Mixture mixture = setting.mixture();
            try {
                Mixture moved = mixture.withModel(mixture.model().withParameter(name, value));
                new ReducedMixture(moved).criticalPoint(2);
                return setting.with(moved);
            } catch (BadInputException e) {
                throw value < span.from() || value > span.to()
                        ? e
                        : new BadInputException(
                                name + " = " + BadInputException.show(value) + " is not allowed. " + e.getMessage(), e);
            }
        }

        @Override
        public Span apply(Setting setting) {
            return span;
        }
    }

    private MixtureParameters() {}

    /** Those of the equation of state itself. */
    public static List<Parameter<Setting>> ofModel(Mixture mixture) {
        return mixture.model().parameters().stream()
                .map(own -> {
                    OfModel moves =
                            new OfModel(own.name(), new Span(own.from(), own.to(), EXPLAINED.containsKey(own.label())));
                    Name plain = new Name(
                            "parameter-" + own.name(),
                            own.label().equals(own.name()) ? "$" + Markup.literal(own.name()) + "$" : "",
                            own.name(),
                            own.label().equals(own.name()) ? "of the equation" : own.label(),
                            "Holds ζ, λ and ξ.");
                    return new Parameter<>(
                            EXPLAINED.getOrDefault(own.label(), plain), moves, moves, moves, moves, true);
                })
                .toList();
    }

    /** Those that place the marker. */
    public static List<Parameter<Setting>> main(Mixture mixture) {
        return mixture.substances().isEmpty() ? List.of(ZETA, LAMBDA, KD) : List.of(KIJ);
    }

    /** A real pair's others. A bond without volume has no effect, and so no slider. */
    public static List<Parameter<Setting>> ofPair(Mixture mixture) {
        return ofPair(
                mixture,
                parameter ->
                        !parameter.isOfBond() || mixture.combinedInteraction().bondVolume() > 0);
    }

    private static List<Parameter<Setting>> ofPair(Mixture mixture, Predicate<PairParameter> wanted) {
        return mixture.pairParameters().stream()
                .filter(wanted)
                .map(OF_PAIR::get)
                .filter(Objects::nonNull)
                .toList();
    }

    /** Those of component 2 as a homologous series. None if the model cannot describe one. */
    public static List<Parameter<Setting>> ofHomologue(Mixture mixture) {
        return mixture.model().allowsHomologue() ? List.of(MEAN, VARIANCE) : List.of();
    }

    /** Every slider that the mixture has. */
    public static List<Parameter<Setting>> all(Mixture mixture) {
        return Stream.of(main(mixture), ofPair(mixture), ofModel(mixture), ofHomologue(mixture), more(mixture))
                .flatMap(List::stream)
                .toList();
    }

    /** Those that make the mixture what it is. k_d only repeats λ, and a real pair's molecules are the table's. */
    public static List<Parameter<Setting>> defining(Mixture mixture) {
        return Stream.of(
                        mixture.substances().isEmpty() ? List.of(ZETA, LAMBDA) : List.of(KIJ),
                        ofPair(
                                mixture,
                                parameter -> !parameter.isOfBond()
                                        && mixture.interaction().has(parameter)),
                        Captions.isItsSubstances(mixture) ? List.<Parameter<Setting>>of() : ofModel(mixture),
                        mixture.polydisperse() ? ofHomologue(mixture) : List.<Parameter<Setting>>of())
                .flatMap(List::stream)
                .toList();
    }

    /** Those that few people need, such as the ones that take a real pair away from its substances. */
    public static List<Parameter<Setting>> more(Mixture mixture) {
        List<Parameter<Setting>> more =
                new ArrayList<>(mixture.substances().isEmpty() ? List.of() : List.of(ZETA, LAMBDA));
        if (mixture.model().allowsUnequalSizes() && !mixture.model().describesMolecules()) {
            more.add(XI);
        }
        return more;
    }

    /** The mixture at the nearest place on the λ–ζ map that exists. */
    public static Mixture onMap(Mixture mixture, double zeta, double lambda) {
        return mixture.at(contrast(zeta), lambda);
    }

    /** The same on the map over M̄ and variance. */
    public static Mixture onSeriesMap(Mixture mixture, double mean, double variance) {
        return nearVariance(nearMean(mixture.withVariance(0), mean), variance);
    }

    private static Parameter<Setting> of(
            Name name,
            ToDoubleFunction<Mixture> value,
            Move<Mixture> set,
            Move<Mixture> slide,
            Function<Setting, Span> span) {
        return new Parameter<>(
                name,
                setting -> value.applyAsDouble(setting.mixture()),
                (setting, typed) -> Edits.withMarkerInView(setting.with(set.to(setting.mixture(), typed))),
                (setting, slid) -> setting.with(slide.to(setting.mixture(), slid)),
                span,
                false);
    }

    private static Parameter<Setting> ofPair(PairParameter parameter, String caption, String help, Span span) {
        Move<Mixture> move = (mixture, value) ->
                mixture.withInteraction(mixture.interaction().with(parameter, value));
        return of(
                new Name(parameter.id(), Captions.symbol(parameter), parameter.symbol(), caption, help),
                mixture -> mixture.combinedInteraction().get(parameter),
                move,
                move,
                setting -> span);
    }

    private static double kd(Mixture mixture) {
        return Math.abs(mixture.kd()) < NOISE ? 0 : mixture.kd();
    }

    /** The k_d that keep the marker in the window at its present ζ. */
    private static Span kdSpan(Setting setting) {
        Window window = setting.view().window();
        double to = setting.mixture().withLambda(window.lambdaTo()).kd();
        double from = setting.mixture().withLambda(window.lambdaFrom()).kd();
        return new Span(to > 0 ? Math.max(-1, from) : from, to, false);
    }

    private static Mixture nearMean(Mixture mixture, double mean) {
        Distribution series = mixture.distribution();
        double half = (series.heaviest() - series.lightest()) / 2;
        return mixture.withMean(
                near(mean, series.lightest() + half, (1 - 2 * MARGIN) * Math.sqrt(half * half - series.variance())));
    }

    private static Mixture nearVariance(Mixture mixture, double variance) {
        return mixture.withVariance(Math.max(
                0, Math.min(variance, (1 - MARGIN) * mixture.distribution().varianceLimit())));
    }

    private static double contrast(double value) {
        return near(value, 0, 1 - 2 * MARGIN);
    }

    private static double near(double value, double centre, double reach) {
        return Math.max(centre - reach, Math.min(centre + reach, value));
    }
}
