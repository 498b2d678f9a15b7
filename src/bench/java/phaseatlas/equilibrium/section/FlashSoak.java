package phaseatlas.equilibrium.section;

/** Flashes many seeded feeds inside the tie lines of real pairs' sections, and lists every silent miss. */
public final class FlashSoak {
    private static final int FEEDS_PER_SECTION = 100;

    private FlashSoak() {}

    /** Takes the number of feeds, and optionally the first seed. */
    public static void main(String[] arguments) {
        int wanted = Integer.parseInt(arguments[0]);
        long seed = arguments.length > 1 ? Long.parseLong(arguments[1]) : 0;
        int feeds = 0;
        int failures = 0;
        int misses = 0;
        while (feeds < wanted) {
            TieLineFeeds.Outcome outcome = TieLineFeeds.of(seed++, FEEDS_PER_SECTION);
            outcome.misses().forEach(System.out::println);
            outcome.failures().forEach(System.out::println);
            feeds += outcome.feeds();
            failures += outcome.failures().size();
            misses += outcome.misses().size();
        }
        System.out.println(feeds + " feeds: " + misses + " silent misses, " + failures + " reported failures");
    }
}
