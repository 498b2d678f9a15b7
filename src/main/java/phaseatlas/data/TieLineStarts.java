package phaseatlas.data;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import phaseatlas.coexistence.PhasePair;
import phaseatlas.equilibrium.State;
import phaseatlas.equilibrium.section.Region;
import phaseatlas.equilibrium.section.Section;
import phaseatlas.equilibrium.section.TieLine;
import phaseatlas.fluid.Mixture;
import phaseatlas.fluid.Scale;
import phaseatlas.thermo.Phase;
import phaseatlas.thermo.ReducedMixture;

/**
 * Stable tie lines from a few sections through the measurements, as starts for the search of the nearest. So no start
 * depends on a guess, and none on the measured state's existing in the model.
 */
final class TieLineStarts {
    /** Sections lie about this far apart in ln T, or ten times as far in ln p. */
    private static final double SPACING = 0.15;

    private static final int MAX_SECTIONS = 3;

    /** Of the higher T_c. Below it something is sure to boil. */
    private static final double SUBCRITICAL = 0.98;

    /** The logit φ that stands for a mole fraction that has been rounded to 0 or 1. */
    private static final double ROUNDED = 40;

    private final ReducedMixture reduced;
    private final Phase phase;
    private final List<double[]> boiling = new ArrayList<>();

    /** The same with the phases exchanged, for a dense vapour may pack more tightly than its liquid. */
    private final List<double[]> inverted = new ArrayList<>();

    private final List<double[]> liquids = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    TieLineStarts(Mixture mixture, Scale scale, List<Measurement> points) {
        reduced = new ReducedMixture(mixture);
        phase = reduced.newPhase();
        double hottest = SUBCRITICAL * reduced.highestCriticalTemperature();
        Predicate<Measurement> onIsobar =
                point -> point.kind() == Measurement.Kind.LIQUID_LIQUID || Double.isNaN(point.kelvin());
        DoubleStream temperatures = points.stream()
                .filter(onIsobar.negate())
                .mapToDouble(point -> Math.max(reduced.coldest(), Math.min(hottest, point.kelvin() / scale.kelvin())));
        levels(temperatures, SPACING).forEach(value -> add(Section.atTemperature(mixture, value, false)));
        DoubleStream pressures = points.stream()
                .filter(onIsobar)
                .mapToDouble(point -> Math.max(1e-100, Math.min(1e4, point.pascal() / scale.pascal())));
        levels(pressures, 10 * SPACING).forEach(value -> add(Section.atPressure(mixture, value, false)));
    }

    /** What the sections could not finish. */
    List<String> warnings() {
        return warnings;
    }

    /** The start nearest to a point, in the unknowns of {@link TieLineSurface}, if the model has any of its kind. */
    double @Nullable [] nearest(Measurement point, ToDoubleFunction<double[]> squares) {
        boolean both = !Double.isNaN(point.x() + point.y());
        double[] best = null;
        double least = Double.POSITIVE_INFINITY;
        for (List<double[]> starts : point.kind() == Measurement.Kind.LIQUID_LIQUID
                ? List.of(liquids)
                : both ? List.of(boiling, inverted) : List.of(boiling)) {
            for (double[] z : starts) {
                double value = squares.applyAsDouble(z);
                if (value < least) {
                    least = value;
                    best = z;
                }
            }
        }
        return best;
    }

    /** Quantiles of the values, so that one misprint does not draw a section away. */
    private static DoubleStream levels(DoubleStream values, double spacing) {
        double[] sorted = values.filter(Double::isFinite).sorted().toArray();
        if (sorted.length == 0) {
            return DoubleStream.empty();
        }
        int count = (int) Math.min(MAX_SECTIONS, 1 + Math.log(sorted[sorted.length - 1] / sorted[0]) / spacing);
        return IntStream.range(0, count)
                .mapToDouble(i -> sorted[(2 * i + 1) * sorted.length / (2 * count)])
                .distinct();
    }

    private void add(Section section) {
        warnings.addAll(section.warnings());
        for (Region region : section.regions()) {
            for (TieLine line : region.tieLines()) {
                if (line.first().x() != line.second().x()) {
                    boolean denser = line.first().y() > line.second().y();
                    add(region.kind(), denser ? line.first() : line.second(), denser ? line.second() : line.first());
                }
            }
        }
    }

    private void add(Region.Kind kind, State dense, State light) {
        double[] z = unknowns(dense, light);
        boolean bothDense = z[PhasePair.LOGIT_ETA_2] > reduced.criticalLogitEta(z[PhasePair.LOGIT_PHI_2]);
        if (kind == Region.Kind.LV) {
            boiling.add(z);
        }
        if (bothDense) {
            double[] exchanged = unknowns(light, dense);
            liquids.addAll(List.of(z, exchanged));
            if (kind == Region.Kind.LV) {
                inverted.add(exchanged);
            }
        }
    }

    private double[] unknowns(State first, State second) {
        return new double[] {
            Math.log(first.temperature()),
            logitEta(first),
            logitPhi(first),
            logitEta(second),
            logitPhi(second),
            Math.log(first.pressure())
        };
    }

    private double logitPhi(State state) {
        double logitPhi = reduced.logitPhiOf(state.x());
        return Double.isFinite(logitPhi) ? logitPhi : Math.copySign(ROUNDED, logitPhi);
    }

    private double logitEta(State state) {
        double closePacked =
                2 * phase.at(Math.log(state.temperature()), 0, logitPhi(state)).packing();
        return Math.log(state.y() / (closePacked - state.y()));
    }
}
