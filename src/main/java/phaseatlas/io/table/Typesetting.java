package phaseatlas.io.table;

import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Undoes what Unicode, LaTeX, HTML and a workbook's rich text do to a heading or a number. */
final class Typesetting {
    private static final Pattern RAISED =
            Pattern.compile("([⁰¹²³⁴-ⁿªʰ-ʸˡ-ˣᴬ-ᵡᶜ-ᶿ][⁰¹²³⁴-ⁿʰ-ʸˡ-ˣᴬ-ᵡᶜ-ᶿ˒]*+)|<sup>([^<]*)</sup>|\\^\\{([^}]*)}");

    /** A digit is a power after 10 or a length, and a component after a lone x. A letter may name a phase, until a unit has come. */
    private static final Pattern FOOTNOTE = Pattern.compile(
            "(?<!10|m|in|\\b[xyzw])\\^\\d[\\d,)]*+\\^?|\\^[abdef](?:,[a-h])*\\b\\)?\\^?|(?<=[/(\\[][^/(\\[]{1,12})\\^[cgh]\\b\\^?");

    private Typesetting() {}

    /** With every superscript written ^so^. */
    static String raised(String text) {
        return RAISED.matcher(text).replaceAll(run -> {
            String inner = run.group(run.group(1) != null ? 1 : run.group(2) != null ? 2 : 3);
            return Matcher.quoteReplacement("^" + Normalizer.normalize(inner, Normalizer.Form.NFKC) + "^");
        });
    }

    /** A heading or caption without footnote marks, subscripts, markup and the many kinds of prime. */
    static String plain(String text) {
        String primed = raised(text)
                .replaceAll("[″\"]", "''")
                .replaceAll("[′’´`]", "'")
                .replaceAll("º|\\^[o0]\\^(?=[CF]\\b)", "°");
        String flat = Normalizer.normalize(primed, Normalizer.Form.NFKC)
                .replaceAll("\\\\(?:mathrm|text|rm|it)|[$\\{}]|</?(?:sub|[ib])>", "");
        String unmarked = FOOTNOTE.matcher(flat).replaceAll("");
        return unmarked.replaceAll("\\^([^^\\s]*)\\^", "^$1 ").replace('−', '-').replace('\n', ' ');
    }
}
