package phaseatlas.equilibrium;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import phaseatlas.coexistence.ThreePhaseLines;
import phaseatlas.critical.CriticalEnd;
import phaseatlas.critical.Ending;
import phaseatlas.critical.Piece;

/**
 * Names any set of critical lines as Bolz, Deiters, Peters and de Loos do (Pure Appl. Chem. 70 (1998) 2233). From each
 * pure critical point, the hotter first, it counts the pieces that three-phase lines join, and says where they lead:
 * to the other critical point (P), to unbounded pressure (C), to a three-phase line that runs on to 0 K (Z), or to a
 * four-phase point (Q). The letters l, n and u are the remaining pieces, with one, two or no end points.
 */
final class IupacName {
    private static final String OTHER_PURE = "ᴾ";
    private static final String COMPRESSED = "ᶜ";
    private static final String ZERO = "ᶻ";

    /** Unicode has no raised Q that fonts know. */
    private static final String FOUR_PHASES = "^Q";

    private static final Pattern CHAIN = Pattern.compile("(\\d+)([ᴾᶜᶻ]|\\^Q)");
    private static final Map<String, String> TARGETS = Map.of(
            OTHER_PURE, "to the other one",
            COMPRESSED, "to unbounded pressure",
            ZERO, "to an end point",
            FOUR_PHASES, "to an end point whose three-phase line meets a fourth phase");

    private final List<Piece> left;
    private final ThreePhaseLines threePhase;
    private final BiFunction<Piece, Boolean, LineEnd> ends;

    private IupacName(List<Piece> counted, ThreePhaseLines threePhase, BiFunction<Piece, Boolean, LineEnd> ends) {
        left = new ArrayList<>(counted);
        this.threePhase = threePhase;
        this.ends = ends;
    }

    /** @param ends what a piece's first or last end stands for */
    static String of(
            List<Piece> counted,
            ThreePhaseLines threePhase,
            BiFunction<Piece, Boolean, LineEnd> ends,
            boolean secondIsHotter) {
        IupacName name = new IupacName(counted, threePhase, ends);
        String chains =
                name.from(secondIsHotter ? Ending.C2 : Ending.C1) + name.from(secondIsHotter ? Ending.C1 : Ending.C2);
        return chains
                + letters(name.left.stream()
                        .map(piece -> new PieceEnds(ends.apply(piece, true), ends.apply(piece, false))));
    }

    /** From the names of the pieces alone. As for a homologue, two lines that stop at end points are taken to be joined. */
    static String of(List<String> names) {
        List<PieceEnds> pieces = names.stream().map(PieceEnds::named).toList();
        List<PieceEnds> pure =
                pieces.stream().filter(piece -> !piece.detached()).toList();
        String chains = pure.contains(new PieceEnds(LineEnd.C1, LineEnd.C2))
                ? "1" + OTHER_PURE
                : pure.size() == 2 && pure.stream().noneMatch(piece -> piece.touches(LineEnd.INF))
                        ? "2" + OTHER_PURE
                        : pure.stream()
                                .map(piece -> "1" + (piece.touches(LineEnd.INF) ? COMPRESSED : ZERO))
                                .sorted()
                                .collect(Collectors.joining());
        return chains + letters(pieces.stream().filter(PieceEnds::detached));
    }

    /** What a name says, in sentences. */
    static String inWords(String name) {
        List<String> sentences = new ArrayList<>();
        Matcher chain = CHAIN.matcher(name);
        while (chain.find()) {
            String pieces =
                    chain.group(1).equals("1") ? "" : " in " + chain.group(1) + " pieces, joined by three-phase lines,";
            sentences.add((sentences.isEmpty()
                            ? "From one pure critical point a critical line runs"
                            : "From the other it runs")
                    + pieces + " " + TARGETS.get(chain.group(2)) + ".");
        }
        further(name, 'l', "from an end point to unbounded pressure", sentences);
        further(name, 'n', "from one end point to another", sentences);
        further(name, 'u', "down from unbounded pressure and back", sentences);
        return String.join(" ", sentences);
    }

    private static void further(String name, char letter, String course, List<String> sentences) {
        long count = name.chars().filter(each -> each == letter).count();
        if (count > 0) {
            sentences.add((count == 1 ? "A further line runs " : count + " further lines run ") + course + ".");
        }
    }

    private static String letters(Stream<PieceEnds> detached) {
        return detached.map(piece -> !piece.touches(LineEnd.INF) ? "n" : piece.first() == piece.second() ? "u" : "l")
                .sorted()
                .collect(Collectors.joining());
    }

    private String from(Ending pure) {
        return left.stream()
                .filter(piece -> piece.touches(pure))
                .findFirst()
                .map(piece -> onward(piece, piece.from() == pure, 1))
                .orElse("");
    }

    private String onward(Piece piece, boolean forwards, int count) {
        left.remove(piece);
        LineEnd end = ends.apply(piece, !forwards);
        if (end != LineEnd.CEP || (forwards ? piece.to() : piece.from()) != Ending.CEP) {
            return count
                    + (end == LineEnd.C1 || end == LineEnd.C2 ? OTHER_PURE : end == LineEnd.INF ? COMPRESSED : ZERO);
        }
        CriticalEnd point = piece.ends().get(forwards ? piece.ends().size() - 1 : 0);
        Optional<ThreePhaseLines.Line> line = threePhase.lines().stream()
                .filter(each -> point.equals(each.from()) || point.equals(each.to()))
                .findFirst();
        Optional<CriticalEnd> partner = line.map(each -> point.equals(each.from()) ? each.to() : each.from());
        for (Piece next : left) {
            if (partner.isPresent() && next.ends().contains(partner.get())) {
                return onward(
                        next, next.from() == Ending.CEP && next.ends().get(0).equals(partner.get()), count + 1);
            }
        }
        return count + (line.filter(threePhase::meetsAFourthPhase).isPresent() ? FOUR_PHASES : ZERO);
    }
}
