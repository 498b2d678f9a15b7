package phaseatlas.io.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import phaseatlas.fluid.Substance;
import phaseatlas.io.TableUnit;

/** The words of headings of measured points. From the left the longest is taken, as x, CO2 and liq from "xCO2_liq". */
final class HeadingWords {
    /** What a word says, after the headings that it fits: of T, of p, of a partial pressure q, and of a fraction x. */
    enum Sense {
        TEMPERATURE("T", "t θ temp temperature temperatur temperatura boilingtemperatureatpressurep"),
        PRESSURE("pq", "p press pres pressure druck pression presion"),
        X("x", "x"),
        Y("x", "y"),
        Z("Tpx", "z overall feed global"),
        W("x", "w ω"),
        FRACTION("x", "fraction frac fractions composition solubility"),
        MOLAR("x", "mol mole molar moles molmol molmol1 molemole"),
        BY_MASS("x", "mass weight wt gg gg1 kgkg kgkg1"),
        PER_CENT("x", "% percent pct"),
        LIQUID("Tpx", "l liq liquid"),
        VAPOUR("Tpx", "v g vap vapor vapour gas '''"),
        FIRST_LIQUID("Tpx", "i ' alpha α lower bottom aq aqueous"),
        SECOND_LIQUID("Tpx", "ii '' beta β upper top org organic"),
        /** Either the number of a liquid, or a liquid and the number of a component. */
        NUMBERED_LIQUID("Tpx", "l1 l2 liq1 liq2 liquid1 liquid2 phase1 phase2 liquidmixture1 liquidmixture2"),
        NUMBER("qx", "0 1 2 3 firstcomponent secondcomponent"),
        /** Critical, or degrees Celsius. */
        C("Tpx", "c"),
        /** This and the next three name kinds of point. */
        CRITICAL("Tpx", "cr crit critical"),
        BUBBLE("Tpx", "b bp bub bubble"),
        DEW("Tpx", "d dp dew"),
        LIQUID_LIQUID("Tpx", "cloud"),
        GAUGE("p", "gauge gage rel relative overpressure überdruck"),
        PARTIAL("q", "partial"),
        SATURATED("Tpx", "sat saturation sublimation"),
        MEASURED("Tpqx", "exp expt exptl experiment experimental meas measured obs observed lit data"),
        DERIVED(
                "",
                "calc calcd cal calculated model pred predicted fit fitted sim simulated eos pr srk pcsaft nrtl uniquac"
                        + " unifac u uc ur unc uncertainty uncertainties err error sd std stdev dev deviation sigma σ δ ∆ delta"
                        + " diff residual ± reduced"),
        /** Would change the numbers in a way that the reader does not undo. */
        FOREIGN("", "moll molkg ln log lg"),
        FILLER(
                "Tpqx",
                "of in the or at a phase point comp component value values total tot abs absolute eq equilibrium boiling"
                        + " mixture mix system cell out mean average avg 90 its90 68 ipts68"),
        UNIT("Tpq", ""),
        SUBSTANCE("qx", "");

        final String fits;
        private final String words;

        Sense(String fits, String words) {
            this.fits = fits;
            this.words = words;
        }
    }

    /** A unit or a name as it was written, and any other word as the table has it. */
    record Word(Sense sense, String text) {}

    private static final int LONGEST = 40;
    private static final Pattern GAP = Pattern.compile("[^\\p{L}\\d%'°±∆]");
    private static final Map<String, Sense> SENSES = new HashMap<>();

    static {
        for (Sense sense : Sense.values()) {
            Pattern.compile(" ").splitAsStream(sense.words).forEach(word -> SENSES.put(word, sense));
        }
    }

    private HeadingWords() {}

    /** The words, or nothing if any part of the heading is unknown. The text must be {@link Typesetting#plain}. */
    static Optional<List<Word>> of(String text, List<Substance> pair) {
        List<Word> words = new ArrayList<>();
        String gaps = GAP.matcher(text).replaceAll(" ");
        for (int start = 0, end; start < text.length(); start = end) {
            boolean afterSymbol =
                    joins(text, start) && words.get(words.size() - 1).text.length() < 3;
            Word word = null;
            for (end = Math.min(text.length(), start + LONGEST) + 1; word == null && --end > start; ) {
                boolean edged = gaps.charAt(start) != ' ' && gaps.charAt(end - 1) != ' ';
                word = edged ? word(text, start, end, afterSymbol, pair) : null;
            }
            if (word != null) {
                words.add(word);
            } else if (gaps.charAt(end++) != ' ') {
                return Optional.empty();
            }
        }
        return Optional.of(words);
    }

    /** The words that stand alone, whatever else the heading holds. Any that is unknown counts as a filler. */
    static List<Word> loose(String text) {
        return Pattern.compile("[^\\p{L}%±∆]+|(?<=[δσ])")
                .splitAsStream(text.toLowerCase(Locale.ROOT))
                .filter(word -> !word.isEmpty())
                .map(word -> new Word(SENSES.getOrDefault(word, Sense.FILLER), word))
                .toList();
    }

    private static @Nullable Word word(String text, int start, int end, boolean afterSymbol, List<Substance> pair) {
        String piece = text.substring(start, end);
        String key = GAP.matcher(piece).replaceAll("").toLowerCase(Locale.ROOT);
        Sense sense = SENSES.get(key);
        // A word may run on into the next, as in Tc or molefraction. A short unit or name may not: Pabs has no Pa.
        boolean runsOn = joins(text, end);
        boolean tooShort = key.length() < 3 && (sense == null || (afterSymbol && sense != Sense.C));
        if (runsOn && (tooShort || !piece.chars().allMatch(Character::isLetter))) {
            return null;
        } else if (sense != null) {
            // Neither xy nor dT is two words.
            return afterSymbol && key.length() == 1 && sense.compareTo(Sense.W) <= 0 ? null : new Word(sense, key);
        }
        String written = piece + (piece.contains("(") && !piece.contains(")") ? ")" : "");
        // Tr, T_r and Tf are no temperatures in °R and °F.
        if (TableUnit.named(written).isPresent()
                && !(key.matches("[rf]") && (afterSymbol || (key.equals("r") && !text.matches(".*[(\\[/,].*"))))) {
            return new Word(Sense.UNIT, written);
        }
        // Unless the pair has methane or ethane, xc1 is the critical x1.
        boolean named = key.matches("c[12]") ? NamedPair.isOf(written, pair) : NamedPair.isKnown(written, pair);
        return named ? new Word(Sense.SUBSTANCE, written) : null;
    }

    /** Whether a run of letters, or of digits, goes on across that place. */
    private static boolean joins(String text, int index) {
        return index > 0
                && index < text.length()
                && text.substring(index - 1, index + 1).matches("\\p{L}{2}|\\d{2}");
    }
}
