package phaseatlas.io.table;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import phaseatlas.fluid.Substance;
import phaseatlas.io.Numbers;
import phaseatlas.io.TableUnit;
import phaseatlas.io.table.HeadingWords.Sense;
import phaseatlas.io.table.PointHeading.Role;

/**
 * What a title or a line between the rows says about the rows below it.
 *
 * @param constants as in "T = 313.15 K", "at 1 atm" or "x1 = 0.25"
 * @param unclear the roles for which the line gives several values or a range
 */
record Caption(String text, Map<Role, Constant> constants, Set<Role> unclear) {
    /** A value that stands for a whole column, with the text by which a note repeats it. */
    record Constant(PointHeading heading, double number, String text, Row row) {}

    /** Nothing longer is a caption. */
    private static final int MAX_LENGTH = 500;

    private static final Pattern VALUE = Pattern.compile(
            "(?<![\\p{L}\\d.^]|\\d,)(-?\\d+(?:[.,]\\d+)?(?:[eE][-+]?\\d+)?)(?:\\s*±\\s*[\\d.]+|\\(\\d+\\))?\\)?[\\s,;]*+");
    private static final Pattern LABEL = Pattern.compile(
            "(?i)(?:^|[\\s,;(#])([^\\s,;=#(]+(?:\\s?[(\\[][^=]*[)\\]]|\\s?/\\s?[^\\s=]+)?)\\s*[=:≈][\\s,;(]*$"
                    + "|^[\\s#,;]*((?:temperature|pressure|[tp])(?:\\s?[(\\[/][^,;]*?)?)[\\s,;]+$");
    private static final Pattern LEAD_IN =
            Pattern.compile("(?i)(?:^[\\s#,;(]*|\\b(?:at|isotherm|isobar|temperature|pressure)(?: of)?[\\s:(]+)$");
    private static final Pattern IN_LIST = Pattern.compile("(?i)\\s*(?:,\\s*and|to|and|[-–…,])\\s*\\(?\\d.*");
    private static final Pattern ABOUT_ERRORS = Pattern.compile("(?i)uncertaint|accura|error|precision|\\bu[rc]?\\(");

    /** "Gauge pressures", "p in psig" or a footnote "gauge", but no "pressure gauge", and none that were converted. */
    private static final Pattern GAUGE = Pattern.compile(
            "(?i)^(?!.*(?:convert|correct)).*(?:(?<!not )\\bgau?ge pressures?\\b(?! trans| sensor)"
                    + "|(?:\\b(?:pressures?|p)(?: values| readings)?(?:\\s?[:=(]| are| is| in| given| reported|(?= rel))|^\\W*+[a-h]?\\W*+(?=gau?ge\\W*$))"
                    + "(?: in| as| given| reported)*\\s*(?:(?:bar|psi|[km]pa)\\W*g(?:au?ge)?|gau?ge|relative to (?:the )?(?:atmos\\w+|ambient))\\b)");

    static Caption of(Row row, List<Substance> substances) {
        String line = row.text().length() > MAX_LENGTH ? "" : row.text();
        String text = Typesetting.plain(line.replace("\"", ""));
        String stated = ABOUT_ERRORS.split(text, 2)[0];
        Map<Role, Constant> constants = new EnumMap<>(Role.class);
        Set<Role> seen = EnumSet.noneOf(Role.class);
        Set<Role> several = EnumSet.noneOf(Role.class);
        for (Matcher value = VALUE.matcher(stated); value.find(); ) {
            String before = stated.substring(0, value.start());
            String number = value.group(1);
            String unit = leadingUnit(stated.substring(value.end()));
            Matcher label = LABEL.matcher(before);
            boolean labelled = label.find();
            String letter = TableUnit.named(unit)
                    .map(own -> own.unit().dimension().letter())
                    .orElse("");
            String name = labelled ? Objects.requireNonNullElse(label.group(1), label.group(2)) : letter;
            Heading written = Heading.of(name + (unit.isEmpty() ? "" : " (" + unit + ")"));
            PointHeading heading = PointHeading.of(written, substances, false)
                    .filter(own -> own.clear)
                    .orElse(null);
            if (heading == null || !heading.role.isNumber() || heading.isUnitAlone() || heading.has(Sense.CRITICAL)) {
                continue;
            }
            boolean listed = unit.isEmpty()
                    && IN_LIST.matcher(stated.substring(value.end(1))).matches();
            if (!seen.add(heading.role) || listed || row.isAmbiguous(number)) {
                several.add(heading.role);
            }
            // In "at 313 K and 1 bar", the second value follows from the first.
            boolean follows = !constants.isEmpty() && before.matches(".*(?:and|,)\\s*");
            if (labelled || follows || LEAD_IN.matcher(before).find()) {
                String words = (name + " = " + number + " " + unit).strip();
                constants.put(heading.role, new Constant(heading, Numbers.parse(name, number), words, row));
            }
        }
        constants.keySet().removeAll(several);
        return new Caption(text, constants, several);
    }

    /** Whether it says that the table's pressures are gauge pressures. */
    boolean saysGauge() {
        return GAUGE.matcher(text).find();
    }

    /** The longest unit that the text starts with, so that "bar (g)" is not cut short. */
    private static String leadingUnit(String text) {
        for (int end = Math.min(text.length(), TableUnit.MAX_LENGTH); end > 0; end--) {
            String start = text.substring(0, end);
            boolean whole = start.matches("[^(]*[\\p{L}\\d]|.*\\(.*\\)")
                    && !text.substring(end).matches("[\\p{L}\\d].*");
            if (whole && TableUnit.named(start).isPresent()) {
                return start;
            }
        }
        return text.startsWith("%") ? "%" : "";
    }
}
