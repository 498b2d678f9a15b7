package phaseatlas.virial;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import phaseatlas.fluid.CriticalConstants;
import phaseatlas.fluid.EquationOfState;
import phaseatlas.numerics.Cancellation;

/** The coexistence curve of a pure fluid, from its critical point down. */
public record Binodal(List<Point> points) {
    /** Even in √(T_c − T), and so nearly even in density. */
    private static final int STEPS = 60;

    /** In T/T_c: far below any triple point, where the models' liquids differ most. */
    private static final double COLDEST = 0.1;

    /** The pressure is infinite at the pole itself. */
    private static final double BELOW_POLE = 1 - 1e-9;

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
        // In these units p = 4yZT.
        return trace(top, coldest, 4, temperature -> {
            double reduced = temperature / critical.temperature();
            return new ModelIsotherm(
                    model, critical.tau() / reduced * Math.pow(model.attractionRoot(reduced, omega), 2));
        });
    }

    /** Follows the curve until it reaches the coldest temperature or leaves the equation's range. */
    static Binodal trace(Point critical, double coldest, double pressureFactor, DoubleFunction<Isotherm> isotherms) {
        List<Point> points = new ArrayList<>(List.of(critical));
        for (int i = 1; i <= STEPS && coldest < critical.temperature(); i++) {
            Cancellation.check();
            double temperature = coldest + (critical.temperature() - coldest) * (1 - Math.pow((double) i / STEPS, 2));
            Optional<Isotherm.Phases> found = isotherms.apply(temperature).coexistence();
            if (found.isEmpty()) {
                break;
            }
            Isotherm.Phases phases = found.get();
            points.add(new Point(
                    temperature, pressureFactor * phases.pressure() * temperature, phases.vapour(), phases.liquid()));
        }
        return new Binodal(points);
    }

    public Point critical() {
        return points.get(0);
    }

    /** The density here is the packing fraction. */
    private record ModelIsotherm(EquationOfState model, double tau) implements Isotherm {
        @Override
        public double[] residual(double packing) {
            double[][] f = EquationOfState.newDerivatives();
            double eta = packing / model.maxPacking();
            model.residual(eta, 1 - eta, tau, 3, f);
            // Both η and α grow in proportion to the density.
            return new double[] {
                f[0][0], f[0][1] + f[1][0], f[0][2] + 2 * f[1][1] + f[2][0], f[0][3] + 3 * (f[1][2] + f[2][1]) + f[3][0]
            };
        }

        @Override
        public double densest() {
            return BELOW_POLE * model.maxPacking();
        }
    }
}
