package phaseatlas.figure.pure;

import java.util.ArrayList;
import java.util.List;
import phaseatlas.fluid.CriticalConstants;
import phaseatlas.fluid.EquationOfState;
import phaseatlas.fluid.Mixture;
import phaseatlas.fluid.Models;
import phaseatlas.fluid.models.PureCriticalPoint;
import phaseatlas.fluid.models.ReducedCriticalPoint;
import phaseatlas.plot.Axis;
import phaseatlas.plot.Dash;
import phaseatlas.plot.Ink;
import phaseatlas.plot.Plot;
import phaseatlas.plot.Rule;
import phaseatlas.plot.Style;
import phaseatlas.thermo.ReducedMixture;
import phaseatlas.virial.HardSpheres;

/**
 * What shows at a glance whether an equation is the one that was meant.
 *
 * @param compressibility Z(y) of component 1, beside that of Carnahan and Starling
 * @param coefficients B₂ to B₁₀ of the repulsion, in powers of y
 * @param critical of component 1, and of component 2 if it does not obey corresponding states
 */
public record PureSummary(Plot compressibility, List<Double> coefficients, List<Critical> critical) {
    private static final double SAME = 1e-6;

    /** A critical point, with T as 8RbT/a and p as 8b²p/a in the component's own a and b. */
    public record Critical(double packing, double temperature, double pressure) {
        public double compressibility() {
            return pressure / (4 * packing * temperature);
        }

        private boolean differsFrom(Critical other) {
            return Math.abs(packing / other.packing - 1)
                            + Math.abs(temperature / other.temperature - 1)
                            + Math.abs(pressure / other.pressure - 1)
                    > SAME;
        }
    }

    public PureSummary {
        coefficients = List.copyOf(coefficients);
        critical = List.copyOf(critical);
    }

    /** For components that differ by ζ and ξ. It is bad input if the second has no critical point. */
    public static PureSummary of(EquationOfState model, double zeta, double xi) {
        CriticalConstants constants = CriticalConstants.of(model);
        Critical first = new Critical(constants.packing(), constants.temperature(), constants.pressure());
        ReducedMixture reduced = new ReducedMixture(Mixture.of(model, zeta, 0).withXi(xi));
        ReducedCriticalPoint point = reduced.criticalPoint(2);
        double attraction = (1 + zeta) / (1 - zeta);
        Critical second = new Critical(
                model.maxPacking() / (1 + Math.exp(-point.logitEta())),
                first.temperature * point.temperature() / (attraction * reduced.size),
                first.pressure * point.pressure() / attraction);
        List<Critical> both = new ArrayList<>(List.of(first));
        if (second.differsFrom(first)) {
            both.add(second);
        }
        return new PureSummary(plot(model, constants.tau()), new HardSpheres(model).coefficients(), both);
    }

    private static Plot plot(EquationOfState model, double criticalTau) {
        double limit = model.maxPacking();
        List<Double> packings = Sketch.grid(0, HardSpherePlots.BELOW_POLE * limit);
        PureCriticalPoint.Isotherms isotherms = model.isotherms();
        return new Sketch(Axis.linear("$y$", 0, 1.04 * Math.max(1, limit)), Axis.logarithmic("$Z$", 0.2, 1000))
                .curve("$T$ → ∞", Style.of(Ink.BLUE, Dash.SOLID), packings, new HardSpheres(model)::compressibility)
                .curve(
                        "at $T$_c",
                        Style.of(Ink.VERMILION, Dash.DASH_DOT),
                        packings,
                        y -> isotherms.at(y / limit, criticalTau)[0])
                .curve(
                        "Carnahan–Starling",
                        Style.of(Ink.GREY, Dash.DASHED),
                        Sketch.grid(0, HardSpherePlots.BELOW_POLE),
                        new HardSpheres(Models.named("cs"))::compressibility)
                .add(new Rule("", Style.of(Ink.BLUE, Dash.DOTTED).width(1), false, limit))
                .titled("");
    }
}
