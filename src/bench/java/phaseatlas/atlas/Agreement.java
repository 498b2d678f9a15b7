package phaseatlas.atlas;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import phaseatlas.fluid.Mixture;
import phaseatlas.fluid.Models;

/** Holds the map against the diagrams on a 100×100 grid, for each model and for unequal and polydisperse mixtures. */
public final class Agreement {
    private static final int GRID = 100;

    /** Van der Waals' model has no closed loops; this is where its type IV lies. */
    private static final Window TYPE_IV = new Window(0.45, 0.75, -0.02, 0.14);

    private Agreement() {}

    public static void main(String[] arguments) {
        Map<String, Mixture> families = new LinkedHashMap<>();
        Stream.of("vdw", "cs", "quartic", "cubic").forEach(id -> families.put(id, Mixture.of(Models.named(id), 0, 0)));
        Mixture vdw = Mixture.of(Models.VDW, 0, 0);
        families.put("vdw, xi 0.3", vdw.withXi(0.3));
        families.put("vdw, variance 347", vdw.withVariance(347));
        families.put("vdw, variance 800", vdw.withVariance(800));
        families.forEach((name, mixture) -> {
            Atlas atlas = Atlas.of(mixture, progress -> {});
            for (Window window : List.of(Window.FULL, atlas.closedLoopWindow().orElse(TYPE_IV))) {
                MapAgreement agreement = MapAgreement.of(
                        RegionMap.of(atlas.view(window), partial -> {}).map(), GRID, 0.5);
                System.out.println(
                        name + ", " + window + ": " + agreement.pairs() + " pairs, missed " + agreement.misses());
            }
        });
    }
}
