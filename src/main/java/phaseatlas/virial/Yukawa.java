package phaseatlas.virial;

import phaseatlas.fluid.BadInputException;

/** The hard-core attractive Yukawa potential: u(r) = −exp(−z(r − 1))/r beyond a core of diameter 1. */
public record Yukawa(double z) {
    /** A longer range does not fit the simulation's box. */
    public static final double MIN_Z = 0.5;

    /** The well is then a fiftieth of the core wide: nearly a sticky hard sphere. */
    public static final double MAX_Z = 50;

    public Yukawa {
        BadInputException.require(z >= MIN_Z && z <= MAX_Z, "z", z, "from 0.5 to 50");
    }

    /** u(r) for r ≥ 1. */
    public double energy(double r) {
        return -Math.exp(-z * (r - 1)) / r;
    }

    /** −2π∫u r² dr from r outwards: from 1, the mean-field a of the whole attraction. */
    public double cohesionBeyond(double r) {
        return 2 * Math.PI * (1 + z * r) / (z * z) * Math.exp(-z * (r - 1));
    }
}
