package phaseatlas.equilibrium.section;

import java.util.List;

/** Traces the envelopes of many seeded feeds of 3 to 10 components, audits each by flashes, and lists every fault. */
public final class EnvelopeSoak {
    private static final int SAMPLES = 60;

    private EnvelopeSoak() {}

    /** Takes the number of feeds, and optionally the first seed. */
    public static void main(String[] arguments) {
        int count = Integer.parseInt(arguments[0]);
        long first = arguments.length > 1 ? Long.parseLong(arguments[1]) : 0;
        int warned = 0;
        int silent = 0;
        for (long seed = first; seed < first + count; seed++) {
            RandomFeeds.Case drawn = RandomFeeds.draw(seed);
            Envelope envelope = drawn.envelope();
            List<String> faults = EnvelopeAudit.faults(envelope, SAMPLES);
            if (!faults.isEmpty()) {
                System.out.println("seed " + seed + ", " + drawn + ": " + faults);
                warned += envelope.warnings().isEmpty() ? 0 : 1;
                silent += envelope.warnings().isEmpty() ? 1 : 0;
            }
        }
        System.out.println(count + " envelopes: " + warned + " with a warning, " + silent + " with a silent fault");
    }
}
