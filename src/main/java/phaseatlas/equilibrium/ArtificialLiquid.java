package phaseatlas.equilibrium;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import phaseatlas.fluid.models.Validity;
import phaseatlas.numerics.Roots;
import phaseatlas.thermo.Densities;
import phaseatlas.thermo.Phase;
import phaseatlas.thermo.ReducedMixture;

/** Where a fitted model makes a pure component's most stable phase a close-packed liquid, which no real fluid has. */
public final class ArtificialLiquid {
    private static final int STEPS = 6;

    /** In ln T below the critical temperature. The boundary lies at about a fifth of that. */
    private static final double WARMEST = 0.7;

    private ArtificialLiquid() {}

    /** The states below whose T that is so, by rising p. There are none if it is so only colder than lines are followed. */
    public static List<State> boundary(ReducedMixture reduced, int component) {
        Validity validity = reduced.validity;
        List<State> states = new ArrayList<>();
        Densities densities = new Densities(reduced);
        for (int i = 0; i <= STEPS && validity.limited(); i++) {
            double pressure = validity.highestPressure() * i / STEPS;
            DoubleUnaryOperator excess = logT -> excess(
                    densities,
                    new Densities.Place(logT, Math.log(pressure), component == 1 ? -Phase.PURE : Phase.PURE),
                    validity.closePacked() / reduced.model.maxPacking());
            double cold = reduced.leastLogT();
            double warm = Math.log(reduced.criticalTemperature(component)) - WARMEST;
            double atCold = excess.applyAsDouble(cold);
            if (!(atCold > 0) && warm > cold) {
                // Where the ordinary liquid has ceased to exist, the excess is NaN.
                Roots.solve(excess, cold, atCold, warm, excess.applyAsDouble(warm), 1e-5)
                        .ifFound()
                        .ifPresent(logT ->
                                states.add(new State(Math.exp(logT), pressure, component - 1, validity.closePacked())));
            }
        }
        return List.copyOf(states);
    }

    /** The Gibbs energy of the close-packed liquid, at that η, over that of the ordinary one. */
    private static double excess(Densities densities, Densities.Place place, double eta) {
        double logitEta = densities.densest(place);
        Phase ordinary = densities.phase(place, logitEta);
        double gibbs = ordinary.gibbs();

        Phase packed = densities.phase(place, Math.log(eta / (1 - eta)));
        return packed.gibbs() + (Math.exp(place.logP()) - packed.pressure()) / packed.idealPressure() - gibbs;
    }
}
