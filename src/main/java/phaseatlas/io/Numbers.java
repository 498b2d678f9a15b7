package phaseatlas.io;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.Normalizer;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import phaseatlas.fluid.BadInputException;
import phaseatlas.units.Dimension;
import phaseatlas.units.PhysicalUnit;
import phaseatlas.units.Quantity;

/** Reads numbers as people type them, and writes them alike in every locale. */
public final class Numbers {
    /** A double needs 24 characters. */
    private static final int MAX_LENGTH = 100;

    private static final Pattern PLAIN = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");
    private static final Pattern GROUPED = Pattern.compile("[+-]?[1-9]\\d{0,2}([,. '])\\d{3}(\\1\\d{3})*([,.]\\d*)?");
    private static final Pattern ONE_GROUP = Pattern.compile("[+-]?[1-9]\\d{0,2}[,.]\\d{3}");
    private static final Pattern DASHES = Pattern.compile("[\u2010-\u2015\u2212]");
    private static final Pattern POWER = Pattern.compile("(?<=[\\d.,])(?:[dD]| ?[×x·*] ?10\\^)(?=[+-]?\\d+$)");
    private static final Pattern RAISED_POWER = Pattern.compile("10(?=[⁻⁺]?[⁰¹²³⁴-⁹])");

    private Numbers() {}

    /**
     * Takes 0.53, 0,53, −0.1 with any dash, 8e-4, 8×10⁻⁴, 4/3 and 4 598 837. A single comma is a decimal mark.
     *
     * @param name what the number is, for the message
     * @throws BadInputException unless the text is one finite number
     */
    public static double parse(String name, String text) {
        double value = text.length() > MAX_LENGTH ? Double.NaN : valueOf(text);
        if (!Double.isFinite(value)) {
            throw new BadInputException(name + " = " + Names.quote(text)
                    + " is not allowed: it must be a finite number, such as 0.53 or 8e-4");
        }
        return value;
    }

    /**
     * Takes a number as {@link #parse} does, with or without a unit after it: 280K, 25 °C, 1 atm, 0.5pc or 0.5.
     *
     * @param name what the quantity is, for the message
     * @throws BadInputException if the unit is unknown or of another dimension, the value is below absolute zero, or
     *     a comma may as well group thousands, as in 4,500kPa
     */
    public static Quantity quantity(String name, String text, Dimension dimension) {
        String typed = Names.trim(text);
        if (isNumber(typed)) {
            return Quantity.bare(valueOf(typed));
        }
        String refusal = name + " = " + Names.quote(text) + " is not allowed: ";
        for (int end = typed.length() > MAX_LENGTH ? 0 : typed.length() - 1; end > 0; end--) {
            double value = valueOf(typed.substring(0, end));
            if (Double.isFinite(value)) {
                String symbol = Names.trim(typed.substring(end));
                requireOneReading(name, Names.trim(typed.substring(0, end)), symbol);
                if (isCritical(symbol, dimension)) {
                    return Quantity.timesCritical(value, dimension);
                }
                Quantity quantity = Quantity.of(
                        value,
                        PhysicalUnit.named(symbol, dimension)
                                .orElseThrow(() -> new BadInputException(refusal + unknownUnit(symbol, dimension))));
                if (quantity.si() < 0 || Double.isInfinite(quantity.si())) {
                    throw new BadInputException(
                            refusal + (quantity.si() < 0 ? "it is below absolute zero" : "it is too large"));
                }
                return quantity;
            }
        }
        throw new BadInputException(refusal + "it must be a finite number, with or without a unit, such as "
                + (dimension == Dimension.TEMPERATURE ? "280K or 25 °C" : "45bar or 1 atm"));
    }

    /** Whether the text is Tc or pc, in any spelling. */
    public static boolean isCritical(String symbol, Dimension dimension) {
        return Names.key(symbol).equals(Names.key(dimension.criticalSymbol()));
    }

    /** Whether the text, like 4,500, has a comma that may be a decimal mark or group thousands. */
    public static boolean hasAmbiguousComma(String text) {
        return text.contains(",") && dependsOnCountry(text);
    }

    /** Refuses such a number in the unit with that symbol, which may be empty. */
    public static void requireOneReading(String name, String number, String symbol) {
        if (hasAmbiguousComma(number)) {
            throw new BadInputException(
                    name + " = " + Names.quote(number + symbol) + " is not allowed: its comma is ambiguous. Write "
                            + number.replace(",", "") + symbol + " or " + Quantity.bare(valueOf(number)) + symbol);
        }
    }

    /** Whether {@link #parse} takes the text. */
    public static boolean isNumber(String text) {
        return text.length() <= MAX_LENGTH
                && (isDecimal(text) || (text.chars().anyMatch(Character::isDigit) && Double.isFinite(valueOf(text))));
    }

    /** Why the text is no unit of that dimension, for a message. */
    public static String unknownUnit(String symbol, Dimension dimension) {
        Optional<PhysicalUnit> meant = PhysicalUnit.mistakenFor(symbol).filter(unit -> unit.dimension() == dimension);
        if (meant.isPresent()) {
            return "in the unit " + Names.quote(symbol) + ", " + (symbol.contains("M") ? "M is mega" : "m is milli")
                    + ". Write " + meant.get().symbol() + " if that is meant, or else give the value in Pa";
        }
        boolean gauge = dimension == Dimension.PRESSURE && Names.key(symbol).matches("(bar|psi|[km]pa)\\(?g.*");
        return "the unit " + Names.quote(symbol)
                + (gauge
                        ? " is of a gauge pressure. Add the atmosphere's, and give the absolute one"
                        : " is none of " + dimension.symbols());
    }

    /** The quantity to that many significant digits, with its unit. */
    public static String show(Quantity quantity, int digits) {
        return show(quantity.number(), digits) + quantity.suffix();
    }

    /** The value to that many significant digits, without trailing zeros. */
    public static String show(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal rounded = new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        return exponent >= -5 && exponent < 9
                ? rounded.toPlainString()
                : rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
    }

    /** Whether the text, like 1,234 or 1.234, is a thousand times larger in one country than in another. */
    public static boolean dependsOnCountry(String text) {
        return ONE_GROUP.matcher(tidy(text)).matches();
    }

    /** Whether the text is a number in which this mark can only be the decimal one. */
    public static boolean showsDecimalMark(String text, char mark) {
        return text.length() <= MAX_LENGTH
                && text.indexOf(mark) >= 0
                && PLAIN.matcher(tidy(text).replace(mark, '.')).matches()
                && !dependsOnCountry(text);
    }

    /** Digits with at most one point. A long table asks this of every cell, so it does without a pattern. */
    private static boolean isDecimal(String text) {
        int digits = 0;
        for (int i = 0; i < text.length(); i++) {
            digits += text.charAt(i) >= '0' && text.charAt(i) <= '9' ? 1 : 0;
        }
        return digits > 0 && digits == text.length() - (text.contains(".") ? 1 : 0);
    }

    private static double valueOf(String text) {
        if (isDecimal(text) || PLAIN.matcher(text).matches()) {
            return Double.parseDouble(text);
        }
        String tidy = tidy(text);
        int slash = tidy.indexOf('/');
        return slash < 0 ? decimal(tidy) : decimal(tidy.substring(0, slash)) / decimal(tidy.substring(slash + 1));
    }

    private static String tidy(String text) {
        String flat = Names.trim(RAISED_POWER.matcher(text).replaceFirst("10^"));
        // Flattening any other superscript would turn 5² into 52.
        flat = flat.contains("^") || flat.codePoints().noneMatch(c -> Character.getType(c) == Character.OTHER_NUMBER)
                ? Normalizer.normalize(flat, Normalizer.Form.NFKC)
                : flat;
        return POWER.matcher(DASHES.matcher(flat).replaceAll("-"))
                .replaceFirst("e")
                .replace('’', '\'');
    }

    private static double decimal(String text) {
        String digits = text.strip();
        Matcher grouped = GROUPED.matcher(digits);
        if (grouped.matches() && !ONE_GROUP.matcher(digits).matches()) {
            String fraction = grouped.group(3);
            if (fraction == null || !fraction.startsWith(grouped.group(1))) {
                digits = digits.replace(grouped.group(1), "");
            }
        }
        digits = digits.replace(',', '.');
        return PLAIN.matcher(digits).matches() ? Double.parseDouble(digits) : Double.NaN;
    }
}
