package phaseatlas.units;

import java.math.BigDecimal;
import java.util.Optional;
import phaseatlas.fluid.BadInputException;
import phaseatlas.fluid.Scale;

/**
 * A temperature or pressure as it was given: in an option, a case list, a table or a field. {@code Numbers.quantity}
 * reads one from text.
 *
 * @param unit empty for a reduced value, and for a bare number, whose meaning the place that takes it decides
 * @param critical present for a value that is said to be reduced, as in 4Tc or 0.5pc
 */
public record Quantity(double number, Optional<PhysicalUnit> unit, Optional<Dimension> critical) {
    public static Quantity of(double number, PhysicalUnit unit) {
        return new Quantity(number, Optional.of(unit), Optional.empty());
    }

    public static Quantity bare(double number) {
        return new Quantity(number, Optional.empty(), Optional.empty());
    }

    /** A multiple of the critical temperature or pressure of component 1. */
    public static Quantity timesCritical(double number, Dimension dimension) {
        return new Quantity(number, Optional.empty(), Optional.of(dimension));
    }

    /** A reduced value in that unit. */
    public static Quantity ofReduced(double reduced, Scale scale, PhysicalUnit unit) {
        return of(unit.fromSi(reduced * unit.dimension().critical(scale)), unit);
    }

    public boolean isBare() {
        return dimension().isEmpty();
    }

    /** Empty for a bare number. */
    public Optional<Dimension> dimension() {
        return unit.map(PhysicalUnit::dimension).or(() -> critical);
    }

    /** The same, but a bare number takes that unit, such as the one that a field or a heading shows. */
    public Quantity orIn(PhysicalUnit usual) {
        return isBare() ? of(number, usual) : this;
    }

    /** In K or Pa, which a bare number is taken to be already. */
    public double si() {
        if (critical.isPresent()) {
            throw new BadInputException(this + " is reduced, which is not allowed here: give it in one of "
                    + critical.get().symbols());
        }
        return unit.map(given -> given.toSi(number)).orElse(number);
    }

    /**
     * Divided by the critical value of component 1, which a bare number is taken to be already.
     *
     * @throws BadInputException if this has a unit and the mixture has no scale
     */
    public double reduced(Optional<Scale> scale) {
        if (unit.isEmpty()) {
            return number;
        }
        Scale known = scale.orElseThrow(() -> new BadInputException(this
                + " has a unit, but this mixture has none: give a bare number, which is reduced by the critical point"
                + " of component 1, or describe the mixture by substances or solvent-tc"));
        return si() / unit.get().dimension().critical(known);
    }

    /** With all its digits, so that reading it gives an equal quantity. */
    @Override
    public String toString() {
        String digits = Math.abs(number) >= 1e-6 && Math.abs(number) < 1e15
                ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
                : number == 0 ? "0" : Double.toString(number);
        return digits + suffix();
    }

    /** What follows the number: a space and the unit, or nothing. */
    public String suffix() {
        return unit.map(PhysicalUnit::symbol)
                .or(() -> critical.map(Dimension::criticalSymbol))
                .map(symbol -> " " + symbol)
                .orElse("");
    }
}
