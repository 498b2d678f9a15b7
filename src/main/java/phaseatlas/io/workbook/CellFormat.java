package phaseatlas.io.workbook;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import phaseatlas.io.Numbers;
import phaseatlas.io.TableUnit;

/**
 * What a cell's format adds to the meaning of its number. Its rounding is left out.
 *
 * @param shift the power of ten by which the number shown exceeds the one stored
 */
record CellFormat(String prefix, int shift, String suffix, boolean date) {
    static final CellFormat GENERAL = new CellFormat("", 0, "", false);
    static final String DATE = "a date";

    /** Literal text in groups 1 and 2, then colours and padding, and in group 3 what stands for the number. */
    private static final Pattern TOKEN = Pattern.compile("\"([^\"]*)\"|\\\\(.)|\\[[^]]*]|[_*].|((?i:General)|.)");

    /** The code is empty for the formats that are built in, which are known by their numbers. */
    static CellFormat of(String id, String code) {
        String whole =
                !code.isEmpty() ? code : id.matches("9|10") ? "0%" : id.matches("1[4-9]|2[0-2]|4[5-7]") ? "dd" : "";
        StringBuilder before = new StringBuilder();
        StringBuilder after = new StringBuilder();
        StringBuilder signs = new StringBuilder();
        for (Matcher token = TOKEN.matcher(whole);
                token.find() && !token.group().equals(";"); ) {
            if (token.group(3) != null && !token.group().matches("[ °]")) {
                signs.append(token.group());
            } else if (token.group(1) != null || token.group(2) != null) {
                (signs.isEmpty() ? before : after).append(token.group(token.group(1) == null ? 2 : 1));
            }
        }
        // Only a bare % scales by 100, and each comma after the last digit by a thousandth.
        boolean perCent = signs.indexOf("%") >= 0;
        int commas = signs.length() - signs.toString().replaceFirst(",+$", "").length();
        String unit = perCent ? "%" : after.toString().strip();
        return new CellFormat(
                before.indexOf("=") < 0 ? "" : before.toString(),
                perCent ? 2 : -3 * commas,
                unit.endsWith("%") || TableUnit.named(unit).isPresent() ? " " + unit : "",
                signs.toString().matches("(?i).*(?:yy|dd|mm|d/|/d).*"));
    }

    String show(String stored) {
        String digits = new BigDecimal(stored.strip()).scaleByPowerOfTen(shift).toString();
        // One more zero leaves no doubt that the point of 1.234 is the decimal one.
        return date ? DATE : prefix + digits + (Numbers.dependsOnCountry(digits) ? "0" : "") + suffix;
    }
}
