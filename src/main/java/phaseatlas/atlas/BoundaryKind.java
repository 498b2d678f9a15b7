package phaseatlas.atlas;

/** The lines of the map. */
public enum BoundaryKind {
    TCP(
            "TCP",
            "Tricritical",
            "Three phases become identical, and a short three-phase line appears or vanishes: I–V, II–IV, VI–VII or II–III."),
    DCEP(
            "DCEP",
            "Double critical end point",
            "A critical line touches a three-phase line, and two end points appear or vanish: III–IV, V–VII or I–VI."),
    CPSP(
            "CPSP",
            "Critical pressure step",
            "The critical line has a level step, which opens into a pressure minimum and maximum: the suffix m."),
    DCPM(
            "dCPM",
            "Degenerated pressure maximum",
            "A pressure maximum of the critical line reaches T = 0, which closes the closed-loop region from above."),
    ZERO_KELVIN(
            "zeroKelvin", "Zero-kelvin", "A liquid–liquid end point rises from T = 0, or past t-min: I–II or V–IV."),
    AZEOTROPIC("azeotropic", "Azeotropic", "An azeotrope enters at a pure component: the suffix A."),
    HETEROAZEOTROPIC(
            "heteroazeotropic",
            "Heteroazeotropic",
            "The azeotrope meets the end of the three-phase line, so that only a heteroazeotrope is left: A and H."),
    SHIELD("shield", "Shield", "A critical phase coexists with two others, so a four-phase point appears or vanishes."),
    HIGH_PRESSURE(
            "highPressure",
            "High-pressure demixing",
            "A critical line comes below the highest pressure that counts for the type: 100 times the higher p_c, or 200 MPa in PC-SAFT."),
    PRESSURE_EXTREMUM(
            "pressureExtremum",
            "Pressure extremum",
            "A pressure minimum or maximum leaves the stable line through one of its ends: the suffix m."),
    TYPE_CHANGE("typeChange", "Other change of type", "The stable critical lines connect differently on either side."),
    GEOMETRIC_MEAN(
            "geometricMean",
            "Geometric mean",
            "Nothing changes here: unlike molecules attract by the geometric mean, k_d = 0."),
    LOWER_END_POINT(
            "lowerEndPoint",
            "Lower end point at t-min",
            "The lower end point of a detached critical line warms past t-min, and so that line starts to count for the type."),
    CLOSE_PACKING(
            "closePacking",
            "Parting at close packing",
            "A critical line turns at infinite pressure, so two branches that run to unbounded pressure appear or vanish."),
    DOUBLE_POINT(
            "doublePoint",
            "Mathematical double point",
            "Two stable critical lines cross, and exchange their branches."),
    PRESSURE_LIMIT(
            "pressureLimit",
            "Sorting by size",
            "An end point at which the homologue sorts itself by size passes 1000 times the higher p_c, and so counts as unbounded."),
    NEAR_ZERO_KELVIN(
            "nearZeroKelvin",
            "Change next to 0 K",
            "The critical lines differ only far below the critical temperatures, where rounding or overflow begins to hide them."),
    RANGE_LIMIT(
            "rangeLimit",
            "Edge of the model's range",
            "A critical line, or the phase that ends it, meets the edge of the range in which the model holds or can be computed."),
    THREE_PHASE_EXCHANGE(
            "threePhaseExchange",
            "Exchange of three-phase lines",
            "The critical lines stay as they are, but the three-phase lines join their end points differently: IV–IV*.");

    private final String id;
    private final String title;
    private final String meaning;

    BoundaryKind(String id, String title, String meaning) {
        this.id = id;
        this.title = title;
        this.meaning = meaning;
    }

    /** The name in JSON. */
    public String id() {
        return id;
    }

    public String title() {
        return title;
    }

    /** What changes across the line, in one sentence. */
    public String meaning() {
        return meaning;
    }
}
