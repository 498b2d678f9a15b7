package phaseatlas.fluid.models;

import java.util.List;
import phaseatlas.fluid.OneFluidModel;
import phaseatlas.numerics.Recent;

/** A cubic for a pair with an l_ij. The hand-written kernel needs a linear b, so this gives it to the general one. */
public final class QuadraticSize extends HelmholtzModel {
    /** The same instance has its derivatives compiled already. */
    private static final Recent<Pair, QuadraticSize> RECENT = new Recent<>(8);

    private record Pair(OneFluidModel cubic, double omega1, double omega2) {}

    private final Pair pair;

    private QuadraticSize(Pair pair) {
        this.pair = pair;
    }

    /** For components with these acentric factors. */
    public static QuadraticSize of(OneFluidModel cubic, double omega1, double omega2) {
        return RECENT.get(new Pair(cubic, omega1, omega2), QuadraticSize::new);
    }

    @Override
    public String id() {
        return pair.cubic.id();
    }

    @Override
    public String title() {
        return pair.cubic.title();
    }

    @Override
    public double maxPacking() {
        return pair.cubic.maxPacking();
    }

    @Override
    public ResidualModel residualModel() {
        return new OneFluidEnergy(pair.cubic, true);
    }

    @Override
    public List<Species> species(Placement place, double omega1, double omega2) {
        return pair.cubic.species(place, pair.omega1, pair.omega2);
    }
}
