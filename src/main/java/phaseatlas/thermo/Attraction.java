package phaseatlas.thermo;

/** The one-fluid attraction over kT at one temperature, as a quadratic form in the moments B, P and M of {@link BinaryPhase}. */
final class Attraction {
    double temperature;
    double bb;
    double bp;
    double bm;
    double pp;
    double pm;
    double mm;

    /**
     * Arranged so that λ enters without cancellation: the closed-loop region hangs on its last digits.
     *
     * @param spread the relative change of √a/b per standard deviation of mass
     * @param root1 √(a(T)/a(T_c)) of component 1, and likewise the next
     */
    void set(
            double newTemperature,
            double criticalTau,
            double zeta,
            double lambda,
            double spread,
            double root1,
            double root2) {
        temperature = newTemperature;
        double unit = criticalTau / (temperature * (1 - zeta));
        double both = root1 * root2;
        double excess = root2 - root1;
        bb = unit * (1 - zeta) * root1 * root1;
        bp = unit * ((zeta - lambda) * both + (1 - zeta) * root1 * excess);
        pp = unit * (2 * lambda * both + excess * ((1 + zeta) * root2 - (1 - zeta) * root1));
        bm = unit * spread * (1 - lambda) * both;
        pm = unit * spread * ((zeta + lambda) * both + (1 + zeta) * root2 * excess);
        mm = unit * spread * spread * (1 + zeta) * root2 * root2;
    }

    void set(Attraction other) {
        temperature = other.temperature;
        bb = other.bb;
        bp = other.bp;
        bm = other.bm;
        pp = other.pp;
        pm = other.pm;
        mm = other.mm;
    }
}
