package phaseatlas.equilibrium;

/** How a piece of critical line ends. */
public enum LineEnd {
    /** The critical point of component 1. */
    C1,
    /** The critical point of component 2. */
    C2,
    /** A critical end point. */
    CEP,
    /** Unbounded pressure. */
    INF,
    /** Absolute zero, which a stable piece reaches only on the zero-kelvin boundary. */
    T0,
    /** The edge of the range in which the model or the mixture is defined. */
    RANGE,
    /** The limit of local stability. Only a piece that is not stable ends so. */
    LIMIT,
    /** None: the piece closes on itself. */
    LOOP,
    /** The solver could not go on. The diagram then carries a warning. */
    UNFINISHED
}
