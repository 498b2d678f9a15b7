package phaseatlas.units;

import static phaseatlas.units.Dimension.PRESSURE;
import static phaseatlas.units.Dimension.TEMPERATURE;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** A unit of temperature or of absolute pressure. */
public enum PhysicalUnit {
    KELVIN(TEMPERATURE, "K", 1, 0, "kelvins"),
    CELSIUS(TEMPERATURE, "°C", 1, 273.15, "centigrade"),
    FAHRENHEIT(TEMPERATURE, "°F", 5.0 / 9, 459.67, ""),
    RANKINE(TEMPERATURE, "°R", 5.0 / 9, 0, ""),
    MEGAPASCAL(PRESSURE, "MPa", 1e6, 0, "megapascals MN/m2 N/mm2"),
    BAR(PRESSURE, "bar", 1e5, 0, "bars bara barabs"),
    KILOPASCAL(PRESSURE, "kPa", 1e3, 0, "kilopascals kN/m2 kPaa"),
    PASCAL(PRESSURE, "Pa", 1, 0, "pascals N/m2"),
    GIGAPASCAL(PRESSURE, "GPa", 1e9, 0, ""),
    ATMOSPHERE(PRESSURE, "atm", 101_325, 0, "atmospheres"),
    PSI(PRESSURE, "psi", 6894.757293168, 0, "psia lbf/in2 lb/in2"),
    MILLIMETRE_OF_MERCURY(PRESSURE, "mmHg", 133.322387415, 0, ""),
    TORR(PRESSURE, "Torr", 101_325.0 / 760, 0, ""),
    MILLIBAR(PRESSURE, "mbar", 100, 0, "hPa"),
    KILOBAR(PRESSURE, "kbar", 1e8, 0, ""),
    TECHNICAL_ATMOSPHERE(PRESSURE, "kgf/cm²", 98_066.5, 0, "kg/cm2 kp/cm2");

    private static final Pattern IGNORED = Pattern.compile("[\\s\\p{Z}\\p{Cf}\\p{M}_.^()-]");
    private static final Pattern DEGREES = Pattern.compile("^(°|o(?=[cfkr]$)|degrees?|deg)");

    /** Here letter case is all that tells milli from mega. One case throughout, as in mpa or MBAR, says nothing. */
    private static final Pattern OTHER_PREFIX = Pattern.compile("m(P[aA]|N/m).*|Mbar.*");

    private static final Map<String, PhysicalUnit> BY_KEY = new HashMap<>();

    static {
        for (PhysicalUnit unit : values()) {
            for (String name : (unit.symbol + " " + unit.name() + " " + unit.otherNames)
                    .strip()
                    .split(" ", -1)) {
                BY_KEY.put(key(name), unit);
            }
        }
    }

    private final Dimension dimension;
    private final String symbol;
    private final double size;
    private final double zero;
    private final String otherNames;

    /** The size is in K or Pa, and the scale's zero lies that many of its own degrees above the absolute one. */
    PhysicalUnit(Dimension dimension, String symbol, double size, double zero, String otherNames) {
        this.dimension = dimension;
        this.symbol = symbol;
        this.size = size;
        this.zero = zero;
        this.otherNames = otherNames;
    }

    /** The unit that people write so, in any letter case: "C", "degC", "℃", "kelvin", "mm Hg" or "psia". */
    public static Optional<PhysicalUnit> named(String text) {
        return Optional.ofNullable(BY_KEY.get(key(text)))
                .filter(unit -> mistakenFor(text).isEmpty());
    }

    /** The unit that differs from the text by a factor of 10⁹ and a capital letter: MPa for mPa, and mbar for Mbar. */
    public static Optional<PhysicalUnit> mistakenFor(String text) {
        return OTHER_PREFIX.matcher(IGNORED.matcher(text).replaceAll("")).matches()
                ? Optional.ofNullable(BY_KEY.get(key(text)))
                : Optional.empty();
    }

    /** As {@link #named(String)}, among the units of one dimension. */
    public static Optional<PhysicalUnit> named(String text, Dimension dimension) {
        return named(text).filter(unit -> unit.dimension == dimension);
    }

    public Dimension dimension() {
        return dimension;
    }

    public String symbol() {
        return symbol;
    }

    /** In K or Pa. It converts a difference, which no zero point shifts. */
    public double size() {
        return size;
    }

    /** A value in this unit, in K or Pa. */
    public double toSi(double value) {
        return (value + zero) * size;
    }

    /** A value in K or Pa, in this unit. */
    public double fromSi(double si) {
        return si / size - zero;
    }

    private static String key(String text) {
        String flat = Normalizer.normalize(text, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
        return DEGREES.matcher(IGNORED.matcher(flat).replaceAll("")).replaceFirst("");
    }
}
