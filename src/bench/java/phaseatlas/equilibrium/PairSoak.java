package phaseatlas.equilibrium;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import phaseatlas.fluid.models.BuiltInTable;
import phaseatlas.io.Substances;
import phaseatlas.io.options.MixtureOptions;
import phaseatlas.io.options.Options;

/** Traces seeded real pairs with their parameters, and lists every fault and every slow diagram. */
public final class PairSoak {
    private static final long SLOW_MILLISECONDS = 2000;

    private PairSoak() {}

    /** Takes the number of pairs, the first seed, and "records", or "drawn" for cubics with a slope or an l_ij. */
    public static void main(String[] arguments) {
        int count = Integer.parseInt(arguments[0]);
        long first = Long.parseLong(arguments[1]);
        List<List<String>> records = BuiltInTable.rows("pcsaft-pairs.csv");
        int warned = 0;
        int silent = 0;
        for (long seed = first; seed < first + count; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            String options = arguments[2].equals("records") ? withRecord(records, random) : drawn(random);
            long start = System.nanoTime();
            Diagram diagram = Diagram.of(MixtureOptions.read(options(options)));
            long milliseconds = (System.nanoTime() - start) / 1_000_000;
            List<String> faults = Faults.in(diagram);
            warned += diagram.warnings().isEmpty() ? 0 : 1;
            silent += diagram.warnings().isEmpty() && !faults.isEmpty() ? 1 : 0;
            if (!faults.isEmpty() || milliseconds > SLOW_MILLISECONDS) {
                System.out.println(seed + " " + options + " " + milliseconds + " ms " + faults);
            }
        }
        System.out.println(count + " pairs: " + warned + " with a warning, " + silent + " with a fault and none");
    }

    private static String withRecord(List<List<String>> records, SplittableRandom random) {
        List<String> row = records.get(random.nextInt(records.size()));
        int first = random.nextInt(2);
        return "--model pcsaft --substances " + row.get(first) + "," + row.get(1 - first);
    }

    private static String drawn(SplittableRandom random) {
        List<Substances.Entry> common = Substances.all().subList(0, 64);
        int first = random.nextInt(common.size());
        int second = (first + 1 + random.nextInt(common.size() - 1)) % common.size();
        int further = random.nextInt(3);
        return String.format(
                Locale.ROOT,
                "--model %s --substances %s,%s --kij %.3f --kij-slope %.5f --lij %.3f",
                random.nextBoolean() ? "pr" : "srk",
                common.get(first).cas(),
                common.get(second).cas(),
                random.nextDouble(-0.05, 0.15),
                further == 0 ? 0 : random.nextDouble(-5e-4, 5e-4),
                further == 1 ? 0 : random.nextDouble(-0.06, 0.06));
    }

    private static Options options(String line) {
        ObjectNode object = JsonNodeFactory.instance.objectNode();
        String[] words = line.split(" ", -1);
        for (int i = 0; i < words.length; i += 2) {
            object.put(words[i].substring(2), words[i + 1]);
        }
        return MixtureOptions.VOCABULARY.read(object);
    }
}
