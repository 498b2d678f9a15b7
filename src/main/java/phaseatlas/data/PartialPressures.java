package phaseatlas.data;

import static java.lang.Double.isNaN;

import java.util.List;
import phaseatlas.fluid.BadInputException;
import phaseatlas.fluid.Substance;

/** Those of the two components in Pa, or NaN. By Dalton's law they give the pressure and the vapour's composition. */
public record PartialPressures(double first, double second) {
    /** They may miss their total by this share, and an estimate may make up as much of it. */
    private static final double SMALL_SHARE = 0.05;

    /** The point with the pressure and the y that it lacks, as far as they follow. */
    public Measurement complete(Measurement point, List<Substance> pair) {
        double known = isNaN(first) ? second : first;
        double total = isNaN(point.pascal()) ? first + second : point.pascal();
        if (Math.abs((first + second) / total - 1) > SMALL_SHARE || known > total * (1 + SMALL_SHARE)) {
            throw new BadInputException("the partial pressures do not add up to the pressure");
        }
        double y = point.y();
        if (isNaN(y)) {
            y = isNaN(second)
                    ? Math.max(0, 1 - first / total)
                    : Math.min(1, second / (isNaN(first) ? total : first + second));
        } else if (isNaN(total)) {
            total = known / (isNaN(first) ? y : 1 - y);
        }
        if (isNaN(total) && !isNaN(known)) {
            double solvent = pair.isEmpty()
                    ? Double.NaN
                    : (isNaN(first) ? 1 - point.x() : point.x())
                            * Volatility.vapourPressure(pair.get(isNaN(first) ? 0 : 1), point.kelvin());
            if (!(solvent < SMALL_SHARE * known)) {
                throw new BadInputException(
                        "one partial pressure does not give the total, since the other substance evaporates too");
            }
            total = known + solvent;
        }
        return new Measurement(
                point.kind(), point.kelvin(), total > 0 ? total : Double.NaN, point.x(), y, point.secondX());
    }
}
