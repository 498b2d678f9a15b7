package phaseatlas.figure.real;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import phaseatlas.data.KijFit;
import phaseatlas.data.MassSpectrum;
import phaseatlas.data.MassSpectrum.Bin;
import phaseatlas.data.Residual;
import phaseatlas.data.Track;
import phaseatlas.fluid.Distribution;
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

    /** Residuals below this many per cent are rounding, and not worth enlarging. */
    private static final double LEAST_RESIDUAL = 0.01;

    private RealPlots() {}

    /** Model less measured, point by point. What a comparison holds, and so meets exactly, is left out. */
    public static Plot residuals(KijFit fit) {
        List<Residual> all = fit.residuals();
        List<Markers> series = List.of(
                        residuals(all, "Δ$T$/$T$", Symbol.DOT, Ink.VERMILION, Residual::temperature),
                        residuals(all, "Δ$p$/$p$", Symbol.SQUARE, Ink.BLUE, Residual::pressure),
                        residuals(all, "Δ$x$", Symbol.DIAMOND, Ink.GREEN, Residual::x),
                        residuals(all, "Δ$x$, second liquid", Symbol.CIRCLE, Ink.ORANGE, Residual::secondX),
                        residuals(all, "Δ$y$", Symbol.CROSS, Ink.PURPLE, Residual::y))
                .stream()
                .filter(markers -> markers.points().size() > 0)
                .toList();
        double reach = series.stream()
                .map(Markers::points)
                .flatMapToDouble(points -> IntStream.range(0, points.size()).mapToDouble(i -> Math.abs(points.y(i))))
                .reduce(LEAST_RESIDUAL, Math::max);
        Rule zero = new Rule("", Style.of(Ink.GREY, Dash.SOLID).width(1), true, 0);
        Axis deviation =
                Axis.linear("model − measured", -1.2 * reach, 1.2 * reach).in(Unit.named("%"));
        return Plot.of(Axis.linear("point", 0, Math.max(10, all.size() + 1)), deviation, List.of(zero))
                .plus(series)
                .titled("Residuals at " + result(fit));
    }

    /** "k_ij = 0.11 ± 0.002" in markup. */
    public static String result(KijFit fit) {
        return "$k$_{ij} = " + Numerals.resolved(fit.mixture().kd(), 1e-5)
                + (fit.error() > 5e-6 ? " ± " + Numerals.significant(fit.error(), 2) : "");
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
            List<Residual> all, String name, Symbol symbol, Ink ink, ToDoubleFunction<Residual> part) {
        List<Integer> measured = IntStream.range(0, all.size())
                .filter(i -> Double.isFinite(part.applyAsDouble(all.get(i))) && part.applyAsDouble(all.get(i)) != 0)
                .boxed()
                .toList();
        return new Markers(
                name, symbol, ink, Points.of(measured, i -> i + 1, i -> 100 * part.applyAsDouble(all.get(i))));
    }
}
