package phaseatlas.equilibrium.section;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Flashes many seeded feeds of 3 to 10 components, audits each by brute force, and lists every fault. */
public final class FeedSoak {
    private static final int SAMPLES = 400;

    private FeedSoak() {}

    /** Takes the number of feeds, and optionally the first seed and then one model to keep to. */
    public static void main(String[] arguments) {
        int count = Integer.parseInt(arguments[0]);
        long first = arguments.length > 1 ? Long.parseLong(arguments[1]) : 0;
        Map<Integer, Integer> byPhases = new TreeMap<>();
        int faulty = 0;
        for (long seed = first; seed < first + count; seed++) {
            RandomFeeds.Case drawn =
                    arguments.length > 2 ? RandomFeeds.draw(seed, arguments[2]) : RandomFeeds.draw(seed);
            Flash flash = drawn.flash();
            List<String> faults = BruteForce.faults(flash, SAMPLES);
            byPhases.merge(flash.phases().size(), 1, Integer::sum);
            if (!faults.isEmpty()) {
                faulty++;
                System.out.println("seed " + seed + ", " + drawn + ": " + faults);
            }
        }
        System.out.println(count + " feeds: " + faulty + " with a fault. By number of phases: " + byPhases);
    }
}
