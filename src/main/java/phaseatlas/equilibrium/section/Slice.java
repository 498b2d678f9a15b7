package phaseatlas.equilibrium.section;

import java.util.Locale;
import phaseatlas.equilibrium.State;
import phaseatlas.equilibrium.States;
import phaseatlas.fluid.BadInputException;
import phaseatlas.fluid.Mixture;
import phaseatlas.fluid.models.Validity;
import phaseatlas.thermo.Phase;
import phaseatlas.thermo.ReducedFeed;
import phaseatlas.thermo.ReducedFluid;
import phaseatlas.thermo.ReducedMixture;

/** What a cut holds, and the range of temperature and pressure in which it is followed. */
final class Slice {
    /** The least pressure reported, so that one that underflows can still stand on a logarithmic axis. */
    private static final double LEAST_PRESSURE = 1e-300;

    /** Regions are followed up to this multiple of the higher pure critical pressure. */
    private static final double HIGHEST = 1000;

    /**
     * At a pure critical point tie lines have neither length nor composition to start from. A slice this near one is
     * solved just above it, where they start from a critical point of the mixture.
     */
    private static final double GRAZING = 3e-10;

    /** In logit φ. It moves x by a quarter as much. */
    private static final double OFF_CENTRE = 2e-6;

    /** Below this a vapour's density underflows on an isobar, where it must carry the pressure. */
    private static final double LEAST_HELD_PRESSURE = 1e-250;

    /** Below this rounding in the attraction drowns the entropy of mixing. */
    private static final double LEAST_HELD_TEMPERATURE = 1e-6;

    /** Far beyond the critical lines that are traced. */
    private static final double GREATEST_HELD = 1e6;

    enum Held {
        PRESSURE,
        TEMPERATURE,
        COMPOSITION
    }

    final ReducedFluid reduced;
    final Held held;
    final double value;

    /** ln p, ln T or the logit φ. */
    final double target;

    private final double level;
    private double coldest;

    private Slice(ReducedFluid reduced, Held held, double value, double target) {
        this.reduced = reduced;
        this.held = held;
        this.value = value;
        boolean grazing = grazes(1) || (grazes(2) && !reduced.polydisperse());
        this.target = target + (grazing ? 2 * GRAZING : 0);
        level = grazing ? Math.exp(this.target) : value;
        coldest = Math.log(reduced.coldest());
    }

    static Slice of(ReducedMixture reduced, Held held, double value) {
        return new Slice(
                reduced,
                held,
                value,
                held == Held.COMPOSITION ? offCentre(reduced.mixture(), reduced.logitPhiOf(value)) : Math.log(value));
    }

    /** The isopleth of a feed with this mole fraction of component 2. */
    static Slice of(ReducedFeed reduced, double x) {
        Slice slice = new Slice(reduced, Held.COMPOSITION, x, reduced.logitPhi());
        // Any colder, even the lightest substance is a solid.
        slice.coldest = Math.max(slice.coldest, Math.log(Validity.T_MIN * reduced.lowestCriticalTemperature()));
        return slice;
    }

    static void requireTemperature(String name, double value) {
        BadInputException.require(
                value >= LEAST_HELD_TEMPERATURE && value <= GREATEST_HELD, name, value, "from 1e-6 to 1e6");
    }

    static void requirePressure(String name, double value) {
        BadInputException.require(
                value >= LEAST_HELD_PRESSURE && value <= GREATEST_HELD, name, value, "from 1e-250 to 1e6");
    }

    /** A symmetric mixture's critical line lies wholly on x = ½, so that isopleth is taken from the side. */
    private static double offCentre(Mixture mixture, double logitPhi) {
        boolean symmetric = Math.abs(mixture.zeta()) + Math.abs(mixture.xi()) < OFF_CENTRE;
        return symmetric && Math.abs(logitPhi) < OFF_CENTRE ? OFF_CENTRE : logitPhi;
    }

    /** Whether the two phases of a tie line have equal standing. Otherwise the first is a parent with its shadow. */
    boolean symmetric() {
        return held != Held.COMPOSITION && !reduced.polydisperse();
    }

    /** Whether it passes through the critical point of component 1 or 2. */
    boolean grazes(int component) {
        double critical =
                held == Held.PRESSURE ? reduced.criticalPressure(component) : reduced.criticalTemperature(component);
        return held != Held.COMPOSITION && Math.abs(value / critical - 1) < GRAZING;
    }

    /** Zero for a phase on the slice. */
    double miss(Phase phase) {
        return switch (held) {
            case PRESSURE -> phase.pressure() - level;
            case TEMPERATURE -> phase.logT() - target;
            case COMPOSITION -> phase.logitPhi() - target;
        };
    }

    /** The least ln T that is followed. */
    double coldest() {
        return coldest;
    }

    /** Extends the range well below a temperature at which something happens. */
    void reach(double logT) {
        coldest = Math.min(coldest, logT - (reduced.validity.limited() ? 0 : Math.log(2)));
    }

    double highestPressure() {
        return Math.min(reduced.validity.highestPressure(), HIGHEST * reduced.highestCriticalPressure());
    }

    /** Negative beyond the temperatures and pressures that are followed. */
    double room(double logT, double pressure) {
        return Math.min(
                held == Held.TEMPERATURE ? 1 : logT - coldest,
                held == Held.PRESSURE ? 1 : 1 - pressure / highestPressure());
    }

    /** The phase at a pressure that is known better than its own, with the held quantity exact. */
    State state(Phase phase, double pressure) {
        State state = States.of(phase);
        return new State(
                held == Held.TEMPERATURE ? value : state.temperature(), pressure(pressure), state.x(), state.y());
    }

    /** As it is reported. */
    double pressure(double found) {
        return held == Held.PRESSURE ? value : Math.max(LEAST_PRESSURE, found);
    }

    /** In K and MPa where it has a scale. */
    static String describe(ReducedFluid reduced, State state) {
        String where = reduced.scale()
                .map(scale -> String.format(
                        Locale.ROOT,
                        "T = %.5g K, p = %.5g MPa",
                        state.temperature() * scale.kelvin(),
                        state.pressure() * scale.pascal() / 1e6))
                .orElse(String.format(Locale.ROOT, "T = %.5g, p = %.5g", state.temperature(), state.pressure()));
        return reduced.givenComponents() > 2 ? where : where + String.format(Locale.ROOT, ", x = %.5g", state.x());
    }
}
