package phaseatlas.figure;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import phaseatlas.data.FittedPair;
import phaseatlas.data.MassSpectrum;
import phaseatlas.data.MeasuredCut;
import phaseatlas.data.Measurement;
import phaseatlas.data.PairFit;
import phaseatlas.fluid.Scale;

/**
 * What was loaded from the user's files. A workspace keeps the numbers, so it needs the files no more.
 *
 * @param source the name of the file that the points came from
 * @param fits the latest for each pair and model, newest first. They outlast the points
 */
public record Measured(
        String source, List<Measurement> points, Optional<MassSpectrum> spectrum, List<FittedPair> fits) {
    public static final Measured NONE = new Measured("", List.of(), Optional.empty(), List.of());

    /** Each has a mixture to be built when a workspace is opened. */
    public static final int MAX_FITS = 50;

    public Measured {
        points = List.copyOf(points);
        fits = List.copyOf(fits);
    }

    public Measured withPoints(String newSource, List<Measurement> newPoints) {
        return new Measured(newSource, newPoints, spectrum, fits);
    }

    /** Whether there were points, which were too many for the workspace that this was read from. */
    public boolean lostPoints() {
        return points.isEmpty() && !source.isEmpty();
    }

    /** The isotherms on which the points lie, or their isobars if there are none. */
    public List<Cut> cuts(Scale scale) {
        List<Cut> isotherms = cuts(scale, Cut.Kind.ISOTHERM);
        return isotherms.isEmpty() ? cuts(scale, Cut.Kind.ISOBAR) : isotherms;
    }

    /** Those of one kind. Of more than a plot takes, evenly spaced ones. */
    public List<Cut> cuts(Scale scale, Cut.Kind kind) {
        List<Cut> all = MeasuredCut.in(points).stream()
                .map(cut -> Cut.of(cut, scale))
                .filter(cut -> cut.kind() == kind)
                .toList();
        return all.size() <= Inputs.MAX_CUTS
                ? all
                : IntStream.range(0, Inputs.MAX_CUTS)
                        .mapToObj(i -> all.get(i * (all.size() - 1) / (Inputs.MAX_CUTS - 1)))
                        .toList();
    }

    /** The panels that show all those cuts, once the section has {@link #cuts(Scale)}. */
    public List<Panel> sectionPanels() {
        return List.of(Panel.SECTION, Panel.ISOBARS).subList(0, (int) MeasuredCut.in(points).stream()
                .map(MeasuredCut::isobar)
                .distinct()
                .count());
    }

    /** The same points, for the pair in the other order. */
    public Measured swapped() {
        return withPoints(
                source,
                points.stream()
                        .map(point -> new Measurement(
                                point.kind(),
                                point.kelvin(),
                                point.pascal(),
                                1 - point.x(),
                                1 - point.y(),
                                1 - point.secondX()))
                        .toList());
    }

    public Measured withoutPoints() {
        return withPoints("", List.of());
    }

    public Measured withSpectrum(Optional<MassSpectrum> newSpectrum) {
        return new Measured(source, points, newSpectrum, fits);
    }

    /** With a fit to these points, in place of any earlier one for that pair and model. Only that of a real pair is kept. */
    public Measured withFit(PairFit result) {
        if (!Captions.isItsSubstances(result.mixture())) {
            return this;
        }
        FittedPair fit = result.summary(source);
        Stream<FittedPair> others = fits.stream().filter(old -> !old.holdsFor(fit.mixture()));
        return new Measured(
                source,
                points,
                spectrum,
                Stream.concat(Stream.of(fit), others).limit(MAX_FITS).toList());
    }
}
