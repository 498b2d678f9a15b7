package phaseatlas.plot;

import java.util.ArrayList;
import java.util.List;

/**
 * The markup of all text in a plot: {@code $T$} is italic, {@code _c} or {@code _{c1}} a subscript, {@code ^2} or
 * {@code ^{nn}} a superscript, and a backslash makes the next character literal.
 */
public final class Markup {
    private static final String DIGITS = "0123456789";
    private static final String LOW_DIGITS = "₀₁₂₃₄₅₆₇₈₉";
    private static final String HIGH_DIGITS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    private Markup() {}

    /**
     * A stretch of text in one style.
     *
     * @param level −1 for a subscript, 1 for a superscript, otherwise 0
     */
    public record Run(String text, boolean italic, int level) {}

    /** Markup that shows a user's text as it was typed, on one line. */
    public static String literal(String text) {
        return text.replaceAll("[\\p{Cntrl}\\x{FFFE}\\x{FFFF}\\p{Cs}]", " ").replaceAll("[\\\\$_^]", "\\\\$0");
    }

    /** The nearest plain text. */
    public static String plain(String markup) {
        StringBuilder out = new StringBuilder();
        for (Run run : parse(markup)) {
            for (int i = 0; i < run.text().length(); i++) {
                char c = run.text().charAt(i);
                int digit = run.level() == 0 ? -1 : DIGITS.indexOf(c);
                out.append(
                        c == '−' && run.level() > 0
                                ? '⁻'
                                : digit < 0 ? c : (run.level() < 0 ? LOW_DIGITS : HIGH_DIGITS).charAt(digit));
            }
        }
        return out.toString();
    }

    public static List<Run> parse(String markup) {
        List<Run> runs = new ArrayList<>();
        boolean italic = false;
        int i = 0;
        while (i < markup.length()) {
            char c = markup.charAt(i++);
            boolean more = i < markup.length();
            if (c == '$') {
                italic = !italic;
            } else if ((c == '_' || c == '^') && more) {
                int close = markup.charAt(i) == '{' ? markup.indexOf('}', i) : -1;
                String script = close < 0 ? markup.substring(i, i + 1) : markup.substring(i + 1, close);
                append(runs, new Run(script.replace("$", ""), false, c == '_' ? -1 : 1));
                i = close < 0 ? i + 1 : close + 1;
            } else {
                append(runs, new Run(String.valueOf(c == '\\' && more ? markup.charAt(i++) : c), italic, 0));
            }
        }
        return runs;
    }

    private static void append(List<Run> runs, Run next) {
        Run last = runs.isEmpty() ? null : runs.get(runs.size() - 1);
        if (last != null && last.italic() == next.italic() && last.level() == next.level()) {
            runs.set(runs.size() - 1, new Run(last.text() + next.text(), next.italic(), next.level()));
        } else if (!next.text().isEmpty()) {
            runs.add(next);
        }
    }
}
