package phaseatlas.data;

import static phaseatlas.coexistence.EqualPotentials.LOG_T;
import static phaseatlas.coexistence.PhasePair.LOGIT_ETA_1;
import static phaseatlas.coexistence.PhasePair.LOGIT_ETA_2;
import static phaseatlas.coexistence.PhasePair.LOGIT_PHI_1;
import static phaseatlas.coexistence.PhasePair.LOGIT_PHI_2;
import static phaseatlas.data.TieLineSurface.LOG_P;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import phaseatlas.data.Deviations.Quantity;
import phaseatlas.data.Residual.Match;
import phaseatlas.fluid.Mixture;
import phaseatlas.fluid.Scale;
import phaseatlas.numerics.NearestPoint;
import phaseatlas.stability.StabilityAnalysis;
import phaseatlas.thermo.ReducedMixture;
import phaseatlas.thermo.Saturation;

/** One mixture's tie lines, as counterparts of measurements of two phases. Not thread-safe. */
final class ModelTieLines {
    /** A sum of squares this small means that the held quantities are met. */
    private static final double MET = 1e-10;

    /** The quantities that a comparison holds. */
    private static final int[] T_P = {LOG_T, LOG_P};

    private static final int[] T_X = {LOG_T, LOGIT_PHI_1};
    private static final int[] P_X = {LOG_P, LOGIT_PHI_1};
    private static final int[] T_Y = {LOG_T, LOGIT_PHI_2};
    private static final int[] P_Y = {LOG_P, LOGIT_PHI_2};

    /** A tie line in the unknowns of {@link TieLineSurface}, with how it misses a measurement. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Nearest(double[] z, double[] misses) {
        double squares() {
            return Residual.squares(misses);
        }
    }

    private final Mixture mixture;
    private final ReducedMixture reduced;
    private final Scale scale;
    private final List<Measurement> points;
    private final TieLineSurface surface;
    private final NearestPoint search;
    private final StabilityAnalysis stability;
    private final Map<Integer, Saturation> saturations = new HashMap<>();
    private @Nullable TieLineStarts starts;

    /** @param points all that will be asked about, which decide where sections are laid */
    ModelTieLines(Mixture mixture, Scale scale, List<Measurement> points) {
        this.mixture = mixture;
        this.scale = scale;
        this.points = points;
        reduced = new ReducedMixture(mixture);
        surface = new TieLineSurface(reduced, scale);
        search = new NearestPoint(surface);
        stability = new StabilityAnalysis(reduced, StabilityAnalysis.RESOLUTION, true);
    }

    /** The nearest tie line of the point's kind, searched from the sections. */
    Optional<Nearest> nearest(Measurement point) {
        if (starts == null) {
            starts = new TieLineStarts(mixture, scale, points);
        }
        surface.aimAt(point);
        return Optional.ofNullable(starts.nearest(point, search::squares)).flatMap(this::descend);
    }

    /** The same from the answer for neighbouring parameters, which as a rule spares the sections. */
    Optional<Nearest> nearest(Measurement point, Nearest neighbour) {
        surface.aimAt(point);
        return descend(neighbour.z).or(() -> nearest(point));
    }

    /** The tie line next to the answer for parameters that hardly differ. */
    Optional<Nearest> projected(Measurement point, Nearest neighbour) {
        surface.aimAt(point);
        return Optional.ofNullable(search.onto(neighbour.z)).map(this::measured);
    }

    /** What the tests of stability could not finish, and the sections if any were needed. */
    List<String> warnings() {
        return Stream.concat(
                        starts == null ? Stream.empty() : starts.warnings().stream(), stability.warnings().stream())
                .toList();
    }

    /** The comparison that the field is used to, such as the bubble pressure at the measured T and x. */
    Residual residual(Measurement point, Nearest nearest, boolean isobaric) {
        boolean boils = point.kind() != Measurement.Kind.LIQUID_LIQUID;
        boolean ofLiquid = boils && point.x() > 0 && point.x() < 1;
        List<int[]> preferred =
                ofLiquid ? isobaric ? List.of(P_X, T_X) : List.of(T_X, P_X) : List.of(T_P, T_Y, T_X, P_X, P_Y);
        for (int[] held : preferred) {
            surface.aimAt(point);
            if (surface.keepOnly(held[0], held[1])) {
                Optional<double[]> met = meet(point, nearest);
                if (met.isPresent()) {
                    Residual residual =
                            holding(held, point, met.get(), stable(met.get()) ? Match.MATCHED : Match.METASTABLE);
                    List<int[]> further =
                            ofLiquid ? List.of(T_X, T_P) : boils ? List.of(isobaric ? P_Y : T_Y) : List.of();
                    return completed(
                            residual,
                            nearest,
                            further.stream()
                                    .filter(other -> !Arrays.equals(other, held))
                                    .toList());
                }
                if (boils && held[1] == LOGIT_PHI_1) {
                    break;
                }
            }
        }
        return Residual.of(point, surface.prediction(point, nearest.z, false), scale, Match.NEAREST);
    }

    /** With the deviations in what it holds, from further comparisons. */
    private Residual completed(Residual residual, Nearest nearest, List<int[]> further) {
        Measurement point = residual.measurement();
        Residual complete = residual;
        for (int[] held : further) {
            surface.aimAt(point);
            if (surface.keepOnly(held[0], held[1])) {
                complete = meet(point, nearest)
                        .map(z -> holding(held, point, z, residual.match()))
                        .map(complete::completedBy)
                        .orElse(complete);
            }
        }
        return complete;
    }

    /** The tie line that has what the surface is aimed at, if there is one near. */
    private Optional<double[]> meet(Measurement point, Nearest nearest) {
        return descend(nearest.z)
                .filter(each -> each.squares() < MET)
                .map(Nearest::z)
                .filter(z -> point.kind() == Measurement.Kind.LIQUID_LIQUID || liquidFirst(point, z));
    }

    private Residual holding(int[] held, Measurement point, double[] z, Match match) {
        return Residual.of(
                point,
                surface.prediction(point, z, true),
                scale,
                match,
                surface.quantity(held[0]),
                surface.quantity(held[1]));
    }

    /** A pure component's boiling point at the measured T, or on an isobar at the measured p. */
    Residual pure(Measurement point, boolean isobaric) {
        double x = point.compositions().findFirst().orElseThrow();
        Saturation saturation =
                saturations.computeIfAbsent(x == 0 ? 1 : 2, component -> new Saturation(reduced, component));
        boolean isobar = isobaric || Double.isNaN(point.kelvin());
        Saturation.Point boiling = isobar
                ? saturation.atPressure(Math.log(point.pascal() / scale.pascal()))
                : saturation.atTemperature(Math.log(point.kelvin() / scale.kelvin()));
        if (boiling == null) {
            return Residual.without(point, scale, Match.PURE);
        }
        double kelvin = isobar ? Math.exp(boiling.logT()) * scale.kelvin() : point.kelvin();
        double pascal = isobar ? point.pascal() : boiling.pressure() * scale.pascal();
        return Residual.of(
                point,
                new Measurement(point.kind(), kelvin, pascal, x, x, Double.NaN),
                scale,
                Match.PURE,
                isobar ? Quantity.PRESSURE : Quantity.TEMPERATURE,
                Quantity.LIQUID,
                Quantity.VAPOUR);
    }

    private Optional<Nearest> descend(double[] start) {
        return Optional.ofNullable(search.from(start)).map(this::measured);
    }

    private Nearest measured(double[] z) {
        return new Nearest(z, surface.misses(z));
    }

    /** Beyond the critical point the surface goes on with liquid and vapour exchanged. */
    private boolean liquidFirst(Measurement point, double[] z) {
        return z[LOGIT_ETA_1] - reduced.criticalLogitEta(z[LOGIT_PHI_1])
                        > z[LOGIT_ETA_2] - reduced.criticalLogitEta(z[LOGIT_PHI_2])
                || (point.y() - point.x()) * (z[LOGIT_PHI_2] - z[LOGIT_PHI_1]) > 0;
    }

    private boolean stable(double[] z) {
        return !surface.unstable(z)
                && stability.touch(surface.phases(z), z[LOG_P]).moreStable() == null;
    }
}
