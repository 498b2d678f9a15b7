package phaseatlas.fluid;

import java.util.Collection;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import phaseatlas.fluid.saft.Molecule;

/**
 * The parameters of a pair of unlike molecules.
 *
 * @param kij at {@link #REFERENCE_KELVIN}
 * @param slope of k_ij, per kelvin
 * @param lij in a cubic's b_ij = (1 − l_ij)(b_i + b_j)/2
 * @param bondEnergy ε/k of the hydrogen bond between them in K, or NaN for the combining rule
 * @param bondVolume its κ, likewise
 */
public record Interaction(double kij, double slope, double lij, double bondEnergy, double bondVolume) {
    public static final double REFERENCE_KELVIN = 298.15;

    /** The combining rules alone. */
    public static final Interaction NONE = of(0);

    public static final double MAX_SLOPE = 0.01;
    public static final double MAX_LIJ = 0.5;

    public Interaction {
        BadInputException.require(Math.abs(slope) <= MAX_SLOPE, "kij-slope", slope, "from -0.01 to 0.01 per K");
        BadInputException.require(Math.abs(lij) <= MAX_LIJ, "lij", lij, "from -0.5 to 0.5");
        if (bondEnergy < 0 || bondEnergy > Molecule.MAX_EPSILON_AB) {
            BadInputException.require(false, "epsilon-ab-ij", bondEnergy, "from 0 to 10000 K");
        }
        if (bondVolume < 0 || bondVolume > 2) {
            BadInputException.require(false, "kappa-ab-ij", bondVolume, "from 0 to 2");
        }
        // So that −0.0 does not make equal pairs differ.
        slope += 0.0;
        lij += 0.0;
    }

    /** With a constant k_ij and nothing else. */
    public static Interaction of(double kij) {
        return new Interaction(kij, 0, 0, Double.NaN, Double.NaN);
    }

    public double get(PairParameter parameter) {
        return switch (parameter) {
            case KIJ -> kij;
            case SLOPE -> slope;
            case LIJ -> lij;
            case BOND_ENERGY -> bondEnergy;
            case BOND_VOLUME -> bondVolume;
        };
    }

    public Interaction with(PairParameter parameter, double value) {
        ToDoubleFunction<PairParameter> next = each -> each == parameter ? value : get(each);
        return new Interaction(
                next.applyAsDouble(PairParameter.KIJ),
                next.applyAsDouble(PairParameter.SLOPE),
                next.applyAsDouble(PairParameter.LIJ),
                next.applyAsDouble(PairParameter.BOND_ENERGY),
                next.applyAsDouble(PairParameter.BOND_VOLUME));
    }

    /** Whether a parameter departs from the combining rules. */
    public boolean has(PairParameter parameter) {
        return Double.compare(get(parameter) + 0.0, NONE.get(parameter)) != 0;
    }

    /** Those that do, apart from k_ij. */
    public List<PairParameter> beyondKij() {
        return Stream.of(PairParameter.values()).skip(1).filter(this::has).toList();
    }

    /** With the combining rules for all but these. */
    public Interaction only(Collection<PairParameter> kept) {
        Interaction rest = NONE;
        for (PairParameter parameter : kept) {
            rest = rest.with(parameter, get(parameter));
        }
        return rest;
    }

    /** How far k_ij at a temperature lies above {@link #kij}. */
    public double drift(double kelvin) {
        return slope * (kelvin - REFERENCE_KELVIN);
    }

    /** Refuses any parameter that is not among those which a pair takes in its model. */
    void requireWithin(Collection<PairParameter> taken, String pair) {
        for (PairParameter parameter : beyondKij()) {
            if (!taken.contains(parameter)) {
                throw notTaken(parameter, pair);
            }
        }
    }

    /** The complaint that a pair, named with its model, has no such parameter. */
    public static BadInputException notTaken(PairParameter parameter, String pair) {
        return new BadInputException(parameter.id() + " is not for " + pair + ": it needs "
                + switch (parameter) {
                    case KIJ, SLOPE -> "real substances and a model of them, such as pr, srk or pcsaft";
                    case LIJ -> "the model pr or srk";
                    case BOND_ENERGY, BOND_VOLUME ->
                        "the model pcsaft, with a donor on one molecule and an acceptor on the other";
                });
    }
}
