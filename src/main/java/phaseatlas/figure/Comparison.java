package phaseatlas.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import phaseatlas.fluid.EquationOfState;
import phaseatlas.fluid.Mixture;
import phaseatlas.fluid.Substance;
import phaseatlas.plot.Markup;

/**
 * What the legends call a mixture and its pins, in markup: their labels, or else in words what tells them apart.
 *
 * @param pins a name for each pin, no two alike
 */
public record Comparison(String live, List<String> pins) {
    public static Comparison of(Mixture live, View view) {
        return of(live, view.get(Display.LABEL), view.get(Inputs.PINS));
    }

    public static Comparison of(Mixture live, String label, List<Pin> pins) {
        List<Pin> all =
                Stream.concat(pins.stream(), Stream.of(new Pin(label, live))).toList();
        List<Mixture> mixtures = all.stream().map(Pin::mixture).toList();
        List<String> names = new ArrayList<>();
        for (Pin pin : all) {
            String name = pin.label().isEmpty() ? inWords(pin.mixture(), mixtures) : Markup.literal(pin.label());
            String unique = name;
            // Curves are hidden by name. The live mixture draws no second section while it is also pinned.
            for (int n = 2; names.size() < pins.size() && names.contains(unique); n++) {
                unique = name + " (" + n + ")";
            }
            names.add(unique);
        }
        return new Comparison(names.get(pins.size()), List.copyOf(names.subList(0, pins.size())));
    }

    /** Whether both are the same two real substances, in either order, in whichever model and with whichever parameters. */
    public static boolean samePair(Mixture one, Mixture other) {
        return !one.substances().isEmpty() && (names(one).equals(names(other)) || swapped(one, other));
    }

    /** Whether component 1 of each is component 2 of the other. */
    public static boolean swapped(Mixture one, Mixture other) {
        List<String> names = names(one);
        return names.size() == 2
                && !names.equals(names(other))
                && List.of(names.get(1), names.get(0)).equals(names(other));
    }

    private static String inWords(Mixture mixture, List<Mixture> all) {
        List<EquationOfState> models = all.stream().map(Mixture::model).toList();
        boolean plain = mixture.substances().isEmpty() && models.stream().allMatch(mixture.model()::equals);
        boolean onePair = Captions.isItsSubstances(mixture) && all.stream().allMatch(other -> samePair(mixture, other));
        return (plain ? "" : EquationNames.among(mixture.model(), models) + ", ")
                + (onePair ? Captions.kij(mixture) : Captions.mixture(mixture));
    }

    private static List<String> names(Mixture mixture) {
        return mixture.substances().stream().map(Substance::plainName).toList();
    }
}
