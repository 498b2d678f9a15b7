package phaseatlas.figure.real;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import phaseatlas.data.FittedPair;
import phaseatlas.data.MassSpectrum;
import phaseatlas.data.MassSpectrum.Bin;
import phaseatlas.data.Residual;
import phaseatlas.data.Track;
import phaseatlas.figure.Captions;
import phaseatlas.figure.Feature;
import phaseatlas.figure.View;
import phaseatlas.fluid.Distribution;
import phaseatlas.fluid.Mixture;
import phaseatlas.plot.Axis;
import phaseatlas.plot.Curve;
import phaseatlas.plot.Dash;
import phaseatlas.plot.Ink;
import phaseatlas.plot.Layer;
import phaseatlas.plot.Markers;
import phaseatlas.plot.Markup;
import phaseatlas.plot.Numerals;
import phaseatlas.plot.Plot;
import phaseatlas.plot.Points;
import phaseatlas.plot.Rule;
import phaseatlas.plot.Style;
import phaseatlas.plot.Symbol;
import phaseatlas.plot.Unit;

/** Measured points, residuals, tracks and measured distributions. */
public final class RealPlots {
    private static final int STEPS = 300;

    /** Residuals below this are rounding, and not worth enlarging. */
    private static final double LEAST_RESIDUAL = 0.01;

    private RealPlots() {}

    /** Model less measured, against the composition. What a comparison holds, and so meets exactly, is left out. */
    public static Plot residuals(Mixture mixture, List<Residual> all, View view) {
        double percent = view.has(Feature.X1) ? -100 : 100;
        List<Markers> series = Stream.of(
                        residuals(
                                all,
                                "Δ$T$ / K",
                                Symbol.DOT,
                                Ink.VERMILION,
                                each -> each.temperature() * each.measurement().kelvin(),
                                RealPlots::place),
                        residuals(
                                all,
                                "100 Δ$p$/$p$",
                                Symbol.SQUARE,
                                Ink.BLUE,
                                each -> 100 * each.pressure(),
                                RealPlots::place),
                        residuals(
                                all,
                                "100 Δ$x$",
                                Symbol.DIAMOND,
                                Ink.GREEN,
                                each -> percent * each.x(),
                                RealPlots::place),
                        residuals(
                                all,
                                "100 Δ$x$, second liquid",
                                Symbol.CIRCLE,
                                Ink.ORANGE,
                                each -> percent * each.secondX(),
                                each -> each.measurement().secondX()),
                        residuals(
                                all,
                                "100 Δ$y$",
                                Symbol.CROSS,
                                Ink.PURPLE,
                                each -> percent * each.y(),
                                RealPlots::place))
                .filter(markers -> markers.points().size() > 0)
                .toList();
        double reach = series.stream()
                .map(Markers::points)
                .flatMapToDouble(points -> IntStream.range(0, points.size()).mapToDouble(i -> Math.abs(points.y(i))))
                .reduce(LEAST_RESIDUAL, Math::max);
        Rule zero = new Rule("", Style.of(Ink.GREY, Dash.SOLID).width(1), true, 0);
        return Plot.of(
                        view.fractionAxis(mixture),
                        Axis.linear("model − measured", -1.2 * reach, 1.2 * reach),
                        List.of(zero))
                .plus(series)
                .titled("Residuals at " + Captions.kij(mixture));
    }

    /** "k_ij = 0.11 ± 0.002" in markup, for each parameter that was fitted. */
    public static String result(FittedPair fit) {
        return fit.estimates().stream()
                .map(each -> Captions.value(each.parameter(), fit.mixture(), each.error()))
                .collect(Collectors.joining(", "));
    }

    /** Layers for the map. A member is named where the series begins or ends, or its type changes. */
    public static List<Layer> track(Track track, String name) {
        List<Track.Stop> stops = track.stops();
        String entry = Markup.literal(name);
        List<Layer> layers = new ArrayList<>();
        layers.add(new Curve(entry, Style.of(Ink.TEXT, Dash.SOLID).width(1), places(stops)));
        for (int i = 0; i < stops.size(); i++) {
            Track.Stop stop = stops.get(i);
            boolean named = i == 0
                    || i == stops.size() - 1
                    || stop.classification().type()
                            != stops.get(i - 1).classification().type();
            String label = Markup.literal(stop.name()) + ": "
                    + stop.classification().type().id();
            layers.add(new Markers(entry, Symbol.CIRCLE, Ink.TEXT, places(List.of(stop)), named ? label : ""));
        }
        return layers;
    }

    /** The measured distribution under its beta curve. */
    public static Plot spectrum(MassSpectrum spectrum) {
        Distribution fitted = spectrum.fitted();
        double width = fitted.heaviest() - fitted.lightest();
        // Midpoints, since a beta density can be infinite at the ends of its range.
        double[] masses = IntStream.range(0, STEPS)
                .mapToDouble(i -> fitted.lightest() + width * (i + 0.5) / STEPS)
                .toArray();
        double[] densities = Arrays.stream(masses).map(fitted::density).toArray();
        double measured =
                spectrum.bins().stream().mapToDouble(Bin::density).max().orElseThrow();
        double top = Math.max(
                measured, Math.min(2 * measured, Arrays.stream(densities).max().orElseThrow()));
        return Plot.of(
                        Axis.linear(
                                        "molar mass $I$",
                                        Math.max(0, fitted.lightest() - width / 20),
                                        fitted.heaviest() + width / 20)
                                .in(Unit.named("g mol^{−1}")),
                        Axis.linear("$f$($I$)", 0, 1.12 * top).in(Unit.named("mol g^{−1}")),
                        List.of(
                                new Curve(
                                        "beta distribution",
                                        Style.of(Ink.BLUE, Dash.SOLID),
                                        Points.of(masses, densities)),
                                new Markers(
                                        "measured",
                                        Symbol.SQUARE,
                                        Ink.TEXT,
                                        Points.of(spectrum.bins(), Bin::mass, Bin::density))))
                .titled("$M̄$ = " + Numerals.significant(fitted.mean(), 5) + " g/mol, variance "
                        + Numerals.significant(fitted.variance(), 4) + " g^2/mol^2");
    }

    private static Points places(List<Track.Stop> stops) {
        return Points.of(
                stops, stop -> stop.mixture().zeta(), stop -> stop.mixture().lambda());
    }

    private static Markers residuals(
            List<Residual> all,
            String name,
            Symbol symbol,
            Ink ink,
            ToDoubleFunction<Residual> part,
            ToDoubleFunction<Residual> place) {
        List<Residual> measured = all.stream()
                .filter(each -> Double.isFinite(part.applyAsDouble(each)) && part.applyAsDouble(each) != 0)
                .toList();
        return new Markers(name, symbol, ink, Points.of(measured, place, part));
    }

    /** The liquid's composition, or else another that was measured, or else the model's. */
    private static double place(Residual residual) {
        return residual.measurement()
                .compositions()
                .findFirst()
                .orElse(residual.prediction().x());
    }
}
