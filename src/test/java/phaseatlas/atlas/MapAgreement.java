package phaseatlas.atlas;

import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import phaseatlas.equilibrium.Classification;
import phaseatlas.equilibrium.DiagramType;
import phaseatlas.equilibrium.Stability;
import phaseatlas.fluid.Mixture;
import phaseatlas.numerics.Parallel;

/** Compares a map with the diagrams on a grid: a drawn line must run between any two neighbours of different type. */
public record MapAgreement(int pairs, List<String> misses) {
    /** The promised accuracy of a line. A grid point this near one may lie on either side of it. */
    private static final double ACCURACY = 5e-4;

    /** The grid is shifted by a part of a cell. Its points in a region that has no type are passed over. */
    public static MapAgreement of(RegionMap regions, int size, double shift) {
        GlobalMap map = regions.map();
        Path2D hatched = new Path2D.Double(Path2D.WIND_EVEN_ODD);
        regions.regions().stream()
                .filter(region -> !region.reason().isEmpty())
                .flatMap(region -> region.rings().stream())
                .forEach(ring -> {
                    hatched.moveTo(ring.get(0).across(), ring.get(0).up());
                    ring.forEach(vertex -> hatched.lineTo(vertex.across(), vertex.up()));
                });
        Window window = map.window();
        List<Line2D> segments = new ArrayList<>();
        for (BoundaryLine line : map.lines()) {
            boolean separates = line.kind() != BoundaryKind.GEOMETRIC_MEAN
                    && (line.stability() == Stability.STABLE || line.kind() == BoundaryKind.ZERO_KELVIN);
            for (int i = 0; separates && i + 1 < line.points().size(); i++) {
                BoundaryPoint from = line.points().get(i);
                BoundaryPoint to = line.points().get(i + 1);
                segments.add(new Line2D.Double(
                        (from.zeta() - window.zetaFrom()) / window.width(),
                        (from.lambda() - window.lambdaFrom()) / window.height(),
                        (to.zeta() - window.zetaFrom()) / window.width(),
                        (to.lambda() - window.lambdaFrom()) / window.height()));
            }
        }
        IntToDoubleFunction across = cell -> (cell % size + shift) / size;
        IntToDoubleFunction up = cell -> (Math.floorDiv(cell, size) + shift) / size;
        List<Mixture> mixtures = IntStream.range(0, size * size)
                .mapToObj(cell -> map.mixture()
                        .at(
                                window.zetaFrom() + across.applyAsDouble(cell) * window.width(),
                                window.lambdaFrom() + up.applyAsDouble(cell) * window.height()))
                .toList();
        List<Optional<DiagramType>> types = Parallel.map(
                mixtures,
                mixture -> hatched.contains(mixture.zeta(), mixture.lambda())
                        ? Optional.empty()
                        : Optional.of(Classification.of(mixture).type()));
        int pairs = 0;
        List<String> misses = new ArrayList<>();
        for (int cell = 0; cell < types.size(); cell++) {
            for (int next : new int[] {cell % size + 1 < size ? cell + 1 : cell, cell + size}) {
                if (next < types.size()
                        && types.get(cell).isPresent()
                        && types.get(next).isPresent()
                        && !types.get(cell).equals(types.get(next))) {
                    pairs++;
                    Line2D link = new Line2D.Double(
                            across.applyAsDouble(cell),
                            up.applyAsDouble(cell),
                            across.applyAsDouble(next),
                            up.applyAsDouble(next));
                    if (segments.stream()
                            .noneMatch(segment -> segment.intersectsLine(link)
                                    || Math.min(segment.ptSegDist(link.getP1()), segment.ptSegDist(link.getP2()))
                                            < ACCURACY)) {
                        misses.add(String.format(
                                Locale.ROOT,
                                "%s|%s at (%.5f, %.5f)",
                                types.get(cell).orElseThrow(),
                                types.get(next).orElseThrow(),
                                mixtures.get(cell).zeta(),
                                mixtures.get(cell).lambda()));
                    }
                }
            }
        }
        return new MapAgreement(pairs, misses);
    }
}
