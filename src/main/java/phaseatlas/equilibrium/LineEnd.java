package phaseatlas.equilibrium;

import phaseatlas.critical.Ending;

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
    UNFINISHED;

    static LineEnd of(Ending ending) {
        return switch (ending) {
            case C1 -> C1;
            case C2 -> C2;
            case CEP -> CEP;
            case INF -> INF;
            case T0 -> T0;
            case RANGE -> RANGE;
            case LIMIT -> LIMIT;
            case LOOP -> LOOP;
            case UNFINISHED -> UNFINISHED;
        };
    }
}
