package phaseatlas.plot;

/** Something drawn in a plot. Names and labels are in the markup of {@link Markup}. */
public sealed interface Layer permits Curve, Markers, Area, Note, CornerNote, Rule, Signpost, Mesh {
    /** The entry in the legend, which layers may share and by which they are hidden. Empty for none. */
    String name();
}
