package phaseatlas.coexistence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import phaseatlas.critical.Branch;
import phaseatlas.critical.CriticalConditions;
import phaseatlas.critical.CriticalEnd;
import phaseatlas.critical.CriticalLines;
import phaseatlas.critical.CriticalPoint;
import phaseatlas.critical.CriticalStability;
import phaseatlas.critical.Ending;
import phaseatlas.critical.Piece;
import phaseatlas.critical.StabilityCutter;
import phaseatlas.fluid.Mixture;
import phaseatlas.numerics.ImplicitCurve;
import phaseatlas.thermo.ReducedMixture;
import phaseatlas.thermo.Saturation;

/** Everything the solver finds out about one mixture, in its own coordinates. */
public final class TracedDiagram {
    /** In ζ. The largest is a tenth of the accuracy of the lines on the map. */
    private static final double[] SHIFTS = {0, 1e-6, -1e-6, 1e-5, -1e-5, 1e-4, -1e-4};

    /** The part of the usual step. */
    private static final double CAREFUL = 0.3;

    private final ReducedMixture reduced;
    private final CriticalConditions conditions;
    private final ImplicitCurve curve;
    private final CriticalLines criticalLines;
    private final CriticalStability stability;
    private final List<Piece> pieces = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private @Nullable Coexistences coexistences;
    private boolean broken;

    /** The lines along which phases coexist. A homologue has only the vapour pressures. */
    public record Coexistences(List<Saturation> saturations, ThreePhaseLines threePhase, Azeotropes azeotropes) {}

    /** Traces the critical lines and cuts them at their end points. */
    public TracedDiagram(Mixture mixture) {
        this(mixture, 1);
    }

    /**
     * A diagram with its coexistence lines. One that leaves a line unfinished is repeated with shorter steps, and then
     * a hair's breadth to either side, since lines have no tangent where a mixture lies exactly on a boundary.
     */
    public static TracedDiagram thorough(Mixture mixture) {
        TracedDiagram first = new TracedDiagram(mixture);
        if (first.finished()) {
            return first;
        }
        // A failure that is the same at the furthest shift has another cause, and every further try would repeat it.
        double furthest = Math.copySign(SHIFTS[SHIFTS.length - 1], -mixture.zeta());
        boolean persists = new TracedDiagram(mixture.withZeta(mixture.zeta() + furthest))
                .failures()
                .equals(first.failures());
        return Arrays.stream(SHIFTS)
                .limit(persists ? 1 : SHIFTS.length)
                .filter(shift -> Math.abs(mixture.zeta() + shift) < 1)
                .mapToObj(shift -> new TracedDiagram(mixture.withZeta(mixture.zeta() + shift), CAREFUL))
                .filter(TracedDiagram::finished)
                .findFirst()
                .orElse(first);
    }

    /** What could not be finished, without where. */
    private List<String> failures() {
        finished();
        return warnings.stream()
                .map(warning -> warning.replaceFirst(" = .*", ""))
                .toList();
    }

    private boolean finished() {
        if (!reduced.polydisperse()) {
            coexistences();
        }
        return warnings.isEmpty();
    }

    private TracedDiagram(Mixture mixture, double pace) {
        reduced = new ReducedMixture(mixture);
        conditions = new CriticalConditions(reduced);
        curve = new ImplicitCurve(conditions);
        criticalLines = new CriticalLines(reduced, conditions, curve, pace);
        stability = new CriticalStability(reduced, conditions);
        cut(criticalLines.trace());
        for (Ending end : List.of(Ending.C1, Ending.C2)) {
            // A pure critical point is stable, so only rounding can make its line start otherwise.
            if (!reduced.polydisperse()
                    && !reduced.truncated()
                    && !broken
                    && pieces.stream().noneMatch(piece -> piece.stable() && piece.touches(end))) {
                broken = true;
                warnings.add("The critical line from " + end + " is lost to rounding.");
            }
        }
        for (double[] z : criticalLines.unexplained()) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "A critical line must begin at T = %.5g, but could not be found.",
                    Math.exp(z[CriticalConditions.LOG_T])));
        }
    }

    /** Scans the spinodal so many times as finely in both directions, and returns the pieces that this adds. */
    public List<Piece> searchAgain(int fineness) {
        int known = pieces.size();
        cut(criticalLines.searchAgain(fineness));
        return List.copyOf(pieces.subList(known, pieces.size()));
    }

    /** Adds the pieces of these lines, and returns their end points. */
    private List<CriticalEnd> cut(List<Branch> branches) {
        List<CriticalEnd> ends = new ArrayList<>();
        for (Branch branch : branches) {
            for (Piece piece : new StabilityCutter(curve, stability).cut(branch)) {
                pieces.add(piece);
                ends.addAll(piece.ends());
                if (piece.touches(Ending.UNFINISHED)) {
                    broken = true;
                    List<CriticalPoint> points = piece.points();
                    int index = piece.from() == Ending.UNFINISHED ? 0 : points.size() - 1;
                    warnings.add(unfinished(
                            "A critical line",
                            points.isEmpty() ? 0 : points.get(index).node().z(CriticalConditions.LOG_T)));
                }
            }
        }

        return ends;
    }

    /** Whether a critical line is unfinished, so that the type is not known. */
    public boolean broken() {
        return broken;
    }

    public ReducedMixture reduced() {
        return reduced;
    }

    public CriticalConditions conditions() {
        return conditions;
    }

    /** The curve of {@link #conditions}. */
    public ImplicitCurve curve() {
        return curve;
    }

    /** In the order in which they follow each other along each line. */
    public List<Piece> pieces() {
        return pieces;
    }

    /** The coordinates of C1 or C2. A very broad homologue has no critical point. */
    public double @Nullable [] pure(Ending end) {
        return criticalLines.pure(end);
    }

    /** The lines that could not be finished so far, and the first test of stability that was left in doubt. */
    public List<String> warnings() {
        List<String> doubts = new ArrayList<>(stability.warnings());
        if (coexistences != null) {
            doubts.addAll(coexistences.threePhase.stabilityWarnings());
            doubts.addAll(coexistences.azeotropes.stabilityWarnings());
        }
        return Stream.concat(warnings.stream(), doubts.stream().limit(1)).toList();
    }

    /** Traces the coexistence lines, once. They may lead to further critical lines, which join the pieces. */
    public Coexistences coexistences() {
        if (coexistences == null) {
            List<Saturation> saturations = List.of(new Saturation(reduced, 1), new Saturation(reduced, 2));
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
                    reduced,
                    conditions,
                    reduced.polydisperse() ? List.of() : ends,
                    saturations,
                    guess -> cut(criticalLines.through(guess)),
                    warnings);
            Azeotropes azeotropes = new Azeotropes(reduced, conditions, curve, warnings);
            if (!reduced.polydisperse()) {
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
