package phaseatlas.virial;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import phaseatlas.fluid.CriticalConstants;
import phaseatlas.fluid.EquationOfState;
import phaseatlas.fluid.Mixture;
import phaseatlas.fluid.Substance;
import phaseatlas.numerics.Cancellation;
import phaseatlas.thermo.ReducedMixture;
import phaseatlas.thermo.Saturation;

/** The coexistence curve of a pure fluid, from its critical point down. */
public record Binodal(List<Point> points) {
    /** Even in √(T_c − T), and so nearly even in density. */
    private static final int STEPS = 60;

    /** In T/T_c: far below any triple point, where the models' liquids differ most. */
    private static final double COLDEST = 0.1;

    /** The first guess of ln ρ lies this many √(1 − T/T_c) from the critical one, well outside the loop. */
    private static final double WIDTH = 8;

    /** Two phases in equilibrium. The first point is critical, with equal densities. */
    public record Point(double temperature, double pressure, double vapour, double liquid) {}

    public Binodal {
        points = List.copyOf(points);
    }

    /** A model's curve in 8RbT/a, 8b²p/a and packing fractions. Only pr and srk use the acentric factor. */
    public static Binodal of(EquationOfState model, double omega) {
        CriticalConstants critical = CriticalConstants.of(model);
        double coldest = critical.temperature() * Math.max(COLDEST, critical.tau() / model.maxTau());
        Point top = new Point(critical.temperature(), critical.pressure(), critical.packing(), critical.packing());
        Substance substance = new Substance("", 1, 1, omega);
        Mixture mixture =
                model.usesAcentricFactor() ? Mixture.of(model, substance, substance, 0) : Mixture.of(model, 0, 0);
        Saturation saturation = new Saturation(new ReducedMixture(mixture), 1);
        return along(
                top,
                coldest,
                (temperature, before) -> Optional.ofNullable(
                                saturation.atTemperature(Math.log(temperature / top.temperature)))
                        .map(both -> new Point(
                                temperature,
                                both.pressure() * top.pressure,
                                both.vapourPacking(),
                                both.liquidPacking())));
    }

    /** The curve of a series in the density, which is no model of a mixture. */
    static Binodal trace(Point critical, double coldest, DoubleFunction<Isotherm> isotherms) {
        return along(critical, coldest, (temperature, before) -> {
            Isotherm isotherm = isotherms.apply(temperature);
            double width = WIDTH * Math.sqrt(1 - temperature / critical.temperature);
            return isotherm.coexistence(guess(before, Point::vapour, -width), guess(before, Point::liquid, width))
                    .map(logs -> {
                        double vapour = Math.exp(logs.vapour());
                        return new Point(
                                temperature, isotherm.pressure(vapour) * temperature, vapour, Math.exp(logs.liquid()));
                    });
        });
    }

    /** The logarithm of a phase's next density, on the line through the last two. */
    private static double guess(List<Point> before, ToDoubleFunction<Point> density, double firstStep) {
        double last = Math.log(density.applyAsDouble(before.get(before.size() - 1)));
        return before.size() == 1
                ? last + firstStep
                : 2 * last - Math.log(density.applyAsDouble(before.get(before.size() - 2)));
    }

    /** Follows the curve until it reaches the coldest temperature or leaves the equation's range. */
    private static Binodal along(
            Point critical, double coldest, BiFunction<Double, List<Point>, Optional<Point>> phases) {
        List<Point> points = new ArrayList<>(List.of(critical));
        for (int i = 1; i <= STEPS && coldest < critical.temperature(); i++) {
            Cancellation.check();
            double temperature = coldest + (critical.temperature() - coldest) * (1 - Math.pow((double) i / STEPS, 2));
            Optional<Point> found = phases.apply(temperature, points);
            if (found.isEmpty()) {
                break;
            }
            points.add(found.get());
        }
        return new Binodal(points);
    }

    public Point critical() {
        return points.get(0);
    }
}
