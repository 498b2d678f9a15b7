package phaseatlas.equilibrium;

import java.util.List;

/** Geometry for comparing polylines with reference points. */
public final class Segments {
    private Segments() {}

    public static double distanceFromOrigin(List<List<double[]>> polylines) {
        double least = Double.POSITIVE_INFINITY;
        for (List<double[]> line : polylines) {
            for (int i = 0; i + 1 < line.size(); i++) {
                double[] a = line.get(i);
                double[] b = line.get(i + 1);
                double along = 0;
                double length = Double.MIN_NORMAL;
                for (int k = 0; k < a.length; k++) {
                    along -= a[k] * (b[k] - a[k]);
                    length += (b[k] - a[k]) * (b[k] - a[k]);
                }
                double part = Math.max(0, Math.min(1, along / length));
                double square = 0;
                for (int k = 0; k < a.length; k++) {
                    square += Math.pow(a[k] + part * (b[k] - a[k]), 2);
                }
                least = Math.min(least, Math.sqrt(square));
            }
        }
        return least;
    }
}
