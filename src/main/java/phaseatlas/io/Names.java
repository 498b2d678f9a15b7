package phaseatlas.io;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import phaseatlas.fluid.BadInputException;

/** Compares and quotes the words that people type. */
public final class Names {
    private static final int MAX_QUOTED = 60;
    private static final Pattern EDGES =
            Pattern.compile("^[\\s\\p{Z}\\p{Cf}]++|(?<![\\s\\p{Z}\\p{Cf}])[\\s\\p{Z}\\p{Cf}]++$");
    private static final Pattern SEPARATORS = Pattern.compile("[\\s\\p{Z}\\p{Cf}\\p{Pd}_\u2212]");
    private static final Pattern CONTROLS = Pattern.compile("\\p{Cc}");

    private Names() {}

    /** The form in which "Solvent Tc", "solvent_tc" and "--solvent-tc" are the same, as are "CO₂" and "co2". */
    public static String key(String name) {
        if (isPlain(name)) {
            return name.replace(" ", "").replace("-", "").replace("_", "").toLowerCase(Locale.ROOT);
        }
        String flat = Normalizer.normalize(name, Normalizer.Form.NFKC);
        return SEPARATORS.matcher(flat).replaceAll("").toLowerCase(Locale.ROOT);
    }

    /** Drops every kind of space from both ends, the invisible ones included. */
    public static String trim(String text) {
        boolean clean = text.isEmpty() || (visible(text.charAt(0)) && visible(text.charAt(text.length() - 1)));
        return clean ? text : EDGES.matcher(text).replaceAll("");
    }

    /** The text in quotes, short and on one line, for a message. */
    public static String quote(String text) {
        String head = text.length() > MAX_QUOTED ? text.substring(0, MAX_QUOTED) + "…" : text;
        return '"' + CONTROLS.matcher(head).replaceAll(" ") + '"';
    }

    /** A constant's name in files and on the command line: LOG_PRESSURE is log-pressure. */
    public static String id(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The ids of all the constants, for help and messages. */
    public static String ids(Class<? extends Enum<?>> type) {
        return Arrays.stream(type.getEnumConstants()).map(Names::id).collect(Collectors.joining(", "));
    }

    /** The constant with that id, or else a {@link BadInputException} about the named option. */
    public static <E extends Enum<E>> E constant(Class<E> type, String option, String id) {
        return Arrays.stream(type.getEnumConstants())
                .filter(constant -> key(constant.name()).equals(key(id)))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        option + " = " + quote(id) + " is not allowed: it must be one of " + ids(type)));
    }

    /** The candidate of which the name looks like a misspelling. */
    public static Optional<String> misspelt(String name, Collection<String> candidates) {
        String key = key(name);
        int slips = key.length() < 4 || key.length() > MAX_QUOTED ? -1 : key.length() < 6 ? 1 : 2;
        return candidates.stream()
                .filter(candidate -> slips > 0 && distance(key, key(candidate)) <= slips)
                .min(Comparator.comparingInt(candidate -> distance(key, key(candidate))));
    }

    /** How many letters must be added, dropped, changed or swapped to turn one text into the other. */
    public static int distance(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int change = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(change, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }

    private static boolean visible(char c) {
        return c > ' ' && c < 0x7f;
    }

    /** Most names are, and the table of substances has thousands to index at every start. */
    private static boolean isPlain(String name) {
        for (int i = 0; i < name.length(); i++) {
            if (name.charAt(i) != ' ' && !visible(name.charAt(i))) {
                return false;
            }
        }
        return true;
    }
}
