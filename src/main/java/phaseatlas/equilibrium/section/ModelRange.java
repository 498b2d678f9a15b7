package phaseatlas.equilibrium.section;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import phaseatlas.fluid.BadInputException;
import phaseatlas.fluid.EquationOfState;
import phaseatlas.thermo.ReducedFluid;

/** Keeps questions within the states in which a fitted model is followed, since beyond them its answers are artefacts. */
final class ModelRange {
    /** What reducing a limit that was typed as it is quoted may change. */
    private static final double ROUNDING = 1e-9;

    private ModelRange() {}

    static void requireTemperature(ReducedFluid reduced, double temperature) {
        if (reduced.validity.limited() && temperature < reduced.coldest() * (1 - ROUNDING)) {
            double unit = reduced.scale().orElseThrow().kelvin();
            throw beyond(
                    reduced.model,
                    "T = " + show(temperature * unit) + " K",
                    "down to " + show(Math.ceil(reduced.coldest() * unit)) + " K for "
                            + (reduced.givenComponents() == 2 ? "this pair" : "these substances"));
        }
    }

    static void requirePressure(ReducedFluid reduced, double pressure) {
        double highest = reduced.validity.highestPressure();
        if (pressure > highest * (1 + ROUNDING)) {
            double unit = reduced.scale().orElseThrow().pascal() / 1e6;
            throw beyond(
                    reduced.model, "p = " + show(pressure * unit) + " MPa", "up to " + show(highest * unit) + " MPa");
        }
    }

    /** An isotherm's regions are followed to the highest pressure, unless one of their liquids turns artificial first. */
    static Optional<String> breakOff(Slice slice, List<Region> regions) {
        boolean early = slice.held == Slice.Held.TEMPERATURE
                && slice.reduced.validity.limited()
                && regions.stream()
                        .anyMatch(region -> region.openEnded()
                                && region.tieLines().stream()
                                        .allMatch(line -> line.pressure() < 0.9 * slice.highestPressure()));
        return Optional.of(
                        "A region breaks off where the model's cold liquid turns artificial. What is blank beyond it need not be one phase.")
                .filter(sentence -> early);
    }

    private static BadInputException beyond(EquationOfState model, String state, String range) {
        return new BadInputException(
                state + " is beyond the range of " + model.title() + ", which is followed " + range);
    }

    /** Without what reducing the value has added. */
    private static String show(double value) {
        return BadInputException.show(new BigDecimal(value, new MathContext(6)).doubleValue());
    }
}
