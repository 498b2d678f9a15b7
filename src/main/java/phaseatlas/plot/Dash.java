package phaseatlas.plot;

import java.awt.BasicStroke;
import java.util.List;
import java.util.stream.IntStream;

/** A line pattern, so that curves differ without colour too. */
public enum Dash {
    SOLID,
    DASHED(4.5f, 3.5f),
    DOTTED(0.2f, 2.6f),
    DASH_DOT(6, 2.8f, 0.2f, 2.8f),
    LONG(9, 3.5f),
    DASH_DOT_DOT(6, 2.6f, 0.2f, 2.6f, 0.2f, 2.6f),
    SHORT(2, 2.8f),
    LONG_SHORT(7, 3, 2, 3),
    DASH_DASH_DOT(4, 2.8f, 4, 2.8f, 0.2f, 2.8f),
    PAIRED_DOTS(0.2f, 2, 0.2f, 5);

    @SuppressWarnings("ImmutableEnumChecker") // Never written to and never handed out.
    private final float[] pattern;

    Dash(float... pattern) {
        this.pattern = pattern;
    }

    /** The pattern of the n-th of several like curves. */
    public static Dash series(int index) {
        return values()[index % values().length];
    }

    /** The lengths of its dashes and gaps in turn, in line widths. None for a solid line. */
    public List<Double> lengths() {
        return IntStream.range(0, pattern.length)
                .mapToObj(i -> (double) pattern[i])
                .toList();
    }

    BasicStroke stroke(double width, double patternUnit) {
        float[] scaled = pattern.clone();
        for (int i = 0; i < scaled.length; i++) {
            scaled[i] *= (float) patternUnit;
        }
        return new BasicStroke(
                (float) width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND, 1, this == SOLID ? null : scaled, 0);
    }
}
