package phaseatlas.gui.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import phaseatlas.data.FittedPair;
import phaseatlas.figure.EquationNames;
import phaseatlas.figure.Inputs;
import phaseatlas.fluid.EquationOfState;
import phaseatlas.fluid.Interaction;
import phaseatlas.fluid.Mixture;
import phaseatlas.fluid.PairParameter;
import phaseatlas.fluid.Substance;
import phaseatlas.io.PairRecord;

/**
 * Parameters of the pair on screen that were fitted or are in the table, as opposed to the user's own.
 *
 * @param kind "fitted", "published" or "predicted"
 * @param source completes "from …"
 * @param error the standard error of a fit, or NaN
 * @param model the one that it holds for
 */
public record KnownKij(Interaction value, String kind, String source, double error, EquationOfState model) {
    private static final String FITTED = "fitted";

    /** What writing k_ij as λ and back may change. */
    private static final double ROUNDING = 1e-9;

    /** Those that hold in the present model: a fit, and then the table's. */
    public static List<KnownKij> of(Setting setting) {
        Mixture mixture = setting.mixture();
        return Stream.concat(
                        fits(setting).filter(fit -> fit.holdsFor(mixture)).map(KnownKij::of),
                        tabulated(mixture.model(), mixture.substances()))
                .toList();
    }

    /** The first of those, or else the combining rules. */
    public static Interaction usual(Setting setting) {
        return of(setting).stream().findFirst().map(KnownKij::value).orElse(Interaction.NONE);
    }

    /** The one that the mixture has. A typed equation may have it from the model that it began as. */
    public static Optional<KnownKij> inUse(Setting setting) {
        Mixture mixture = setting.mixture();
        Stream<KnownKij> borrowed = EquationNames.isTyped(mixture.model())
                ? Stream.concat(
                        fits(setting).filter(fit -> fit.isOfPair(mixture)).map(KnownKij::of),
                        Fluids.REAL.models().stream().flatMap(model -> tabulated(model, mixture.substances())))
                : Stream.empty();
        return Stream.concat(of(setting).stream(), borrowed)
                .filter(known -> known.isIn(mixture))
                .findFirst();
    }

    /** Whether the mixture's k_ij is none of these, nor the 0 that stands in where there is none. */
    public static boolean isUsersOwn(Setting setting) {
        return inUse(setting).isEmpty() && !isIn(usual(setting), setting.mixture());
    }

    public boolean isFitted() {
        return kind.equals(FITTED);
    }

    public boolean isIn(Mixture mixture) {
        return isIn(value, mixture);
    }

    private static boolean isIn(Interaction pair, Mixture mixture) {
        return Math.abs(mixture.kd() - pair.kij()) < ROUNDING
                && pair.with(PairParameter.KIJ, mixture.kd()).equals(mixture.interaction());
    }

    private static KnownKij of(FittedPair fit) {
        return new KnownKij(
                fit.mixture().interaction(),
                FITTED,
                fit.source().isEmpty() ? "the measured points" : fit.source(),
                fit.error(PairParameter.KIJ),
                fit.mixture().model());
    }

    private static Stream<FittedPair> fits(Setting setting) {
        return setting.view().get(Inputs.MEASURED).fits().stream();
    }

    private static Stream<KnownKij> tabulated(EquationOfState model, List<Substance> pair) {
        return pair.isEmpty()
                ? Stream.empty()
                : PairRecord.of(model, pair.get(0), pair.get(1)).stream()
                        .map(kij -> new KnownKij(kij.interaction(), kij.kind(), kij.source(), Double.NaN, model));
    }
}
