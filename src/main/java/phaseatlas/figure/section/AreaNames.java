package phaseatlas.figure.section;

import java.awt.geom.Point2D;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import phaseatlas.equilibrium.section.Region;
import phaseatlas.equilibrium.section.Section;
import phaseatlas.equilibrium.section.TieLine;
import phaseatlas.plot.Ink;
import phaseatlas.plot.Note;
import phaseatlas.plot.Plot;
import phaseatlas.plot.Points;

/**
 * Names the areas of a section where each has most room. It goes row by row through the plot: every boundary that is
 * crossed changes the number of phases, and a single phase is of the kind that it has on its boundary.
 */
final class AreaNames {
    static final String LIQUID = "liquid";
    static final String VAPOUR = "vapour";
    static final String BOILING = "L + V";
    static final String TWO_LIQUIDS = "L_1 + L_2";

    private static final int ROWS = 40;

    /** The places that are tried along each run of a row, the middle first. */
    private static final List<Double> PLACES = List.of(0.5, 0.375, 0.625, 0.25, 0.75, 0.125, 0.875);

    /** A name is wider than it is high, so room across counts for less. */
    private static final double ACROSS = 0.6;

    /** An area narrower than this part of the plot cannot be seen, so its name would point at nothing. */
    private static final double LEAST_ROOM = 0.002;

    /** How nearly a cloud curve's last point meets its critical point. */
    private static final double SAME_LEVEL = 1e-3;

    private final Plot plot;
    private final Section section;
    private final LiquidTest liquids;

    private final List<Boolean> vapoursFirst;
    private final DoubleSummaryStatistics boiling;
    private final List<List<Run>> rows = new ArrayList<>();

    /** A region's place among the section's, or −1 for one phase, and the name of what is there. */
    private record Zone(int region, String name) {}

    /** The part of a row that lies in one zone, from x to x. */
    private record Run(Zone zone, double from, double to) {}

    private record Spot(Run run, int row, double x, double room) {}

    private record Border(double x, Zone inside, String phase) {}

    private AreaNames(Plot plot, Sections.Solved solved) {
        this.plot = plot;
        section = solved.section();
        liquids = solved.liquids();

        vapoursFirst = section.regions().stream().map(LiquidTest::vapourIsFirst).toList();
        boiling = section.regions().stream()
                .filter(region -> region.kind() == Region.Kind.LV)
                .flatMap(region -> region.tieLines().stream())
                .mapToDouble(line -> section.level(line.first()))
                .summaryStatistics();
        for (int row = 0; row < ROWS; row++) {
            rows.add(runs(level(row)));
        }
    }

    static List<Note> on(Plot plot, Sections.Solved solved) {
        return new AreaNames(plot, solved).notes();
    }

    private List<Note> notes() {
        Map<Zone, Spot> best = new LinkedHashMap<>();
        for (int row = 0; row < ROWS; row++) {
            for (Run run : rows.get(row)) {
                for (double place : run.zone.name.isEmpty() ? List.<Double>of() : PLACES) {
                    double x = run.from + (run.to - run.from) * place;
                    double room = room(run.zone, row, x);
                    Spot rival = best.get(run.zone);
                    if (room > (rival == null ? LEAST_ROOM : rival.room())) {
                        best.put(run.zone, new Spot(run, row, x, room));
                    }
                }
            }
        }
        return best.values().stream()
                .map(spot -> new Note(
                        spot.run.zone.name, Ink.TEXT, spot.x, level(spot.row), spot.room, List.of(outline(spot))))
                .toList();
    }

    /** How far the zone reaches around a point, as a part of the plot. */
    private double room(Zone zone, int row, double x) {
        double room = (Math.min(row, ROWS - 1 - row) + 0.5) / ROWS;
        // Outwards from its own row, since no row can matter that is further off than the room so far.
        for (int away = 0; away < room * ROWS; away++) {
            double across = ACROSS
                    * Math.min(reach(zone, row - away, x), reach(zone, row + away, x))
                    / (plot.x().to() - plot.x().from());
            double up = (double) away / ROWS;
            room = Math.min(room, Math.sqrt(across * across + up * up));
        }
        return room;
    }

    /** How far x lies inside the zone on that row, or 0. */
    private double reach(Zone zone, int row, double x) {
        for (Run run : rows.get(row)) {
            if (x > run.from && x < run.to && run.zone.equals(zone)) {
                return Math.min(x - run.from, run.to - x);
            }
        }
        return 0;
    }

    private List<Run> runs(double level) {
        List<Border> borders = level > 0 ? borders(level) : List.of();
        if (borders.isEmpty()) {
            return clipped(List.of(new Run(new Zone(-1, level > 0 ? clearOfBoiling(level) : ""), 0, 1)));
        }
        // Between its tip and its critical point, a cloud curve has dew points on the liquid's side too.
        boolean retrograde = borders.size() > 1
                && section.mixture().polydisperse()
                && borders.stream().allMatch(border -> border.phase.equals(VAPOUR));
        List<Run> runs = new ArrayList<>();
        for (int i = 0; i <= borders.size(); i++) {
            Border beside = borders.get(Math.max(0, i - 1));
            runs.add(new Run(
                    i % 2 == 0 ? new Zone(-1, retrograde ? "" : beside.phase) : beside.inside,
                    i == 0 ? 0 : beside.x,
                    i == borders.size() ? 1 : borders.get(i).x));
        }
        return clipped(runs);
    }

    private List<Run> clipped(List<Run> runs) {
        return runs.stream()
                .map(run -> new Run(
                        run.zone,
                        Math.max(run.from, plot.x().from()),
                        Math.min(run.to, plot.x().to())))
                .filter(run -> run.from < run.to)
                .toList();
    }

    /** By rising x. Within a homologue's cloud curve there may be any number of phases, so that has no name. */
    private List<Border> borders(double level) {
        boolean homologue = section.mixture().polydisperse();
        List<Border> borders = new ArrayList<>();
        for (int i = 0; i < section.regions().size(); i++) {
            Region region = section.regions().get(i);
            for (TieLine line : section.tieLinesAt(region, level)) {
                boolean boils = !liquids.twoLiquids(region, line);
                boolean vapourFirst =
                        homologue ? line.first().y() < line.second().y() : vapoursFirst.get(i);
                Zone inside = new Zone(i, homologue ? "" : boils ? BOILING : TWO_LIQUIDS);
                borders.add(new Border(line.first().x(), inside, boils && vapourFirst ? VAPOUR : LIQUID));
                if (!homologue) {
                    borders.add(new Border(line.second().x(), inside, boils && !vapourFirst ? VAPOUR : LIQUID));
                }
            }
        }
        borders.sort(Comparator.comparingDouble(Border::x));
        return borders;
    }

    /** The one phase at a level that has no boundary. Past a critical point it is neither liquid nor vapour. */
    private String clearOfBoiling(double level) {
        if (boiling.getCount() == 0 || (level >= boiling.getMin() && level <= boiling.getMax())) {
            return "";
        }
        double nearest = level > boiling.getMax() ? boiling.getMax() : boiling.getMin();
        boolean critical = section.criticalPoints().stream()
                .anyMatch(point -> Math.abs(section.level(point) / nearest - 1) < SAME_LEVEL);
        return critical ? "" : (level > nearest) == section.isobar() ? VAPOUR : LIQUID;
    }

    /** The area round a spot, which its name must not leave. One phase has no outline but the rows above and below. */
    private Points outline(Spot spot) {
        if (spot.run.zone.region >= 0) {
            return SectionPlot.outline(section, section.regions().get(spot.run.zone.region));
        }
        Deque<Point2D> left = new ArrayDeque<>();
        Deque<Point2D> right = new ArrayDeque<>();
        for (int up : new int[] {1, -1}) {
            Optional<Run> next = Optional.of(spot.run);
            for (int row = spot.row; next.isPresent(); row += up) {
                Run run = next.get();
                next = (row + up < 0 || row + up == ROWS ? Stream.<Run>empty() : rows.get(row + up).stream())
                        .filter(other -> other.zone.equals(run.zone) && other.from < run.to && other.to > run.from)
                        .findFirst();
                double level = plot.y().value((row + 0.5 + (next.isEmpty() ? 0.5 * up : 0)) / ROWS);
                BiConsumer<Deque<Point2D>, Point2D> add = up > 0 ? Deque::addLast : Deque::addFirst;
                add.accept(left, new Point2D.Double(run.from, level));
                add.accept(right, new Point2D.Double(run.to, level));
            }
        }
        right.descendingIterator().forEachRemaining(left::addLast);
        return Points.of(List.copyOf(left), Point2D::getX, Point2D::getY);
    }

    private double level(int row) {
        return plot.y().value((row + 0.5) / ROWS);
    }
}
