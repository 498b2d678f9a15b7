package phaseatlas.io.table;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import phaseatlas.data.Measurement.Kind;
import phaseatlas.io.Names;

/** The words for each kind of point. */
public final class PointKinds {
    /** The whole of a cell, and any part of a title. */
    private record Words(Kind kind, Pattern cell, Pattern title) {
        Words(Kind kind, String cell, String title) {
            this(kind, Pattern.compile(cell), Pattern.compile(title, Pattern.CASE_INSENSITIVE));
        }
    }

    private static final String NEVER = "(?!)";
    private static final String VLE = "\\bVLE\\b|vapou?r\\W+liquid\\W+equil";
    private static final String LLE = "\\bLLE\\b|(?<!vapor.|vapour.)liquid\\W+liquid\\W+equil|cloud";
    private static final String VLLE =
            "\\b(?:VLLE?|LLVE?|LLG)\\b|three.phase|vapou?r\\W+liquid\\W+liquid|liquid\\W+liquid\\W+vapou?r";
    private static final List<Words> WORDS = List.of(
            new Words(Kind.CRITICAL, "critical|crit|c|cp", "(?<!near.|super.|sub.)\\bcritical"),
            new Words(Kind.UCEP, "ucep|k", NEVER),
            new Words(Kind.LCEP, "lcep", NEVER),
            new Words(Kind.CEP, "cep|end|criticalend", NEVER),
            new Words(Kind.BUBBLE, "bubble|bub|b|bp|boiling|liquid|l", "bubble"),
            new Words(Kind.DEW, "dew|d|dp|vapou?r|gas|v", "\\bdew"),
            new Words(Kind.TIE_LINE, "tieline|tie|vle?|lve?|vapou?rliquid|liquidvapou?r", VLE),
            new Words(Kind.LIQUID_LIQUID, "liquidliquid|lle?|cloud", LLE),
            new Words(Kind.THREE_PHASE, "threephase|3phase|vlle?|llve?|llg", VLLE));

    private PointKinds() {}

    /** The kind that a cell or an option names. */
    public static Optional<Kind> named(String text) {
        String key = Names.key(text).replace(".", "").replaceFirst("points?$", "");
        return WORDS.stream()
                .filter(words -> words.cell.matcher(key).matches())
                .map(Words::kind)
                .findFirst();
    }

    /** For help and messages. */
    public static String names() {
        return WORDS.stream().map(words -> words.kind.id()).collect(Collectors.joining(", "));
    }

    /** The kind that a title speaks of, if it is just one. */
    static Optional<Kind> inTitle(String text) {
        List<Words> found =
                WORDS.stream().filter(words -> words.title.matcher(text).find()).toList();
        return found.size() == 1 ? Optional.of(found.get(0).kind) : Optional.empty();
    }
}
