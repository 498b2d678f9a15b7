package phaseatlas.io.options;

import java.util.List;
import java.util.stream.Collectors;
import phaseatlas.data.PairFit;
import phaseatlas.fluid.BadInputException;
import phaseatlas.fluid.PairParameter;
import phaseatlas.io.Names;

/** The option that says what a fit varies. */
public final class FitOptions {
    private static final String NONE = "none";
    private static final String NAMES =
            PairFit.FITTABLE.stream().map(PairParameter::id).collect(Collectors.joining(", "));

    public static final Option FIT = Option.text(
                    "fit", "What to fit: any of " + NAMES + ", or " + NONE + " to compare only. Default: kij.")
            .times(Option.ANY);

    private FitOptions() {}

    public static List<PairParameter> read(Options options) {
        List<String> names = options.has(FIT) ? options.texts(FIT) : List.of(PairParameter.KIJ.id());
        return names.size() == 1 && Names.key(names.get(0)).equals(NONE)
                ? List.of()
                : names.stream().map(FitOptions::parameter).toList();
    }

    /** Refuses the name of one that cannot be fitted. */
    public static PairParameter parameter(String name) {
        return PairFit.FITTABLE.stream()
                .filter(each -> Names.key(each.id()).equals(Names.key(name)))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        Names.quote(name) + " cannot be fitted. A fit takes any of " + NAMES + ", or else " + NONE));
    }
}
