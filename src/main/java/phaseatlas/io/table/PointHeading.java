package phaseatlas.io.table;

import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import phaseatlas.data.Measurement.Kind;
import phaseatlas.fluid.Substance;
import phaseatlas.io.Names;
import phaseatlas.io.TableUnit;
import phaseatlas.io.table.HeadingWords.Sense;
import phaseatlas.io.table.HeadingWords.Word;
import phaseatlas.units.Dimension;
import phaseatlas.units.PhysicalUnit;

/** What a whole heading says about a column of measured points. */
final class PointHeading {
    private static final String COMPONENT = "(?:comp|component|compound|substance|species|fluid|molecule|cmp|name|cas)";
    private static final String NUMBERED = COMPONENT + "\\.?(?:name|id|no\\.?)?#?\\(?[%s]\\)?(?:name)?|%s" + COMPONENT;

    /** What a column gives. One of text is known by its whole heading. */
    enum Role {
        TEMPERATURE("temperature", "T/K", ""),
        PRESSURE("pressure", "p/bar", ""),
        PARTIAL("partial pressure", "p1/bar", ""),
        LIQUID("composition", "x1", ""),
        SECOND_LIQUID("second liquid's composition", "x1 II", ""),
        VAPOUR("vapour's composition", "y1", ""),
        OVERALL("overall composition", "z1", ""),
        KIND("kind of point", "", "kind|(?:point|transition)?type|phase|(?:phase)?transition"),
        COMPONENT_1("name of component 1", "", "solute|" + NUMBERED.formatted("1a", "first")),
        COMPONENT_2("name of component 2", "", "solvent|" + NUMBERED.formatted("2b", "second")),
        COMPONENT_3("name of component 3", "", NUMBERED.formatted("3c", "third")),
        MIXTURE("names of the components", "", "mixture|system|pair|binary|components|substances");

        final String noun;
        final String example;
        private final String headings;

        Role(String noun, String example, String headings) {
            this.noun = noun;
            this.example = example;
            this.headings = headings;
        }

        boolean isNumber() {
            return headings.isEmpty();
        }

        boolean isFraction() {
            return isNumber() && dimension().isEmpty();
        }

        Optional<Dimension> dimension() {
            return Optional.of(this == TEMPERATURE ? Dimension.TEMPERATURE : Dimension.PRESSURE)
                    .filter(any -> compareTo(PARTIAL) <= 0);
        }
    }

    /** Whose fraction or partial pressure a column gives: by the number in its heading or -1, and by its name or "". */
    record Owner(int number, String name) {
        static final Owner UNSAID = new Owner(-1, "");
    }

    private static final Pattern NAMES_QUANTITY = Pattern.compile("(?i)temperature|pressure|fraction");
    private static final String C_AS_UNIT = "(?i).*(?:[(\\[/,]|\\sin\\s)\\W*c\\b.*";

    /** The C of T_C or temp_c is rather Celsius, and that of Tc or T_c critical. */
    private static final String C_AS_UNIT_OR_SUFFIX = ".*[_. -]C|t.*[_. -]c|(?i:temp.*c)|" + C_AS_UNIT;

    final Role role;

    /** False if it starts as the role's heading does but more follows, or if it is derived. */
    final boolean clear;

    final Owner owner;
    final Optional<PhysicalUnit> unit;

    /** Turns the column's numbers into its unit, or into fractions of 1. */
    final double factor;

    /** Of point, where the heading tells, as "Tc" and "p bubble" do. */
    final Optional<Kind> kind;

    private final List<Word> words;
    private final Set<Sense> senses = EnumSet.noneOf(Sense.class);

    private PointHeading(Role guess, List<Word> words, boolean complete, PowerOfTen power, boolean suffixIsCelsius) {
        this.words = words;
        words.forEach(word -> senses.add(word.sense()));
        List<TableUnit> units = units(words).distinct().toList();
        if (units.stream().anyMatch(TableUnit::gauge)) {
            senses.add(Sense.GAUGE);
        }
        long cs = texts(Sense.C).count();
        boolean asUnit = power.rest().matches(suffixIsCelsius ? C_AS_UNIT_OR_SUFFIX : C_AS_UNIT);
        boolean celsius = guess == Role.TEMPERATURE && units.isEmpty() && cs > (asUnit || has(Sense.CRITICAL) ? 0 : 1);
        unit = celsius
                ? Optional.of(PhysicalUnit.CELSIUS)
                : units.stream().map(TableUnit::unit).findFirst();
        if (cs > (celsius ? 1 : 0)) {
            senses.add(Sense.CRITICAL);
        }
        kind = EnumSet.range(Sense.CRITICAL, Sense.LIQUID_LIQUID).stream()
                .filter(senses::contains)
                .map(sense -> Kind.valueOf(sense.name()))
                .findFirst();
        List<String> names = texts(Sense.SUBSTANCE).toList();
        List<Integer> numbers = texts(Sense.NUMBER).map(PointHeading::number).toList();
        String liquid = texts(Sense.NUMBERED_LIQUID).findFirst().orElse("");
        boolean ofComponent =
                guess.isFraction() && names.isEmpty() && numbers.isEmpty() && liquid.matches("l[iqud]*\\d");
        int number = ofComponent ? number(liquid) : numbers.isEmpty() ? -1 : numbers.get(0);
        owner = new Owner(number, names.isEmpty() || (names.size() > 1 && number > 0) ? "" : names.get(0));
        boolean owned = !owner.equals(Owner.UNSAID);
        role = guess == Role.PRESSURE && (owned || has(Sense.PARTIAL))
                ? Role.PARTIAL
                : guess.isFraction() && !ofComponent && liquid.endsWith("2") ? Role.SECOND_LIQUID : guess;
        // A fraction is scaled only ever to make its numbers larger, however the heading puts it.
        factor = Math.pow(10, role.isFraction() ? -Math.abs(power.exponent()) : power.exponent())
                * (has(Sense.PER_CENT) ? 0.01 : 1);
        String letter = role.isFraction() ? "x" : role == Role.PARTIAL ? "q" : role == Role.PRESSURE ? "p" : "T";
        // A second number can only be the unit 1, and the g of p_g stands for gas or for gauge.
        clear = complete
                && senses.stream().allMatch(sense -> sense.fits.contains(letter))
                && !(has(Sense.BY_MASS) && has(Sense.MOLAR))
                && !(has(Sense.Y) && has(Sense.LIQUID))
                && numbers.stream().skip(1).allMatch(other -> other == 1)
                && (role != Role.PARTIAL || (owned && number != 0))
                && (role.isFraction()
                        || (texts(Sense.VAPOUR).noneMatch("g"::equals) && (factor == 1 || power.inUnit())))
                && units.size() < 2
                && (unit.isEmpty() || unit.map(PhysicalUnit::dimension).equals(role.dimension()));
    }

    /** Empty if the heading is about something else altogether. */
    static Optional<PointHeading> of(Heading heading, List<Substance> pair, boolean suffixIsCelsius) {
        if (heading.isSkipped() || heading.text().length() > Heading.MAX_LENGTH) {
            return Optional.empty();
        }
        PowerOfTen power = PowerOfTen.of(heading.text());
        String key = Names.key(power.rest());
        for (Role role : EnumSet.range(Role.KIND, Role.MIXTURE)) {
            if (key.matches(role.headings)) {
                return Optional.of(new PointHeading(role, List.of(), true, power, false));
            }
        }
        Optional<List<Word>> known = HeadingWords.of(power.rest(), pair);
        List<Word> words = known.orElseGet(() -> HeadingWords.loose(power.rest()));
        // Of a heading that is known in part only the first word tells, and any that names a phase.
        boolean whole = known.isPresent() || NAMES_QUANTITY.matcher(key).find();
        Set<Sense> telling = EnumSet.noneOf(Sense.class);
        for (Word word : words) {
            if (whole || telling.isEmpty() || word.sense() == Sense.VAPOUR || word.sense() == Sense.SECOND_LIQUID) {
                telling.add(word.sense());
            }
        }
        Optional<Role> role = role(telling).or(() -> known.flatMap(PointHeading::roleOfUnit));
        if (role.isEmpty() && telling.contains(Sense.SUBSTANCE) && !telling.contains(Sense.DERIVED)) {
            // A substance's name alone may well head its fraction, but does not say of which kind or phase.
            Role phase = telling.contains(Sense.VAPOUR) ? Role.VAPOUR : Role.LIQUID;
            return Optional.of(new PointHeading(phase, words, false, power, false));
        }
        return role.map(found -> new PointHeading(found, words, known.isPresent(), power, suffixIsCelsius));
    }

    boolean has(Sense... any) {
        return Stream.of(any).anyMatch(senses::contains);
    }

    boolean byMass() {
        return has(Sense.BY_MASS) || (has(Sense.W) && !has(Sense.MOLAR));
    }

    boolean isAbsolute() {
        return words.stream().anyMatch(word -> TableUnit.saysAbsolute(word.text()));
    }

    /** Whether it is a unit and no more, as "kPa". A "K" may also head the ratio y/x. */
    boolean isUnitAlone() {
        return role.dimension().isPresent() && !has(Sense.TEMPERATURE, Sense.PRESSURE);
    }

    /** The higher of two headings for one role wins. */
    int explicitness() {
        boolean said = role.isFraction() ? !owner.equals(Owner.UNSAID) : unit.isPresent() || role == Role.PARTIAL;
        return isUnitAlone() ? -1 : (has(Sense.MEASURED) ? 4 : 0) + (said ? 2 : 0) + (byMass() ? 0 : 1);
    }

    /** What a preview calls the column, which if it is of a component is of that one. */
    Meaning meaning(int component) {
        return role == Role.COMPONENT_3
                ? Meaning.MIXTURE
                : Meaning.valueOf(role.name() + (role.isFraction() || role == Role.PARTIAL ? "_" + component : ""));
    }

    /** One of its meaning's units, or empty. */
    String unitSymbol() {
        return role.isFraction()
                ? byMass() ? (factor == 0.01 ? "wt %" : "kg/kg") : factor == 0.01 ? "mol %" : "mol/mol"
                : unit.map(known -> new TableUnit(known, has(Sense.GAUGE)).symbol())
                        .orElse("");
    }

    private static Optional<Role> role(Set<Sense> senses) {
        boolean share =
                senses.contains(Sense.PER_CENT) && !Collections.disjoint(senses, Set.of(Sense.MOLAR, Sense.BY_MASS));
        if (senses.contains(Sense.TEMPERATURE) || senses.contains(Sense.PRESSURE)) {
            return Optional.of(senses.contains(Sense.TEMPERATURE) ? Role.TEMPERATURE : Role.PRESSURE);
        } else if (!share && Collections.disjoint(senses, EnumSet.range(Sense.X, Sense.FRACTION))) {
            return Optional.empty();
        } else if (senses.contains(Sense.Y) || senses.contains(Sense.VAPOUR)) {
            return Optional.of(Role.VAPOUR);
        }
        Role liquid = senses.contains(Sense.Z) ? Role.OVERALL : Role.LIQUID;
        return Optional.of(senses.contains(Sense.SECOND_LIQUID) ? Role.SECOND_LIQUID : liquid);
    }

    /** Of a heading that is one unit, and at most says that it is a gauge's. */
    private static Optional<Role> roleOfUnit(List<Word> words) {
        Set<Word> rest = new HashSet<>(words);
        rest.removeIf(word -> word.sense() == Sense.GAUGE);
        Optional<TableUnit> alone = units(words).findFirst().filter(any -> rest.size() == 1);
        return alone.map(unit -> Role.valueOf(unit.unit().dimension().name()));
    }

    private static Stream<TableUnit> units(List<Word> words) {
        return words.stream()
                .filter(word -> word.sense() == Sense.UNIT)
                .flatMap(word -> TableUnit.named(word.text()).stream());
    }

    private Stream<String> texts(Sense sense) {
        return words.stream().filter(word -> word.sense() == sense).map(Word::text);
    }

    private static int number(String word) {
        return word.startsWith("first") ? 1 : word.startsWith("second") ? 2 : word.charAt(word.length() - 1) - '0';
    }
}
