package phaseatlas.stability;

import java.util.Arrays;
import phaseatlas.thermo.Phase;

/** The phases at which a descent may stop, each with the radius inside which it has no neighbour. */
final class KnownPhases {
    private static final int USUAL = 8;

    /** A convex state this far below the critical logit η lies on the gas's side of the spinodal, where there is one minimum. */
    private static final double THIN = 1;

    /** A dent this near a phase on the plane can only be rounding. */
    private final double resolution;

    private final double[] place;
    private double[][] places;
    private double[] radii = new double[USUAL];
    private int count;

    /** How many of them lie on the plane, the parent first. The rest are trial phases found so far. */
    private int coexisting;

    private boolean hasGas;

    KnownPhases(int dimension, double resolution) {
        place = new double[dimension + 1];
        places = new double[USUAL][place.length];
        this.resolution = resolution;
    }

    void clear() {
        count = 0;
        hasGas = false;
    }

    void forgetGas() {
        hasGas = false;
    }

    /** Notes where the descent from the ideal gas has ended. */
    void addGas(Phase end) {
        hasGas = end.aboveCritical() < -THIN;
    }

    /** Whether a descent through this convex state would only find that gas again. */
    boolean leadsToGas(Phase trial) {
        return hasGas && trial.aboveCritical() < -THIN;
    }

    void add(Phase phase, double radius, boolean onPlane) {
        if (count == radii.length) {
            radii = Arrays.copyOf(radii, 2 * count);
            places = Arrays.copyOf(places, 2 * count);
            for (int k = count; k < places.length; k++) {
                places[k] = new double[place.length];
            }
        }
        phase.locate(places[count]);
        radii[count++] = radius;
        coexisting = onPlane ? count : coexisting;
    }

    /** Lets descents come as near to the phases on the plane as can be resolved. */
    void narrow() {
        Arrays.fill(radii, 0, coexisting, resolution);
        hasGas = false;
    }

    /** The distance to the nearest phase on the plane, or −1 inside any radius. Below the plane, theirs is the resolution. */
    double clearance(Phase trial, boolean belowPlane) {
        trial.locate(place);
        double least = Double.POSITIVE_INFINITY;
        for (int k = 0; k < count; k++) {
            double distance = distance(place, places[k]);
            if (distance < radii[k] && (k >= coexisting || !belowPlane || distance < resolution)) {
                return -1;
            }
            least = k < coexisting && distance < least ? distance : least;
        }
        return least;
    }

    double fromParent(Phase trial) {
        trial.locate(place);
        return distance(place, places[0]);
    }

    private static double distance(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += (a[i] - b[i]) * (a[i] - b[i]);
        }
        return Math.sqrt(sum);
    }
}
