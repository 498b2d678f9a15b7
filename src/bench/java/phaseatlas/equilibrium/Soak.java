package phaseatlas.equilibrium;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import phaseatlas.atlas.Atlas;
import phaseatlas.atlas.BoundaryKind;
import phaseatlas.atlas.Window;
import phaseatlas.fluid.EquationOfState;
import phaseatlas.fluid.Mixture;
import phaseatlas.fluid.Models;

/** Runs many seeded mixtures, some of them exactly on lines of the map, and lists every fault. */
public final class Soak {
    /** One mixture in so many lies on a line, and one in so many is also compared with its twins. */
    private static final int ON_LINE = 8;

    private static final int COMPARED = 5;

    /** A loop that climbs to p = 1e12 still sorts a homologue by size at a variance of 1e-10. */
    private static final double NARROW = 1e-14;

    private static final List<BoundaryKind> KINDS = List.of(BoundaryKind.values());

    private Soak() {}

    /** Takes the number of mixtures, and optionally the first seed and then the models to keep to. */
    public static void main(String[] arguments) {
        int count = Integer.parseInt(arguments[0]);
        long first = arguments.length > 1 ? Long.parseLong(arguments[1]) : 0;
        List<EquationOfState> models = arguments.length > 2
                ? Stream.of(arguments).skip(2).map(Models::named).toList()
                : Models.all();
        List<Atlas> atlases = LongStream.range(0, Math.min(40, 1 + count / 1000))
                .mapToObj(seed -> Atlas.of(RandomMixtures.draw(-1 - seed, models), progress -> {}))
                .toList();
        AtomicInteger broken = new AtomicInteger();
        AtomicInteger shifted = new AtomicInteger();
        AtomicInteger unlike = new AtomicInteger();
        LongStream.range(first, first + count).parallel().forEach(seed -> {
            Mixture drawn = RandomMixtures.draw(seed, models);
            Mixture mixture = seed % ON_LINE == 1 ? onLine(atlases, seed).orElse(drawn) : drawn;
            Diagram diagram = Diagram.of(mixture);
            report(mixture, Faults.in(diagram), broken);
            if (diagram.notes().stream().anyMatch(note -> note.contains("ζ moved"))) {
                shifted.incrementAndGet();
            }
            // On a line, the zero-kelvin one included, the type is that of either side.
            if (seed % COMPARED == 0 && seed % ON_LINE != 1 && !mixture.polydisperse() && mixture.lambda() != 0) {
                report(mixture, Faults.inMirrorOf(diagram), unlike);
                if (mixture.model().allowsHomologue()) {
                    report(mixture, Faults.inNarrowHomologueOf(mixture, NARROW), unlike);
                }
            }
        });
        System.out.println(count + " mixtures: " + broken + " with a fault, " + shifted + " drawn beside a boundary, "
                + unlike + " unlike a twin");
    }

    private static Optional<Mixture> onLine(List<Atlas> atlases, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Atlas atlas = atlases.get(random.nextInt(atlases.size()));
        BoundaryKind kind = KINDS.get(random.nextInt(KINDS.size()));
        return atlas.snap(kind, random.nextDouble(-0.9, 0.9), random.nextDouble(-0.4, 0.5), Window.FULL)
                .filter(point -> Math.abs(point.zeta()) < 0.99)
                .map(point -> atlas.mixture().at(point.zeta(), point.lambda()));
    }

    private static void report(Mixture mixture, List<String> faults, AtomicInteger tally) {
        if (!faults.isEmpty()) {
            tally.incrementAndGet();
            System.out.println(RandomMixtures.describe(mixture) + " " + faults);
        }
    }
}
