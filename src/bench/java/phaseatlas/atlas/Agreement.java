package phaseatlas.atlas;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import phaseatlas.fluid.Mixture;
import phaseatlas.fluid.Models;
import phaseatlas.io.Substances;

/** Holds the map against the diagrams on a 100×100 grid, for each model and for unequal and polydisperse mixtures. */
public final class Agreement {
    private static final int GRID = 100;

    /** Van der Waals' model has no closed loops; this is where its type IV lies. */
    private static final Window TYPE_IV = new Window(0.45, 0.75, -0.02, 0.14);

    private Agreement() {}

    /** Takes optionally a text that the names of the families must contain. */
    public static void main(String[] arguments) {
        Map<String, Mixture> families = new LinkedHashMap<>();
        Stream.of("vdw", "cs", "quartic", "cubic", "rk")
                .forEach(id -> families.put(id, Mixture.of(Models.named(id), 0, 0)));
        Mixture vdw = Mixture.of(Models.VDW, 0, 0);
        families.put("vdw, xi 0.3", vdw.withXi(0.3));
        families.put("vdw, variance 347", vdw.withVariance(347));
        families.put("vdw, variance 800", vdw.withVariance(800));
        families.put("bmcsl, xi 0.3", vdw.withModel(Models.named("bmcsl")).withXi(0.3));
        families.put("esd", Mixture.of(ResearchEquations.named("esd"), 0, 0));
        families.put("pr, methane and n-hexane", pair("pr", "methane", "n-hexane"));
        families.put("srk, carbon dioxide and n-decane", pair("srk", "carbon dioxide", "n-decane"));
        families.put("pcsaft, methane and n-hexane", pair("pcsaft", "methane", "n-hexane"));
        families.keySet().removeIf(name -> arguments.length > 0 && !name.contains(arguments[0]));
        families.forEach((name, mixture) -> {
            Atlas atlas = Atlas.of(mixture, progress -> {});
            Window detail = mixture.substances().isEmpty()
                    ? atlas.closedLoopWindow().orElse(TYPE_IV)
                    : atlas.windowAround(mixture.zeta(), mixture.lambda());
            for (Window window : List.of(detail, Window.FULL)) {
                MapAgreement agreement = MapAgreement.of(RegionMap.of(atlas.view(window), partial -> {}), GRID, 0.5);
                System.out.println(
                        name + ", " + window + ": " + agreement.pairs() + " pairs, missed " + agreement.misses());
            }
        });
    }

    private static Mixture pair(String model, String first, String second) {
        return Mixture.of(Models.named(model), Substances.named(first), Substances.named(second), 0);
    }
}
