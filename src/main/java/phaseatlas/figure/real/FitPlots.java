package phaseatlas.figure.real;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import phaseatlas.data.KijFit;
import phaseatlas.data.MeasuredCut;
import phaseatlas.data.Residual;
import phaseatlas.equilibrium.section.Section;
import phaseatlas.figure.Captions;
import phaseatlas.figure.MeasuredLayers;
import phaseatlas.figure.View;
import phaseatlas.figure.section.SectionPlot;
import phaseatlas.fluid.BadInputException;
import phaseatlas.fluid.Mixture;
import phaseatlas.fluid.Scale;
import phaseatlas.plot.Axis;
import phaseatlas.plot.Dash;
import phaseatlas.plot.Ink;
import phaseatlas.plot.Layer;
import phaseatlas.plot.Markers;
import phaseatlas.plot.Numerals;
import phaseatlas.plot.Plot;
import phaseatlas.plot.Style;

/** The fitted model's isotherms and isobars, under the points that were measured on them. */
public final class FitPlots {
    /** As many as have a colour of their own. Of more, evenly spaced ones are shown. */
    private static final int MAX_CUTS = 6;

    private static final double MARGIN = 0.15;

    /** Pressures that span more than this ratio get a logarithmic axis. */
    private static final double WIDE = 1000;

    private FitPlots() {}

    /** One p–x plot of the measured isotherms and one T–x plot of the isobars, each if there are any. */
    public static List<Plot> sections(KijFit fit, View view, Consumer<String> warnings) {
        List<MeasuredCut> cuts = MeasuredCut.in(
                fit.residuals().stream().map(Residual::measurement).toList());
        return Stream.of(false, true)
                .map(isobar ->
                        cuts.stream().filter(cut -> cut.isobar() == isobar).toList())
                .filter(own -> !own.isEmpty())
                .flatMap(own -> plot(fit, own, view, warnings).stream())
                .toList();
    }

    private static Optional<Plot> plot(KijFit fit, List<MeasuredCut> cuts, View view, Consumer<String> warnings) {
        Mixture mixture = fit.mixture();
        Scale scale = KijFit.scaleOf(mixture);
        boolean isobar = cuts.get(0).isobar();
        Axis held = isobar
                ? view.units().pressureAxis(mixture, 0, 1, false)
                : view.units().temperatureAxis(mixture, 0, 1);
        int shown = Math.min(MAX_CUTS, cuts.size());
        List<Layer> layers = new ArrayList<>();
        List<Markers> measured = new ArrayList<>();
        DoubleSummaryStatistics levels = new DoubleSummaryStatistics();
        DoubleSummaryStatistics tops = new DoubleSummaryStatistics();
        for (int i = 0; i < shown; i++) {
            MeasuredCut cut = cuts.get(shown == 1 ? 0 : i * (cuts.size() - 1) / (shown - 1));
            double value = cut.reduced(scale);
            Section section;
            try {
                section = isobar
                        ? Section.atPressure(mixture, value, false)
                        : Section.atTemperature(mixture, value, false);
            } catch (BadInputException beyondTheModel) {
                warnings.accept(beyondTheModel.getMessage() + ", so that section is left out.");
                continue;
            }
            section.warnings().forEach(warnings);
            String name = (Numerals.significant(held.unit().show(value), 5) + " "
                            + held.unit().name())
                    .strip();
            layers.addAll(SectionPlot.outlines(section, name, Style.of(Ink.series(i), Dash.series(i)), 1));
            section.criticalPoints().forEach(point -> tops.accept(section.level(point)));
            for (Markers markers : MeasuredLayers.across(isobar, cut.points(), scale, Ink.series(i))) {
                measured.add(new Markers(name, markers.symbol(), markers.ink(), markers.points()));
                IntStream.range(0, markers.points().size())
                        .forEach(k -> levels.accept(markers.points().y(k)));
            }
        }
        if (levels.getCount() == 0) {
            return Optional.empty();
        }
        // The model's critical points belong in the picture, unless they would dwarf the measurements.
        if (tops.getCount() > 0 && tops.getMax() < levels.getMax() * (isobar ? 1.1 : 2)) {
            levels.accept(Math.max(tops.getMax(), levels.getMin()));
        }
        String title = (shown < cuts.size() ? shown + " of " + cuts.size() + " measured " : "Measured ")
                + (isobar ? "isobars" : "isotherms") + ", and the model at " + RealPlots.result(fit);
        return Optional.of(
                Plot.of(Axis.linear(Captions.fraction(mixture), 0, 1), axis(mixture, view, isobar, levels), layers)
                        .plus(measured)
                        .titled(title));
    }

    private static Axis axis(Mixture mixture, View view, boolean isobar, DoubleSummaryStatistics levels) {
        double low = levels.getMin();
        double high = levels.getMax();
        double margin = MARGIN * Math.max(high - low, 0.02 * high);
        if (isobar) {
            return view.units().temperatureAxis(mixture, Math.max(0, low - margin), high + margin);
        }
        return high > WIDE * low
                ? view.units().pressureAxis(mixture, low / 2, 2 * high, true)
                : view.units().pressureAxis(mixture, low < high / 3 ? 0 : low - margin, high + margin, false);
    }
}
