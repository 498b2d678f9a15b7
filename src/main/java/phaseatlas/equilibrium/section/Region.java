package phaseatlas.equilibrium.section;

import java.util.List;

/**
 * A run of stable tie lines. In a binary's section it is one two-phase region, in order of rising T or p. Otherwise it
 * is one smooth stretch of the cloud curve. Its ends are critical points, pure fluids, azeotropes, three-phase states
 * or the edge of the range.
 *
 * @param openEnded whether it goes on beyond the temperatures or pressures in which it was followed
 */
public record Region(Kind kind, List<TieLine> tieLines, boolean openEnded) {
    /** Liquid and vapour, or two liquids. A region that changes smoothly from one to the other counts as LV. */
    public enum Kind {
        LV,
        LL
    }

    public Region {
        tieLines = List.copyOf(tieLines);
    }
}
