package phaseatlas.io.table;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import phaseatlas.io.Names;

/**
 * What a whole heading says about a column of a molar-mass distribution.
 *
 * @param factor turns a mass into g/mol. It is NaN if the unit is unknown
 * @param explicitness the higher of two headings wins. At 1, the heading may as well mean something else
 */
record MassHeading(Meaning meaning, double factor, int explicitness) {
    static final int ASSIGNED = 100;

    private static final String MASS =
            "(?:slice)?(?:m|mi|mw|mwt|mm|molarmass(?:es)?|molmass|molecular(?:weight|mass|wt)s?|molweight|molwt|molmasse)(?:m|mw|mi)?";
    private static final String WEIGHT = "(?:w|wi|wt|wf|weight|mass|massen)";
    private static final String MOLE = "(?:mol|mole|moles|molar|number|n)";
    private static final String SHARE = "(?:fractions?|frac|percent(?:age)?|pct|%|%?molmol1?|k?gk?g1?)";
    private static final String CUMULATIVE = "cumulative|cumulated|cumul|cum|integral";
    private static final Pattern MASS_NAME = Pattern.compile("(log10|log|lg|ln)?(?:" + MASS + "|mass|i)(?:in)?");

    /** The first that matches the whole heading, less a unit that changes nothing. W, N and S stand for the above. */
    private static final List<Map.Entry<Pattern, MassHeading>> AMOUNTS = List.of(
            amount(Meaning.WEIGHT_PER_LOGARITHM, 4, "(?:dW%?d|d?W)(?:log10|log|lg|ln)mw?|mmd|differentialWS?"),
            amount(Meaning.WEIGHT_DENSITY, 4, "dWdmw?(?:molg1?)?"),
            amount(Meaning.MOLE_DENSITY, 4, "(?:d[nx]d(?:mw?|i)|numberdensity|f[mi])(?:molg1?)?"),
            amount(Meaning.WEIGHT, 3, "(?:[xzwf]i?|amount|fraction|content|%)?WS+(?:[wx]i?|%)?|%W|[xz]i?W|%?ww%?"),
            amount(Meaning.MOLES, 3, "(?:[xz]i?|amount|fraction|content|%)?NS+(?:[xz]i?|%)?|%N|[xz]i?molmol1?"),
            amount(Meaning.WEIGHT, 2, "(?:w|wi|wt|wf|weight)(?:m?g|kg|gg|kgkg)?|(?:mass|amount)(?:m?g|kg)"),
            amount(Meaning.MOLES, 2, "[xz]i?%?|m?moles?|mol|(?:n|ni|amount)m?mol"),
            amount(Meaning.MOLES, 2, "counts?|frequency|numberof(?:molecules|chains)"),
            amount(Meaning.MOLE_DENSITY, 1, "(?:f|density|pdf)(?:molg1?)?"),
            amount(Meaning.MOLES, 1, "n|ni|number|amount%?|S+"));

    /** The heading as the mass of a row, or as its amount; "n" may be either. */
    static List<MassHeading> of(Heading heading) {
        if (heading.isSkipped() || heading.text().length() > Heading.MAX_LENGTH) {
            return List.of();
        }
        PowerOfTen power = PowerOfTen.of(heading.text());
        String key = Names.key(power.rest()).replaceAll("[()\\[\\]/.,·^:]|normali[sz]ed", "");
        Optional<MassHeading> amount = amount(key);
        Optional<MassHeading> mass = mass(key, power).filter(found -> amount.isEmpty() || !Double.isNaN(found.factor));
        return Stream.concat(mass.stream(), amount.stream())
                .map(found -> heading.isAssigned() ? new MassHeading(found.meaning, found.factor, ASSIGNED) : found)
                .toList();
    }

    boolean isMass() {
        return meaning.compareTo(Meaning.CARBON_NUMBER) <= 0;
    }

    private static Optional<MassHeading> mass(String key, PowerOfTen power) {
        if (key.matches(
                "n|c|cn|nc|scn|c#|cno|carbons|carbon(?:number|no|atoms|#)n?|numberofcarbon(?:s|atoms)|cut|component")) {
            return Optional.of(new MassHeading(Meaning.CARBON_NUMBER, 1, key.matches("n|c|cut|component") ? 1 : 2));
        }
        Matcher parts = MASS_NAME.matcher(key);
        for (int end = 0; end <= key.length(); end++) {
            // The longest name comes first, so that the m of "molar mass" is not taken for all of it.
            if (parts.region(0, key.length() - end).matches()) {
                return withUnit(parts, key.substring(key.length() - end), power);
            }
        }
        return Optional.empty();
    }

    private static Optional<MassHeading> withUnit(Matcher parts, String unit, PowerOfTen power) {
        double size = unit.matches("|gmole?1?|kgkmol1?|da|daltons?|u|amu")
                ? 1
                : unit.matches("kgmole?1?|kda") ? 1000 : Double.NaN;
        if (Double.isNaN(size) && !unit.matches(".*(?:mol|da)1?")) {
            return Optional.empty();
        }
        String logarithm = Objects.requireNonNullElse(parts.group(1), "");
        return Optional.of(new MassHeading(
                logarithm.isEmpty() ? Meaning.MOLAR_MASS : logarithm.equals("ln") ? Meaning.LN_MASS : Meaning.LOG_MASS,
                power.exponent() == 0 || power.inUnit() ? size * Math.pow(10, power.exponent()) : Double.NaN,
                (logarithm.isEmpty() ? 5 : 3) + (unit.isEmpty() ? 0 : 1)));
    }

    private static Optional<MassHeading> amount(String key) {
        String rest = key.replaceFirst(CUMULATIVE, "");
        String plainKey = rest.equals("mass") && !key.equals(rest) ? "w" : rest;
        Optional<MassHeading> found = AMOUNTS.stream()
                .filter(entry -> entry.getKey().matcher(plainKey).matches())
                .map(Map.Entry::getValue)
                .findFirst();
        if (key.equals(rest)) {
            return found;
        }
        // Without its basis, a cumulative share may be of the weight or of the molecules.
        return found.filter(plain -> plain.explicitness > 1 && plain.meaning.compareTo(Meaning.WEIGHT) <= 0)
                .map(plain -> new MassHeading(Meaning.valueOf("CUMULATIVE_" + plain.meaning), 1, 2));
    }

    private static Map.Entry<Pattern, MassHeading> amount(Meaning meaning, int explicitness, String words) {
        String pattern = words.replace("W", WEIGHT).replace("N", MOLE).replace("S", SHARE);
        return Map.entry(Pattern.compile(pattern), new MassHeading(meaning, 1, explicitness));
    }
}
