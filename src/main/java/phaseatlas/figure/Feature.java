package phaseatlas.figure;

/** What can be switched on in a {@link View}. All are off at first. */
public enum Feature {
    LOG_PRESSURE,
    METASTABLE,
    UNSTABLE,
    /** An inset of the p–T plot around C1. */
    MAGNIFIER,
    SPINODAL,
    /** Axes carry the mole fraction of component 1. */
    X1,
    /** The section without the names of its areas. */
    NO_AREA_NAMES,
    /** The isopleth is a feed: its crossings of the section are solved, and with {@link Inputs#LEVEL} its phases. */
    FLASH,
    /** The map has M̄ and variance for its axes. */
    SERIES_AXES,
    /** The lines of the equal-sized binary, faintly behind the map's own. */
    BINARY_GHOST,
    /** The map without tints and type labels. */
    NO_REGIONS,
    /** The map without the marker, for a figure of a whole family. */
    NO_MARKER,
    /** Every line of a real pair's map, and not only those across which the type changes. */
    ALL_LINES
}
