package phaseatlas.io.table;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import phaseatlas.fluid.Substance;
import phaseatlas.io.Names;
import phaseatlas.io.Substances;

/** The two substances as a file names them, in its own order. The first is empty if there is only one name. */
record NamedPair(String first, String second) {
    private static final Pattern NUMBERED = Pattern.compile("(.*?)\\(1\\)(.*?)\\(2\\)(.*)");
    private static final Pattern JOINT = Pattern.compile("[+/&_|;,–—-]|\\s(?:and|with|in)\\s");
    private static final Pattern EDGES = Pattern.compile("^[\\s+/&_|;,:–—{(\\[#\"-]+|[\\s+/&_|;,:–—})\\].\"-]+$");
    private static final int LONGEST_NAME = 4;

    /** How a file's pair stands to the mixture's. It is not sure if a name is unknown, and nothing rules it out. */
    record Match(boolean other, boolean sure, boolean swapped) {
        static final Match OTHER = new Match(true, false, false);
        static final Match PERHAPS_SAME = new Match(false, false, false);
    }

    /** From a cell such as "CO2 + hexane" or "C1–C2". */
    static NamedPair ofCell(String text, List<Substance> pair) {
        return inText(text, pair).or(() -> joined(text, JOINT, pair)).orElse(new NamedPair("", text));
    }

    /** From a title such as "Table 2. Carbon dioxide (1) + hexane (2) at 313 K". */
    static Optional<NamedPair> inText(String line, List<Substance> pair) {
        String whole = EDGES.matcher(line).replaceAll("");
        if (whole.length() > 2 && isKnown(whole, pair)) {
            return Optional.of(new NamedPair("", whole));
        }
        Matcher numbered = NUMBERED.matcher(line);
        if (numbered.matches() && JOINT.matcher(numbered.group(2)).find()) {
            String first = name(numbered.group(1), true, pair);
            String second = name(numbered.group(2), true, pair);
            if (isKnown(first, pair)
                    || isKnown(second, pair)
                    || numbered.group(2).contains("+")) {
                return Optional.of(
                        new NamedPair(first, second + (numbered.group(3).contains("(3)") ? " + a third" : "")));
            }
        }
        int plus = line.indexOf('+');
        if (plus < 0) {
            return joined(line, Pattern.compile("[/–—]|\\s-\\s|\\sand\\s|(?<=\\w\\w)-"), pair);
        }
        NamedPair named =
                new NamedPair(name(line.substring(0, plus), true, pair), name(line.substring(plus + 1), false, pair));
        return Optional.of(named).filter(found -> isKnown(found.first, pair) || isKnown(found.second, pair));
    }

    Match against(List<Substance> pair) {
        if (pair.isEmpty()) {
            return Match.PERHAPS_SAME;
        }
        int same = fit(first, pair.get(0), pair) + fit(second, pair.get(1), pair);
        int swapped = fit(first, pair.get(1), pair) + fit(second, pair.get(0), pair);
        int best = Math.max(same, swapped);
        return best < 0 || second.contains(" + ") ? Match.OTHER : new Match(false, best == 2, same < best);
    }

    boolean isOneName() {
        return first.isEmpty() || second.isEmpty();
    }

    @Override
    public String toString() {
        return Names.quote(isOneName() ? first + second : first + " + " + second);
    }

    /** Whether a cell surely names substances. */
    static boolean isNaming(String cell, List<Substance> pair) {
        NamedPair named = ofCell(cell, pair);
        return cell.length() > 2
                && isKnown(named.second, pair)
                && (named.first.isEmpty() || isKnown(named.first, pair));
    }

    static boolean isKnown(String name, List<Substance> pair) {
        return isOf(name, pair) || (!name.isEmpty() && Substances.knows(name));
    }

    static boolean isOf(String name, List<Substance> pair) {
        return !name.isEmpty() && pair.stream().anyMatch(each -> Substances.means(name, each));
    }

    /** 1 for a match, 0 if it cannot be told, and less than any other name can make up for if it is another. */
    private static int fit(String name, Substance substance, List<Substance> pair) {
        boolean other = isOf(name, pair)
                || (Substances.knows(name) && Substances.entryOf(substance).isPresent());
        return isOf(name, List.of(substance)) ? 1 : other ? -2 : 0;
    }

    private static Optional<NamedPair> joined(String text, Pattern joint, List<Substance> pair) {
        return joint.matcher(text)
                .results()
                .map(at -> new NamedPair(
                        name(text.substring(0, at.start()), true, pair), name(text.substring(at.end()), false, pair)))
                .filter(named -> isKnown(named.first, pair) && isKnown(named.second, pair))
                .findFirst();
    }

    /** The longest known name at the end or the start of the text, or else the word there. */
    private static String name(String text, boolean atEnd, List<Substance> pair) {
        List<String> words = List.of(EDGES.matcher(text).replaceAll("").split("[\\s;:\"]+|,(?!\\d)", -1));
        String name = "";
        for (int count = Math.min(LONGEST_NAME, words.size()); count > 0 && !isKnown(name, pair); count--) {
            name = String.join(
                    " ", atEnd ? words.subList(words.size() - count, words.size()) : words.subList(0, count));
            name = isKnown(name + ")", pair) && name.contains("(") ? name + ")" : name;
            name = isKnown(name, pair) ? name : EDGES.matcher(name).replaceAll("");
        }
        return name;
    }
}
