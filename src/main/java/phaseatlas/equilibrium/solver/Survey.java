package phaseatlas.equilibrium.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import phaseatlas.equilibrium.LineEnd;
import phaseatlas.fluid.Mixture;
import phaseatlas.numerics.Curve;

/** Everything the solver finds out about one mixture, in its own coordinates. */
public final class Survey {
    /** In ζ. The largest is a tenth of the accuracy of the lines on the map. */
    private static final double[] SHIFTS = {0, 1e-6, -1e-6, 1e-5, -1e-5, 1e-4, -1e-4};

    /** The part of the usual step. */
    private static final double CAREFUL = 0.3;

    private final Blend blend;
    private final CriticalConditions conditions;
    private final Curve curve;
    private final CriticalLines criticalLines;
    private final Examiner examiner;
    private final List<Piece> pieces = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private @Nullable Coexistences coexistences;

    /** The lines along which phases coexist. A homologue has only the vapour pressures. */
    public record Coexistences(List<Saturation> saturations, ThreePhaseLines threePhase, Azeotropes azeotropes) {}

    /** Traces the critical lines and cuts them at their end points. */
    public Survey(Mixture mixture) {
        this(mixture, 1);
    }

    /**
     * A survey with its coexistence lines. One that leaves a line unfinished is repeated with shorter steps, and then
     * a hair's breadth to either side, since lines have no tangent where a mixture lies exactly on a boundary.
     */
    public static Survey thorough(Mixture mixture) {
        Survey first = new Survey(mixture);
        if (first.finished()) {
            return first;
        }
        return Arrays.stream(SHIFTS)
                .filter(shift -> Math.abs(mixture.zeta() + shift) < 1)
                .mapToObj(shift -> new Survey(mixture.withZeta(mixture.zeta() + shift), CAREFUL))
                .filter(Survey::finished)
                .findFirst()
                .orElse(first);
    }

    private boolean finished() {
        if (!blend.polydisperse()) {
            coexistences();
        }
        return warnings.isEmpty();
    }

    private Survey(Mixture mixture, double pace) {
        blend = new Blend(mixture);
        conditions = new CriticalConditions(blend);
        curve = new Curve(conditions);
        criticalLines = new CriticalLines(blend, conditions, curve, pace);
        examiner = new Examiner(blend, conditions);
        cut(criticalLines.trace());
    }

    /** Adds the pieces of these lines, and returns their end points. */
    private List<CriticalEnd> cut(List<Branch> branches) {
        List<CriticalEnd> ends = new ArrayList<>();
        for (Branch branch : branches) {
            for (Piece piece : new StabilityCutter(curve, examiner).cut(branch)) {
                pieces.add(piece);
                ends.addAll(piece.ends());
                if (piece.touches(LineEnd.UNFINISHED)) {
                    List<CriticalPoint> points = piece.points();
                    int index = piece.from() == LineEnd.UNFINISHED ? 0 : points.size() - 1;
                    warnings.add(unfinished(
                            "A critical line",
                            points.isEmpty() ? 0 : points.get(index).node().z(0)));
                }
            }
        }
        return ends;
    }

    public Blend blend() {
        return blend;
    }

    public CriticalConditions conditions() {
        return conditions;
    }

    /** The curve of {@link #conditions}. */
    public Curve curve() {
        return curve;
    }

    /** In the order in which they follow each other along each line. */
    public List<Piece> pieces() {
        return pieces;
    }

    /** The coordinates of C1 or C2. A very broad homologue has no critical point. */
    public double @Nullable [] pure(LineEnd end) {
        return criticalLines.pure(end);
    }

    /** The lines that could not be finished so far. */
    public List<String> warnings() {
        return warnings;
    }

    /** Traces the coexistence lines, once. They may lead to further critical lines, which join the pieces. */
    public Coexistences coexistences() {
        if (coexistences == null) {
            List<Saturation> saturations = List.of(new Saturation(blend, 1), new Saturation(blend, 2));
            for (Saturation saturation : saturations) {
                if (!saturation.finished()) {
                    List<Saturation.Point> points = saturation.points();
                    warnings.add(unfinished(
                            "A vapour-pressure curve",
                            points.get(points.size() - 1).logT()));
                }
            }
            List<CriticalEnd> ends = new ArrayList<>();
            pieces.forEach(piece -> ends.addAll(piece.ends()));
            ThreePhaseLines threePhase = new ThreePhaseLines(
                    blend,
                    conditions,
                    blend.polydisperse() ? List.of() : ends,
                    saturations,
                    guess -> cut(criticalLines.through(guess)),
                    warnings);
            Azeotropes azeotropes = new Azeotropes(blend, conditions, curve, warnings);
            if (!blend.polydisperse()) {
                azeotropes.find(pieces, threePhase, saturations);
            }
            coexistences = new Coexistences(saturations, threePhase, azeotropes);
        }
        return coexistences;
    }

    static String unfinished(String line, double logT) {
        return String.format(Locale.ROOT, "%s could not be followed beyond T = %.5g.", line, Math.exp(logT));
    }
}
