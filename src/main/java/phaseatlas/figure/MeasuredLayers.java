package phaseatlas.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import phaseatlas.data.MeasuredCut;
import phaseatlas.data.Measurement;
import phaseatlas.data.Measurement.Kind;
import phaseatlas.equilibrium.State;
import phaseatlas.fluid.Scale;
import phaseatlas.plot.Ink;
import phaseatlas.plot.Layer;
import phaseatlas.plot.Markers;
import phaseatlas.plot.Points;
import phaseatlas.plot.Symbol;

/** Measured points of every kind as layers. A point that lacks a coordinate is not drawn. */
public final class MeasuredLayers {
    /** The legend's name for the vapours of a section. */
    public static final String VAPOUR = "measured vapour";

    /** How near a measured composition must be to a feed's. */
    public static final double SAME_FEED = 0.005;

    private MeasuredLayers() {}

    /** For the p–T plot, or the T–x or p–x projection of the lines. None for another panel. */
    public static List<Layer> on(Panel panel, List<Measurement> points, Scale scale) {
        List<Layer> layers = new ArrayList<>();
        if (panel == Panel.PT) {
            for (Kind kind : List.of(Kind.TIE_LINE, Kind.LIQUID_LIQUID, Kind.THREE_PHASE, Kind.CRITICAL, Kind.CEP)) {
                add(
                        layers,
                        kind,
                        states(points, scale, kind, point -> DoubleStream.of(point.x())),
                        State::temperature,
                        State::pressure);
            }
        } else if (panel == Panel.TX || panel == Panel.PX) {
            for (Kind kind : List.of(Kind.THREE_PHASE, Kind.CRITICAL, Kind.CEP)) {
                add(
                        layers,
                        kind,
                        states(points, scale, kind, Measurement::compositions),
                        State::x,
                        panel == Panel.TX ? State::temperature : State::pressure);
            }
        }
        return layers;
    }

    /** Those that have a phase of about this composition, and so belong on its envelope. */
    public static List<Measurement> ofFeed(double feed, List<Measurement> points) {
        return points.stream()
                .filter(point -> point.compositions().anyMatch(x -> Math.abs(x - feed) <= SAME_FEED))
                .toList();
    }

    /** Those that were measured at about the cut's p or T. */
    public static List<Measurement> near(Cut cut, List<Measurement> points, Scale scale) {
        double value = cut.value() * cut.dimension().critical(scale);
        return points.stream()
                .filter(point -> MeasuredCut.near(point, cut.isobar(), value))
                .toList();
    }

    /** All these points against x, with T upwards on an isobar and p on an isotherm. */
    public static List<Markers> across(boolean isobar, List<Measurement> points, Scale scale) {
        ToDoubleFunction<State> level = isobar ? State::temperature : State::pressure;
        List<Markers> layers = new ArrayList<>();
        List<State> liquids =
                new ArrayList<>(states(points, scale, Kind.TIE_LINE, point -> DoubleStream.of(point.x())));
        liquids.addAll(states(points, scale, Kind.LIQUID_LIQUID, Measurement::compositions));
        add(layers, Kind.BUBBLE, liquids, State::x, level);
        add(
                layers,
                Kind.DEW,
                states(points, scale, Kind.TIE_LINE, point -> DoubleStream.of(point.y())),
                State::x,
                level);
        for (Kind kind : List.of(Kind.THREE_PHASE, Kind.CRITICAL, Kind.CEP)) {
            add(layers, kind, states(points, scale, kind, Measurement::compositions), State::x, level);
        }
        return layers;
    }

    /** One state for each chosen composition of the points of a kind. Tie lines and end points stand for their like. */
    private static List<State> states(
            List<Measurement> points, Scale scale, Kind kind, Function<Measurement, DoubleStream> compositions) {
        return points.stream()
                .filter(point -> kind
                        == switch (point.kind()) {
                            case BUBBLE, DEW -> Kind.TIE_LINE;
                            case UCEP, LCEP -> Kind.CEP;
                            default -> point.kind();
                        })
                .flatMap(point -> compositions
                        .apply(point)
                        .mapToObj(x -> new State(
                                point.kelvin() / scale.kelvin(), point.pascal() / scale.pascal(), x, Double.NaN)))
                .toList();
    }

    private static void add(
            List<? super Markers> layers,
            Kind kind,
            List<State> states,
            ToDoubleFunction<State> x,
            ToDoubleFunction<State> y) {
        List<State> whole = states.stream()
                .filter(state -> Double.isFinite(x.applyAsDouble(state) + y.applyAsDouble(state)))
                .toList();
        Points points = Points.of(whole, x, y);
        if (!whole.isEmpty()) {
            layers.add(
                    switch (kind) {
                        case CRITICAL -> new Markers("measured critical point", Symbol.SQUARE, Ink.TEXT, points);
                        case UCEP, LCEP, CEP -> new Markers("measured end point", Symbol.DIAMOND, Ink.TEXT, points);
                        case BUBBLE -> new Markers("measured liquid", Symbol.DOT, Ink.TEXT, points);
                        case DEW -> new Markers(VAPOUR, Symbol.CROSS, Ink.TEXT, points);
                        case TIE_LINE -> new Markers("measured liquid + vapour", Symbol.CROSS, Ink.TEXT, points);
                        case LIQUID_LIQUID -> new Markers("measured liquid + liquid", Symbol.CROSS, Ink.ORANGE, points);
                        case THREE_PHASE -> new Markers("measured three-phase", Symbol.SQUARE, Ink.VERMILION, points);
                    });
        }
    }
}
