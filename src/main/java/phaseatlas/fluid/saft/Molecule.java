package phaseatlas.fluid.saft;

import static phaseatlas.fluid.BadInputException.require;

import phaseatlas.fluid.Interaction;

/**
 * One substance in PC-SAFT: a chain of segments, with sites that can form hydrogen bonds.
 *
 * @param sigma the diameter of a segment in Å
 * @param epsilon the dispersion energy ε/k in K
 * @param epsilonAb the energy of a bond, over k, in K
 * @param kappaAb its volume, over σ³
 * @param dipole the moment in debye
 * @param quadrupole the moment in debye·Å
 */
public record Molecule(
        String name,
        double segments,
        double sigma,
        double epsilon,
        int donors,
        int acceptors,
        double epsilonAb,
        double kappaAb,
        double dipole,
        double quadrupole) {
    public static final double MAX_SEGMENTS = 100;
    public static final double MAX_EPSILON_AB = 10_000;
    private static final int MAX_SITES = 20;

    public Molecule {
        require(segments >= 0.5 && segments <= MAX_SEGMENTS, "segments", segments, "from 0.5 to 100");
        require(sigma >= 1 && sigma <= 10, "sigma", sigma, "from 1 to 10 Å");
        require(epsilon >= 1 && epsilon <= 3000, "epsilon", epsilon, "from 1 to 3000 K");
        require(donors >= 0 && donors <= MAX_SITES, "donors", donors, "from 0 to " + MAX_SITES);
        require(acceptors >= 0 && acceptors <= MAX_SITES, "acceptors", acceptors, "from 0 to " + MAX_SITES);
        require(epsilonAb >= 0 && epsilonAb <= MAX_EPSILON_AB, "epsilon-ab", epsilonAb, "from 0 to 10000 K");
        require(kappaAb >= 0 && kappaAb <= 2, "kappa-ab", kappaAb, "from 0 to 2");
        require(dipole >= 0 && dipole <= 15, "dipole", dipole, "from 0 to 15 D");
        require(quadrupole >= 0 && quadrupole <= 20, "quadrupole", quadrupole, "from 0 to 20 DÅ, without its sign");
    }

    /** One without moments. */
    public Molecule(
            String name,
            double segments,
            double sigma,
            double epsilon,
            int donors,
            int acceptors,
            double epsilonAb,
            double kappaAb) {
        this(name, segments, sigma, epsilon, donors, acceptors, epsilonAb, kappaAb, 0, 0);
    }

    /** Whether a donor of either faces an acceptor of the other. */
    public boolean canBond(Molecule other) {
        return donors * other.acceptors + acceptors * other.donors > 0;
    }

    /** The pair's parameters, with the combining rules for a bond that they leave open. */
    public Interaction combined(Molecule other, Interaction pair) {
        return new Interaction(
                pair.kij(),
                pair.slope(),
                pair.lij(),
                Association.energy(epsilonAb, other.epsilonAb, pair.bondEnergy()),
                Association.volume(kappaAb, other.kappaAb, pair.bondVolume()));
    }

    /** Whether they do bond, with these parameters. For a molecule and its like, those are {@link Interaction#NONE}. */
    public boolean bonds(Molecule other, Interaction pair) {
        Interaction bond = combined(other, pair);
        return canBond(other) && bond.bondEnergy() > 0 && bond.bondVolume() > 0;
    }

    /** Whether it has a site that can bond, to its own kind or to another. */
    public boolean associates() {
        return donors + acceptors > 0 && kappaAb > 0;
    }

    /** m·σ³, which stands for b. */
    double volume() {
        return segments * sigma * sigma * sigma;
    }

    Molecule withSegments(double other) {
        return new Molecule(name, other, sigma, epsilon, donors, acceptors, epsilonAb, kappaAb, dipole, quadrupole);
    }

    Molecule withEpsilonAb(double other) {
        return new Molecule(name, segments, sigma, epsilon, donors, acceptors, other, kappaAb, dipole, quadrupole);
    }
}
