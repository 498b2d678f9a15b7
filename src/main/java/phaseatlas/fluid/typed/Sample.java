package phaseatlas.fluid.typed;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** A temperature and a mixture at which a formula is tried, to see what it depends on and where it holds. */
record Sample(double temperature, double x2, double b2, double a12, double a22) {
    /** Component 1 alone, near its critical temperature if it is much like van der Waals' fluid. */
    static final Sample PURE = new Sample(0.37, 0, 1, 1, 1);

    /** The rest are special in no way, so two functions that agree on all of them are the same. */
    static final List<Sample> ALL = List.of(
            PURE,
            new Sample(0.93, 0.31, 1.73, 1.9, 4.3),
            new Sample(2.9, 0.87, 0.41, 0.53, 0.37),
            new Sample(0.21, 0.58, 4.7, 3.1, 13.7),
            new Sample(0.047, 0.09, 0.83, 1.3, 0.71),
            new Sample(170, 0.71, 2.3, 0.9, 7.9));

    Sample at(double otherTemperature) {
        return new Sample(otherTemperature, x2, b2, a12, a22);
    }

    /** Component 1 or 2 without the other. */
    Sample alone(int component) {
        return new Sample(temperature, component - 1, b2, a12, a22);
    }

    /** The given names and the parameters at a packing fraction. */
    ToDoubleFunction<String> variables(double y, Map<String, Double> parameters) {
        double x1 = 1 - x2;
        double b = x1 + x2 * b2;
        return name -> switch (name) {
            case "T" -> temperature;
            case "y" -> y;
            case "rho" -> 4 * y / b;
            case "x1" -> x1;
            case "x2" -> x2;
            case "a11", "b1" -> 1;
            case "a12" -> a12;
            case "a22" -> a22;
            case "b2" -> b2;
            case "a" -> x1 * x1 + 2 * x1 * x2 * a12 + x2 * x2 * a22;
            case "b" -> b;
            case "1/b" -> 1 / b;
            default -> parameters.getOrDefault(name, Double.NaN);
        };
    }
}
