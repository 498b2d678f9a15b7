package phaseatlas.figure.pure;

/** The plots of pure fluids. */
public enum PurePanel {
    REPULSION(Topic.HARD_SPHERES, "Compressibility factor"),
    CONTACT(Topic.HARD_SPHERES, "Pair correlation at contact"),
    VIRIAL(Topic.HARD_SPHERES, "Virial coefficients"),
    COEXISTENCE(Topic.HARD_SPHERES, "Coexistence curves"),
    POTENTIAL(Topic.SPLIT, "Split of the potential"),
    PAIR_CORRELATION(Topic.SPLIT, "Short-range pair correlation"),
    COHESION_HARD(Topic.SPLIT, "Cohesion: hard-sphere split"),
    COHESION_SHORT(Topic.SPLIT, "Cohesion: short-range split"),
    B2(Topic.COEFFICIENTS, "Second coefficient"),
    B3(Topic.COEFFICIENTS, "Third coefficient"),
    HIGHER_SHORT(Topic.COEFFICIENTS, "Higher coefficients: short-range"),
    HIGHER_FULL(Topic.COEFFICIENTS, "Higher coefficients: full"),
    ISOTHERM(Topic.EQUATION, "Isotherm"),
    BINODAL(Topic.EQUATION, "Coexistence"),
    EXCLUDED_VOLUME(Topic.EQUATION, "Excluded-volume pressure"),
    ISOTHERMS(Topic.EQUATION, "The paper's isotherms");

    private final Topic topic;
    private final String title;

    PurePanel(Topic topic, String title) {
        this.topic = topic;
        this.title = title;
    }

    public Topic topic() {
        return topic;
    }

    public String title() {
        return title;
    }
}
