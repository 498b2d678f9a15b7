package phaseatlas.critical;

/** What stops a critical line, or a piece of one. The constants mean what those of a diagram's {@code LineEnd} do. */
public enum Ending {
    C1,
    C2,
    CEP,
    INF,
    T0,
    RANGE,
    LIMIT,
    LOOP,
    UNFINISHED
}
