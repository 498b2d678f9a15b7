package phaseatlas.io.options;

import static phaseatlas.io.options.PairOptions.SUBSTANCES;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import phaseatlas.fluid.BadInputException;
import phaseatlas.fluid.Distribution;
import phaseatlas.fluid.EquationOfState;
import phaseatlas.fluid.Fluid;
import phaseatlas.fluid.Interaction;
import phaseatlas.fluid.Mixture;
import phaseatlas.fluid.Models;
import phaseatlas.fluid.Series;
import phaseatlas.fluid.StabilityTest;
import phaseatlas.io.Names;

/** A mixture as named options: the one form in which the command line, case lists and workspaces describe it. */
public final class MixtureOptions {
    public static final Option LABEL =
            Option.text("label", "A name for the case, repeated in the output.", "name", "id", "note", "comment");

    static final Option ZETA = Option.number("zeta", "", "ζ, the contrast in attraction, between -1 and 1.", "ζ");
    static final Option SOLVENT_TC = Option.number("solvent-tc", "K", "The solvent's critical temperature, for ζ.")
            .taking(Option.Kind.TEMPERATURE);
    static final Option XI = Option.number("xi", "", "ξ, the contrast in size, between -1 and 1. Default: 0.", "ξ");
    static final Option SOLVENT_VC = Option.number("solvent-vc", "m³/mol", "The solvent's critical volume, for ξ.");
    static final Option LAMBDA = Option.number("lambda", "", "λ, the weakness of the cross attraction.", "λ");
    public static final Option KD = Option.number(
                    "kd",
                    "",
                    "k_d or k_ij, for λ; or one for each pair 12, 13, …, 23, …. Default: 0, but for substances auto, which looks them up.",
                    "k12")
            .taking(Option.Kind.NUMBER_OR_AUTO)
            .times(Option.ONE_OR_MORE)
            .or("kij");
    static final Option MEAN = Option.number("mean", "g/mol", "M̄, the mean molar mass. Default: 96.", "M̄");
    static final Option VARIANCE =
            Option.number("variance", "g²/mol²", "Of the molar mass. Default: 0, a binary.", "var", "μ₂");
    static final Option A0 = Option.number("a0", "", "The series: √a = a0 + a1·I. Default: 0.2804.");
    static final Option A1 = Option.number("a1", "", "Default: 0.01699.");
    static final Option B0 = Option.number("b0", "m³/mol", "The series: b = b0 + b1·I. Default: 8.978e-6.");
    static final Option B1 = Option.number("b1", "m³/g", "Default: 6.009e-7.");
    static final Option MASS_RANGE = Option.number("mass-range", "g/mol", "Bounds of the molar mass. Default: 16,200.")
            .times(2);
    static final Option STABILITY = Option.text("stability", "exact (the default) or same-distribution.");
    static final Option UNITS =
            Option.text("units", "physical gives the solvent a scale in K and Pa, from the series.");
    static final Option T_MIN = Option.number("t-min", "T_c", "Colder end points of a detached line do not count.")
            .taking(Option.Kind.TEMPERATURE);

    public static final Vocabulary VOCABULARY = new Vocabulary(ModelOptions.OWN.all())
            .plus(ZETA, SOLVENT_TC, XI, SOLVENT_VC, LAMBDA, KD, MEAN, VARIANCE, A0, A1, B0, B1, MASS_RANGE, STABILITY)
            .plus(InteractionOptions.ALL)
            .plus(PairOptions.ALL)
            .plus(UNITS, T_MIN, LABEL);

    /** Options that set the same thing. */
    private static final List<List<Option>> RIVALS = Stream.concat(
                    Stream.of(
                            List.of(ZETA, SOLVENT_TC, SUBSTANCES, PairOptions.TC),
                            List.of(ZETA, SOLVENT_TC, PairOptions.SEGMENTS),
                            List.of(XI, SOLVENT_VC, SUBSTANCES, PairOptions.TC),
                            List.of(XI, SOLVENT_VC, PairOptions.SEGMENTS),
                            List.of(LAMBDA, KD),
                            List.of(ModelOptions.OWN.name(), ModelOptions.OWN.equation()),
                            FeedOptions.COMPOSITIONS),
                    PairOptions.CONSTANTS.stream().map(constant -> List.of(SUBSTANCES, constant)))
            .toList();

    private MixtureOptions() {}

    /** The mixture that the options describe. Something must set ζ. */
    public static Mixture read(Options options) {
        return requirePlaced(readFamily(options), options);
    }

    /**
     * The mixture of a workspace or lesson, whose meaning must not change with the defaults for real substances: no
     * model is vdw, no k_ij is 0, and every bare number stands.
     */
    public static Mixture readSaved(Options options) {
        return requirePlaced(literally(options), options);
    }

    /** Whether something sets ζ. */
    public static boolean placed(Options options) {
        return Stream.of(ZETA, SOLVENT_TC, SUBSTANCES, PairOptions.TC, PairOptions.SEGMENTS)
                .anyMatch(options::has);
    }

    /** As {@link #read}, but for a map, which does not depend on ζ. */
    public static Mixture readFamily(Options options) {
        Mixture mixture = literally(withDefaults(options));
        BareNumbers.requireUnits(options, mixture);
        return mixture;
    }

    /** The options, with the model and k_ij that real substances have unless others are given. */
    static Options withDefaults(Options options) {
        Options complete = options;
        if (PairOptions.ALL.stream().anyMatch(options::has) && !ModelOptions.OWN.isGiven(options)) {
            complete = complete.with(
                    ModelOptions.OWN.name(), PairOptions.defaultModel(options).id());
        }
        return looksUpKij(options) ? complete.with(KD, Options.AUTO) : complete;
    }

    /** Whether k_ij is to come from the table. */
    public static boolean looksUpKij(Options options) {
        return options.isAuto(KD) || (options.has(SUBSTANCES) && !options.has(KD) && !options.has(LAMBDA));
    }

    /** Refuses several options that set the same thing. */
    static void requireOne(List<Option> given) {
        if (given.size() > 1) {
            throw new BadInputException(
                    given.get(0).name() + " and " + given.get(1).name() + " set the same thing: give only one");
        }
    }

    private static Mixture requirePlaced(Mixture mixture, Options options) {
        if (!placed(options)) {
            throw new BadInputException("The mixture needs zeta, or else solvent-tc, substances, or tc and pc");
        }
        return mixture;
    }

    private static Mixture literally(Options options) {
        for (List<Option> rivals : RIVALS) {
            requireOne(rivals.stream().filter(options::has).toList());
        }
        int count = PairOptions.count(options);
        if (count > 2) {
            throw new BadInputException("This takes two components, not " + count
                    + ". The commands flash and envelope take up to " + Fluid.MAX_COMPONENTS);
        }

        EquationOfState named = ModelOptions.OWN.named(options).orElse(Models.VDW);
        boolean real = named.describesMolecules() || PairOptions.ALL.stream().anyMatch(options::has);
        Mixture mixture = real ? PairOptions.read(named, options) : Mixture.of(model(options), 0, 0);
        mixture = mixture.withHomologue(series(options), distribution(options));
        if (options.has(XI)) {
            mixture = mixture.withXi(options.numbers(XI)[0]);
        } else if (options.has(SOLVENT_VC)) {
            mixture = mixture.withSolventVolume(options.numbers(SOLVENT_VC)[0]);
        }
        if (options.has(ZETA)) {
            mixture = mixture.withZeta(options.numbers(ZETA)[0]);
        } else if (options.has(SOLVENT_TC)) {
            mixture = mixture.withSolventTemperature(options.numbers(SOLVENT_TC)[0]);
        }
        Interaction pair = InteractionOptions.read(
                        options,
                        mixture.model(),
                        mixture.substances(),
                        mixture.model().molecules())
                .get(0);
        mixture = options.has(LAMBDA) ? mixture.withLambda(options.numbers(LAMBDA)[0]) : mixture.withKd(pair.kij());
        mixture = new Mixture(
                mixture.model(),
                mixture.zeta(),
                mixture.lambda(),
                mixture.xi(),
                mixture.series(),
                mixture.distribution(),
                options.text(STABILITY).map(StabilityTest::named).orElse(StabilityTest.EXACT),
                mixture.substances(),
                physical(options) || mixture.physical(),
                OptionalDouble.empty(),
                pair);
        OptionalDouble tMin = options.reduced(T_MIN, options.has(T_MIN) ? mixture.scale() : Optional.empty());
        return tMin.isPresent() ? mixture.withTMin(tMin.getAsDouble()) : mixture;
    }

    /** The model that the options name, with its parameters. */
    public static EquationOfState model(Options options) {
        return ModelOptions.OWN.adjusted(ModelOptions.OWN.named(options).orElse(Models.VDW), options);
    }

    /** The options that {@link #readSaved} turns back into an equal mixture. Defaults are left out. */
    public static Options of(Mixture mixture) {
        Options options = ModelOptions.OWN.write(Options.NONE, mixture.model());
        if (mixture.substances().isEmpty()) {
            options = unless(0, options.with(ZETA, mixture.zeta()), XI, mixture.xi());
        } else {
            options = PairOptions.write(options, mixture);
        }
        options = InteractionOptions.write(options.with(LAMBDA, mixture.lambda()), mixture.interaction());
        Distribution distribution = mixture.distribution();
        options = unless(Distribution.DEFAULT.mean(), options, MEAN, distribution.mean());
        options = unless(0, options, VARIANCE, distribution.variance());
        if (distribution.lightest() != Distribution.DEFAULT.lightest()
                || distribution.heaviest() != Distribution.DEFAULT.heaviest()) {
            options = options.with(MASS_RANGE, distribution.lightest(), distribution.heaviest());
        }
        Series series = mixture.series();
        if (!series.equals(Series.DEFAULT)) {
            options = options.with(A0, series.a0()).with(A1, series.a1());
            options = options.with(B0, series.b0()).with(B1, series.b1());
        }
        if (mixture.stability() != StabilityTest.EXACT) {
            options = options.with(STABILITY, mixture.stability().id());
        }
        if (mixture.physical()) {
            options = options.with(UNITS, "physical");
        }
        return mixture.chosenTMin().isPresent() ? options.with(T_MIN, mixture.tMin()) : options;
    }

    /** A case's options over the defaults. The case's kd, for one, also overrules a default lambda. */
    public static Options merge(Options given, Options defaults) {
        Options kept = defaults;
        for (List<Option> rivals : RIVALS) {
            kept = rivals.stream().anyMatch(given::has) ? kept.without(rivals) : kept;
        }
        return given.over(kept);
    }

    private static Series series(Options options) {
        return new Series(
                options.number(A0).orElse(Series.DEFAULT.a0()),
                options.number(A1).orElse(Series.DEFAULT.a1()),
                options.number(B0).orElse(Series.DEFAULT.b0()),
                options.number(B1).orElse(Series.DEFAULT.b1()));
    }

    private static Distribution distribution(Options options) {
        double[] range = options.has(MASS_RANGE)
                ? options.numbers(MASS_RANGE)
                : new double[] {Distribution.DEFAULT.lightest(), Distribution.DEFAULT.heaviest()};
        return new Distribution(
                options.number(MEAN).orElse(Distribution.DEFAULT.mean()),
                options.number(VARIANCE).orElse(0),
                range[0],
                range[1]);
    }

    private static boolean physical(Options options) {
        String units = options.text(UNITS).orElse("reduced");
        return switch (units.toLowerCase(Locale.ROOT)) {
            case "physical" -> true;
            case "reduced" -> false;
            default ->
                throw new BadInputException(
                        "units = " + Names.quote(units) + " is not allowed: it must be physical or reduced");
        };
    }

    private static Options unless(double usual, Options options, Option option, double value) {
        return value == usual ? options : options.with(option, value);
    }
}
