package phaseatlas.figure;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import phaseatlas.data.FittedKij;
import phaseatlas.data.MassSpectrum;
import phaseatlas.data.Measurement;

/**
 * What was loaded from the user's files. A workspace keeps the numbers, so it needs the files no more.
 *
 * @param source the name of the file that the points came from
 * @param fits the latest for each pair and model, newest first. They outlast the points
 */
public record Measured(String source, List<Measurement> points, Optional<MassSpectrum> spectrum, List<FittedKij> fits) {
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

    /** In place of any earlier one for that pair and model. */
    public Measured withFit(FittedKij fit) {
        Stream<FittedKij> others = fits.stream().filter(old -> !old.holdsFor(fit.mixture()));
        return new Measured(
                source,
                points,
                spectrum,
                Stream.concat(Stream.of(fit), others).limit(MAX_FITS).toList());
    }
}
