package phaseatlas.io.options;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import phaseatlas.figure.Panel;
import phaseatlas.figure.View;
import phaseatlas.fluid.BadInputException;
import phaseatlas.fluid.Mixture;
import phaseatlas.io.Numbers;
import phaseatlas.units.Dimension;
import phaseatlas.units.PhysicalUnit;
import phaseatlas.units.Quantity;

/**
 * Temperatures and pressures that are asked of real substances without a unit. One that may as well be meant in a
 * physical unit is refused, and for the others a remark says what they amount to.
 */
final class BareNumbers {
    /** Nobody means a temperature up to this in K or °C, and few mean a higher one as reduced. */
    private static final double GREATEST_REDUCED_T = 3;

    /** No critical pressure is lower in Pa, and hardly one is higher in any other unit. */
    private static final double LEAST_PASCAL = 1e4;

    /** In °C. A bare temperature below this may as well be meant in °C as in K. */
    private static final double GREATEST_CELSIUS = 200;

    /** No pressure that is asked about is higher in bar. */
    private static final double GREATEST_BAR = 1e3;

    private static final int DIGITS = 5;

    /** A bare number that stands for a reduced one. */
    private record Reduced(Option option, Quantity given, Dimension dimension, Mixture mixture) {
        void requireUnambiguous() {
            if (dimension == Dimension.PRESSURE || Math.abs(given.number()) > GREATEST_REDUCED_T) {
                throw new BadInputException(option.name() + " = " + given + " needs a unit. Write "
                        + spellings(given, dimension) + ", or else " + given + dimension.criticalSymbol() + " for "
                        + meaning());
            }
        }

        String remark() {
            return option.name() + ": " + given + " has no unit, so it means " + meaning();
        }

        private String meaning() {
            PhysicalUnit unit = dimension == Dimension.TEMPERATURE ? PhysicalUnit.KELVIN : PhysicalUnit.BAR;
            return given + " times the critical " + dimension.noun() + " of "
                    + mixture.substances().get(0).name() + ", which is "
                    + Numbers.show(
                            Quantity.ofReduced(given.number(), mixture.scale().orElseThrow(), unit), DIGITS);
        }
    }

    private BareNumbers() {}

    /** For pc, at-t, at-p and t-min. */
    static void requireUnits(Options options, Mixture mixture) {
        for (Quantity pc : options.quantities(PairOptions.PC)) {
            if (pc.isBare() && pc.number() < LEAST_PASCAL) {
                throw new BadInputException("pc = " + pc + " needs a unit. Write " + spellings(pc, Dimension.PRESSURE)
                        + ", or else " + pc + "Pa");
            }
        }
        states(options, mixture).forEach(Reduced::requireUnambiguous);
    }

    /** For those and the limits of a figure's first panel. */
    static void requireUnits(Options options, Mixture mixture, View view, Panel first) {
        requireUnits(options, mixture);
        limits(options, mixture, view, first).forEach(Reduced::requireUnambiguous);
    }

    static List<String> remarks(Options options, Mixture mixture) {
        return states(options, mixture).stream().map(Reduced::remark).toList();
    }

    static List<String> remarksOnLimits(Options options, Mixture mixture, View view, Panel first) {
        return limits(options, mixture, view, first).stream()
                .map(Reduced::remark)
                .toList();
    }

    private static List<Reduced> states(Options options, Mixture mixture) {
        List<Reduced> found = new ArrayList<>();
        for (Option option : List.of(ViewOptions.AT_T, ViewOptions.AT_P, MixtureOptions.T_MIN)) {
            for (Quantity given : options.quantities(option)) {
                reduced(option, given, option.kind().dimension(), mixture).ifPresent(found::add);
            }
        }
        return found;
    }

    private static List<Reduced> limits(Options options, Mixture mixture, View view, Panel first) {
        List<Reduced> found = new ArrayList<>();
        List<Quantity> edges = options.quantities(FigureOptions.LIMITS);
        for (int i = 0; i < edges.size(); i++) {
            Optional<Dimension> axis = ViewOptions.dimension(first, view, i / 2);
            reduced(FigureOptions.LIMITS, edges.get(i), axis, mixture).ifPresent(found::add);
        }
        return found;
    }

    private static Optional<Reduced> reduced(
            Option option, Quantity given, Optional<Dimension> dimension, Mixture mixture) {
        return dimension
                .filter(any -> given.isBare()
                        && given.number() != 0
                        && !mixture.substances().isEmpty())
                .map(known -> new Reduced(option, given, known, mixture));
    }

    /** The number with the units that it is likely to be meant in. */
    private static String spellings(Quantity given, Dimension dimension) {
        double number = given.number();
        List<String> units;
        if (dimension == Dimension.TEMPERATURE) {
            units = number < 0 ? List.of("C") : number < GREATEST_CELSIUS ? List.of("K", "C") : List.of("K");
        } else if (number < GREATEST_BAR) {
            units = List.of("bar", "MPa");
        } else {
            units = List.of(number < LEAST_PASCAL ? "kPa" : "Pa");
        }
        return units.stream().map(unit -> given + unit).collect(Collectors.joining(" or "));
    }
}
