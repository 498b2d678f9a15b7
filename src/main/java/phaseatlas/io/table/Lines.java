package phaseatlas.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import phaseatlas.io.TextInput;
import phaseatlas.io.TextInput.Line;

/** The lines of a table that hold anything. Those that a quoted cell runs over count as one. */
record Lines(TextInput input) {
    /** A spreadsheet's error value, such as #N/A or #DIV/0!, starts no comment: that row must not vanish. */
    private static final Pattern COMMENT = Pattern.compile("\\s*(?:#(?!N/[AV]|[A-Z/0]+[!?])#*|//|%(?=[\\s\\p{L}%]))");

    /** Nothing but separators, or a rule drawn across the table. */
    private static final Pattern EMPTY =
            Pattern.compile("[\\s\\p{Z}\\p{Cf},;|\"]*+|[\\s|+:]*+[-=_–—─]{3}[\\s|+:=_–—─-]*+");

    /** Only a mark that opens a cell quotes it. Any other is a double prime, as in x1". */
    private static final Pattern QUOTED = Pattern.compile("(?:^|[,;|\t]) *+\"(?:[^\"]++|\"\")*+(\"?)");

    /** A quote that stays open for longer is a slip, not a cell with line breaks. */
    private static final int MAX_BREAKS = 20;

    private static final int MAX_LENGTH = 50_000;

    /** Stands for a line past that length, which is the fault of its own row alone. No text holds this character. */
    static final String OVERLONG = "\0";

    static final String TOO_LONG = "it is too long for a table: the limit is " + MAX_LENGTH + " characters";

    @Nullable
    Line next() {
        Line first = read();
        while (first != null && EMPTY.matcher(first.text()).matches()) {
            first = read();
        }
        if (first == null || !endsInQuote(first.text()) || isComment(first)) {
            return first;
        }
        List<Line> further = new ArrayList<>();
        StringBuilder text = new StringBuilder(first.text());
        for (Line line = read(); line != null; line = further.size() < MAX_BREAKS ? read() : null) {
            further.add(line);
            String joined = text.append('\n').append(line.text()).toString();
            if (!endsInQuote(joined)) {
                if (line.text().matches("(?:[^\"]++|\"\")*+\" *(?:[,;|\t].*)?")) {
                    return new Line(first.number(), joined);
                }
                break;
            }
        }
        input.unread(further);
        return first;
    }

    /** The next few, which stay to be read. */
    List<Line> peek(int count) {
        List<Line> lines = new ArrayList<>();
        for (Line line = next(); line != null; line = lines.size() < count ? next() : null) {
            lines.add(line);
        }
        input.unread(lines);
        return lines;
    }

    /** As many as may stand above a header. They stay to be read. */
    List<Line> head() {
        List<Line> head = input.head(line -> false);
        input.unread(head);
        return peek(head.size());
    }

    static boolean isComment(Line line) {
        return COMMENT.matcher(line.text()).lookingAt();
    }

    /** With spaces in place of a comment's mark, so that the words stay where they are. A column may be headed #. */
    static String uncommented(Line line, Separator separator) {
        String text = line.text().replace('\n', ' ');
        Matcher mark = COMMENT.matcher(text);
        boolean heading = !separator.isSpace() && text.strip().matches("#[,;\t|].*");
        return mark.lookingAt() && !heading ? " ".repeat(mark.end()) + text.substring(mark.end()) : text;
    }

    private static boolean endsInQuote(String text) {
        return text.indexOf('"') >= 0
                && QUOTED.matcher(text).results().anyMatch(cell -> cell.group(1).isEmpty());
    }

    private @Nullable Line read() {
        Line line = input.next();
        boolean tooLong =
                line != null && line.text().length() > MAX_LENGTH && line.text().indexOf('\n') < 0;
        return line != null && tooLong ? new Line(line.number(), OVERLONG) : line;
    }
}
