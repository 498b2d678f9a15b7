package phaseatlas.virial;

import java.util.List;

/** A virial series at one temperature: Z = 1 + B₂ρ + B₃ρ² + … */
public final class Coefficients {
    /** A term helps if its error is well under its size. This ratio leaves 3 chances in 1000 of admitting noise. */
    private static final double SIGNIFICANCE = 3;

    private final List<Estimate> fromSecond;

    Coefficients(List<Estimate> fromSecond) {
        this.fromSecond = List.copyOf(fromSecond);
    }

    /** The order of the last coefficient. */
    public int order() {
        return fromSecond.size() + 1;
    }

    public Estimate get(int order) {
        return fromSecond.get(order - 2);
    }

    /** The series up to that order, or all of it if it is shorter. */
    public Coefficients upTo(int order) {
        return new Coefficients(fromSecond.subList(0, Math.min(order, order()) - 1));
    }

    /**
     * The highest order up to which every coefficient is three times its error. One that is passing through zero is
     * measured against the hard spheres' instead.
     */
    public int supportedOrder() {
        for (int n = Tables.FIRST_ORDER; n <= order(); n++) {
            if (SIGNIFICANCE * get(n).error() > Math.max(Math.abs(get(n).value()), HardSpheres.exact(n))) {
                return n - 1;
            }
        }
        return order();
    }

    /** Z, with the error of sampling. Each coefficient comes from a run of its own, so their errors add as squares. */
    public Estimate compressibility(double density) {
        double value = 1;
        double variance = 0;
        double power = 1;
        for (Estimate coefficient : fromSecond) {
            power *= density;
            value += coefficient.value() * power;
            variance += Math.pow(coefficient.error() * power, 2);
        }
        return new Estimate(value, Math.sqrt(variance));
    }

    /** The series with one coefficient changed by that much. */
    Coefficients shifted(int order, double change) {
        Estimate[] changed = fromSecond.toArray(Estimate[]::new);
        changed[order - 2] =
                new Estimate(get(order).value() + change, get(order).error());
        return new Coefficients(List.of(changed));
    }

    Isotherm isotherm() {
        return new Isotherm(this);
    }
}
