package phaseatlas.figure.pure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import phaseatlas.figure.EquationNames;
import phaseatlas.figure.Inputs;
import phaseatlas.figure.View;
import phaseatlas.fluid.Cubic;
import phaseatlas.fluid.EquationOfState;
import phaseatlas.fluid.Mixture;
import phaseatlas.fluid.Models;
import phaseatlas.plot.Axis;
import phaseatlas.plot.Curve;
import phaseatlas.plot.Dash;
import phaseatlas.plot.Ink;
import phaseatlas.plot.Markers;
import phaseatlas.plot.Plot;
import phaseatlas.plot.Points;
import phaseatlas.plot.Rule;
import phaseatlas.plot.Style;
import phaseatlas.plot.Symbol;
import phaseatlas.virial.Binodal;
import phaseatlas.virial.Estimate;
import phaseatlas.virial.Evidence;
import phaseatlas.virial.HardSpheres;
import phaseatlas.virial.SimulatedIsotherm;

/** The hard-sphere models side by side: Figs. 1 and 3 to 5 and Table I of Yelash et al. */
public final class HardSpherePlots {
    private static final String PACKING = "packing fraction $y$";

    /** Curves stop this close to their pole, far above any plot. */
    static final double BELOW_POLE = 0.9995;

    private HardSpherePlots() {}

    /** Those of a mixture's model and its ghost that are formulas, which join the hard-sphere models. */
    public static List<EquationOfState> typed(Mixture mixture, View view) {
        return Stream.concat(Stream.of(mixture.model()), view.get(Inputs.GHOST).stream())
                .filter(EquationOfState::isCompiled)
                .distinct()
                .toList();
    }

    /** The four equations that Yelash et al. compare, with that cubic, and the typed ones. */
    public static List<EquationOfState> models(Cubic cubic, List<EquationOfState> typed) {
        return Stream.concat(Stream.of(Models.VDW, Models.named("cs"), Models.named("quartic"), cubic), typed.stream())
                .toList();
    }

    /** A model's entry in the legend, in markup. */
    public static String name(EquationOfState model, List<EquationOfState> typed) {
        if (!EquationNames.isTyped(model)) {
            return model.id();
        }
        String name = EquationNames.among(model, typed);
        return Models.all().stream().anyMatch(known -> known.id().equals(name)) ? name + " (typed)" : name;
    }

    static Plot repulsion(Cubic cubic, List<EquationOfState> typed) {
        Sketch sketch = new Sketch(Axis.linear(PACKING, 0, 1.04 * widest(typed)), Axis.logarithmic("$Z$", 1, 1000));
        List<EquationOfState> models = models(cubic, typed);
        for (int i = 0; i < models.size(); i++) {
            EquationOfState model = models.get(i);
            toPole(sketch, model, typed, i, new HardSpheres(model)::compressibility);
            sketch.add(new Rule("", Style.of(Ink.series(i), Dash.DOTTED).width(1), false, model.maxPacking()));
        }
        return sketch.measured(
                        Sketch.SIMULATION,
                        Ink.TEXT,
                        Evidence.HARD_SPHERES.points(),
                        HardSpherePlots::packing,
                        SimulatedIsotherm.Point::compressibility)
                .titled(title(cubic) + "; poles dotted");
    }

    static Plot contact(Cubic cubic, List<EquationOfState> typed) {
        Sketch sketch = new Sketch(Axis.linear(PACKING, 0, 0.52), Axis.linear("$g$($σ$)", 1, 7));
        List<EquationOfState> models = models(cubic, typed);
        for (int i = 0; i < models.size(); i++) {
            toPole(sketch, models.get(i), typed, i, new HardSpheres(models.get(i))::contact);
        }
        return sketch.measured(
                        Sketch.SIMULATION,
                        Ink.TEXT,
                        Evidence.HARD_SPHERES.points(),
                        HardSpherePlots::packing,
                        state -> {
                            Estimate z = state.compressibility();
                            return new Estimate(
                                    (z.value() - 1) / (4 * packing(state)), z.error() / (4 * packing(state)));
                        })
                .titled(title(cubic));
    }

    static Plot coefficients(Cubic cubic, List<EquationOfState> typed) {
        Sketch sketch = new Sketch(
                Axis.linear("order $n$", 1.7, 10.3),
                Axis.logarithmic("$B$_n in powers of $y$", typed.isEmpty() ? 3 : 1, 1000));
        List<Integer> orders =
                IntStream.rangeClosed(2, HardSpheres.EXACT.size() + 1).boxed().toList();
        List<EquationOfState> models = models(cubic, typed);
        for (int i = 0; i < models.size(); i++) {
            List<Double> values = new HardSpheres(models.get(i)).coefficients();
            sketch.add(
                    new Curve(name(models.get(i), typed), style(i), Points.of(orders, n -> n, n -> values.get(n - 2))));
        }
        return sketch.add(new Markers(
                        "exact", Symbol.DOT, Ink.TEXT, Points.of(orders, n -> n, n -> HardSpheres.EXACT.get(n - 2))))
                .titled(title(cubic));
    }

    static Plot coexistence(Cubic cubic, List<EquationOfState> typed) {
        Sketch sketch = new Sketch(Axis.linear(PACKING, 0, 0.7 * widest(typed)), Axis.linear("$T$/$T$_c", 0.1, 1.05));
        List<EquationOfState> models = models(cubic, typed);
        for (int i = 0; i < models.size(); i++) {
            Binodal binodal = Binodal.of(models.get(i), 0);
            String name = name(models.get(i), typed);
            sketch.add(new Curve(
                    name, style(i), dome(binodal.points(), binodal.critical().temperature())));
            sketch.add(new Markers(
                    name,
                    Symbol.DOT,
                    Ink.series(i),
                    Points.of(binodal.critical().vapour(), 1)));
        }
        return sketch.titled(title(cubic));
    }

    /** Up the vapour's branch and down the liquid's, with temperatures in that unit. */
    static Points dome(List<Binodal.Point> downwards, double unit) {
        List<Binodal.Point> around = new ArrayList<>(downwards);
        Collections.reverse(around);
        around.addAll(downwards);
        return Points.of(
                IntStream.range(0, around.size()).boxed().toList(),
                i -> i < downwards.size()
                        ? around.get(i).vapour()
                        : around.get(i).liquid(),
                i -> around.get(i).temperature() / unit);
    }

    private static void toPole(
            Sketch sketch,
            EquationOfState model,
            List<EquationOfState> typed,
            int index,
            DoubleUnaryOperator function) {
        sketch.curve(name(model, typed), style(index), Sketch.grid(0, BELOW_POLE * model.maxPacking()), function);
    }

    private static Style style(int index) {
        return Style.of(Ink.series(index), Dash.series(index));
    }

    private static double packing(SimulatedIsotherm.Point state) {
        return state.density() * HardSpheres.SPHERE_VOLUME;
    }

    private static double widest(List<EquationOfState> typed) {
        return typed.stream().mapToDouble(EquationOfState::maxPacking).reduce(1, Math::max);
    }

    private static String title(Cubic cubic) {
        return "cubic with $f$ = " + Sketch.show(cubic.pole());
    }
}
