package phaseatlas.io.table;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A factor in a heading, as in "p/10⁵ Pa" or "10³ x₁".
 *
 * @param exponent 0 if there is none
 * @param inUnit whether it stands after a slash or bracket and before a unit, so that it surely multiplies the numbers
 * @param rest the {@link Typesetting#plain} heading without it
 */
record PowerOfTen(int exponent, boolean inUnit, String rest) {
    private static final Pattern FACTOR = Pattern.compile(
            "(?<![\\d.])(?<![A-Za-wyz])[×·*]?\\s*(?:10\\^\\(?([-+]?\\d)\\)?|1[eE]([-+]?)0?(\\d)|1(0{2,6}))(?![\\d.])\\s*[×·*]?");

    static PowerOfTen of(String heading) {
        String text = Typesetting.plain(heading).strip();
        Matcher factor = FACTOR.matcher(text.replaceAll("(?<=[\\p{L}\\d])(?=[×·])", " "));
        if (!factor.find()) {
            return new PowerOfTen(0, false, text);
        }
        int exponent = factor.group(4) != null
                ? factor.group(4).length()
                : Integer.parseInt(factor.group(1) != null ? factor.group(1) : factor.group(2) + factor.group(3));
        StringBuilder before = new StringBuilder();
        factor.appendReplacement(before, " ");
        String after = factor.appendTail(new StringBuilder()).toString();
        boolean inUnit = before.toString().matches("(?s).*[/(\\[]\\s*") && after.matches("(?s)\\s*\\p{L}.*");
        return new PowerOfTen(exponent, inUnit, before + after);
    }
}
