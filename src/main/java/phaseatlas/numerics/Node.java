package phaseatlas.numerics;

import java.util.ArrayList;
import java.util.List;

/**
 * A point of a curve with its unit tangent. Lengths are absolute for small unknowns and relative for large ones, since
 * a logarithm such as a vapour's density can run to a million. Nobody writes to the arrays.
 */
public final class Node {
    /** Beyond this size an unknown's steps are measured in proportion to it. */
    private static final double LARGE = 3;

    private final double[] z;
    private final double[] tangent;
    private final int orientation;

    Node(double[] z, double[] tangent, int orientation) {
        this.z = z;
        this.tangent = tangent;
        this.orientation = orientation;
    }

    public double[] z() {
        return z;
    }

    public double z(int i) {
        return z[i];
    }

    public double[] tangent() {
        return tangent;
    }

    public double tangent(int i) {
        return tangent[i];
    }

    /** The sign of the Jacobian bordered by the tangent. It flips when a step jumps to another branch. */
    int orientation() {
        return orientation;
    }

    public Node reversed() {
        double[] back = new double[z.length];
        for (int i = 0; i < z.length; i++) {
            back[i] = -tangent[i];
        }
        return new Node(z, back, -orientation);
    }

    /** The same stretch of curve, walked the other way. */
    public static List<Node> reversed(List<Node> nodes) {
        List<Node> back = new ArrayList<>();
        for (int i = nodes.size() - 1; i >= 0; i--) {
            back.add(nodes.get(i).reversed());
        }
        return back;
    }

    /** The point that far along the tangent. */
    public double[] ahead(double length) {
        double[] point = new double[z.length];
        for (int i = 0; i < z.length; i++) {
            point[i] = z[i] + length * tangent[i];
        }
        return point;
    }

    public double distance(double[] point) {
        double sum = 0;
        for (int i = 0; i < z.length; i++) {
            double step = (point[i] - z[i]) * weight(z[i]);
            sum += step * step;
        }
        return Math.sqrt(sum);
    }

    /** How far ahead the point lies along the tangent. */
    public double projection(double[] point) {
        double sum = 0;
        for (int i = 0; i < z.length; i++) {
            double weight = weight(z[i]);
            sum += (point[i] - z[i]) * tangent[i] * weight * weight;
        }
        return sum;
    }

    /** The cosine of the angle between this tangent and a direction. */
    public double cosine(double[] direction) {
        double dot = 0;
        double norm = 0;
        for (int i = 0; i < z.length; i++) {
            double weight = weight(z[i]);
            dot += direction[i] * tangent[i] * weight * weight;
            norm += direction[i] * direction[i] * weight * weight;
        }
        return dot / Math.sqrt(norm);
    }

    /** Hermite's cubic from this node to the next, at a fraction of the way. */
    public double[] interpolate(Node next, double fraction) {
        double rest = 1 - fraction;
        double blend = fraction * fraction * (3 - 2 * fraction);
        double leaving = distance(next.z) * fraction * rest * rest;
        double arriving = next.distance(z) * fraction * fraction * rest;
        double[] point = new double[z.length];
        for (int i = 0; i < z.length; i++) {
            point[i] = z[i] + blend * (next.z[i] - z[i]) + leaving * tangent[i] - arriving * next.tangent[i];
        }
        return point;
    }

    static double weight(double value) {
        double size = Math.abs(value);
        return size > LARGE ? LARGE / size : 1;
    }
}
