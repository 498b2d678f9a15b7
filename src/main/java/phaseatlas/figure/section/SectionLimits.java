package phaseatlas.figure.section;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import phaseatlas.equilibrium.State;
import phaseatlas.equilibrium.section.Region;
import phaseatlas.equilibrium.section.Section;
import phaseatlas.equilibrium.section.TieLine;
import phaseatlas.figure.Feature;
import phaseatlas.figure.View;
import phaseatlas.plot.Axis;
import phaseatlas.plot.Markers;
import phaseatlas.plot.Numerals;
import phaseatlas.plot.Signpost;
import phaseatlas.plot.Unit;
import phaseatlas.units.Dimension;

/**
 * Chooses a section's axis of T or p. Its subject is what was measured with the boiling near it, or else all boiling,
 * or else all demixing. The subject fills the axis, and whatever would crowd it gets a signpost instead.
 */
final class SectionLimits {
    private static final double MARGIN = 0.08;

    /** Enough of a region that runs out of the plot to see where it is heading. */
    private static final double OPEN_MARGIN = 0.3;

    /** The least part of the span between the margins that the subject keeps. */
    private static final double SUBJECT_SHARE = 0.5;

    /** The same for measured points among the rest of the boiling region, which is what they are compared with. */
    private static final double MEASURED_SHARE = 1.0 / 3;

    /** Points that were measured within less than this part of their T still need their surroundings. */
    private static final double LEAST_MEASURED_SPAN = 0.05;

    /** A region without an end has shown its shape once it has this part of its greatest width. */
    private static final double NEARLY_FULL = 0.8;

    /** Times the higher critical pressure. By then a vapour has grown dense, and its region changes little. */
    private static final double DENSE = 2;

    /** On a linear axis, an isotherm whose pressures are this many times lower than another's would be a flat line. */
    private static final double FLATTENED = 100;

    private SectionLimits() {}

    static Axis axis(Sections sections, List<Markers> measured, View view) {
        List<Double> points = measured.stream()
                .map(Markers::points)
                .flatMap(each -> IntStream.range(0, each.size()).mapToObj(each::y))
                .filter(level -> level > 0)
                .toList();
        List<Double> boiling = landmarks(sections, Region.Kind.LV);
        List<Double> demixing = landmarks(sections, Region.Kind.LL);
        boolean log = !sections.isobar() && (view.has(Feature.LOG_PRESSURE) || flattened(sections));
        DoubleSummaryStatistics levels = span(
                log
                        ? Stream.of(points, boiling, demixing)
                                .flatMap(List::stream)
                                .toList()
                        : points.isEmpty() ? boiling.isEmpty() ? demixing : boiling : points);
        if (levels.getCount() == 0) {
            return linear(sections, view, 0, 2);
        }
        if (!points.isEmpty()) {
            double least = (sections.isobar() ? LEAST_MEASURED_SPAN : 1) * levels.getMax();
            widen(levels, boiling, Math.max(levels.getMax() - levels.getMin(), least) / MEASURED_SHARE);
        }
        widen(levels, demixing, (levels.getMax() - levels.getMin()) / SUBJECT_SHARE);
        double low = levels.getMin();
        double high = levels.getMax();
        // Only a region that runs out of the plot needs room to show where it is heading.
        boolean open = sections.all().stream()
                .map(Sections.Solved::section)
                .anyMatch(section -> section.regions().stream()
                        .map(region -> range(section, region))
                        .anyMatch(range -> section.isobar()
                                ? range.getMin() < low && range.getMax() >= low
                                : range.getMax() > high && range.getMin() <= high));
        if (log) {
            double decades = Math.max(1, Math.log10(high) - Math.log10(low));
            double from = Math.pow(10, Math.floor(Math.log10(low) - MARGIN * Math.min(decades, 20)));
            double to =
                    Math.pow(10, Math.ceil(Math.log10(high) + (open ? OPEN_MARGIN : MARGIN) * Math.min(decades, 8)));
            return view.units().pressureAxis(sections.mixture(), from, Math.min(to, edge(sections)), true);
        }
        double span = high - low > 1e-6 * high ? high - low : (open ? 0.4 : 1e-6) * high;
        double outer = (open ? OPEN_MARGIN : MARGIN) * span;
        return sections.isobar()
                ? linear(sections, view, low - outer, high + MARGIN * span)
                : linear(sections, view, low - MARGIN * span, high + outer);
    }

    /** Takes in further levels, the nearest first, as long as all then lie within that span. */
    private static void widen(DoubleSummaryStatistics levels, List<Double> more, double widest) {
        double middle = (levels.getMin() + levels.getMax()) / 2;
        for (double level : more.stream()
                .sorted(Comparator.comparingDouble(each -> Math.abs(each - middle)))
                .toList()) {
            if (Math.max(levels.getMax(), level) - Math.min(levels.getMin(), level) <= widest) {
                levels.accept(level);
            }
        }
    }

    private static boolean flattened(Sections sections) {
        DoubleSummaryStatistics tops = span(sections.all().stream()
                .filter(each -> each.pin().isEmpty())
                .map(each -> span(landmarks(each, Region.Kind.LV)).getMax())
                .filter(top -> top > 0)
                .toList());
        return tops.getMax() > FLATTENED * tops.getMin();
    }

    private static DoubleSummaryStatistics span(List<Double> levels) {
        return levels.stream().mapToDouble(level -> level).summaryStatistics();
    }

    /** Tells of the regions that lie wholly off the axis, and of critical points off it whose regions reach onto it. */
    static List<Signpost> signposts(Sections sections, View view, Axis axis) {
        List<Signpost> found = sections.all().stream()
                .filter(each -> each.pin().isEmpty())
                .flatMap(each -> signposts(each.section(), view, axis).stream())
                .toList();
        // The nearest on either side is enough to lead there.
        return Stream.concat(
                        found.stream()
                                .filter(post -> post.y() > axis.to())
                                .min(Comparator.comparingDouble(Signpost::y))
                                .stream(),
                        found.stream()
                                .filter(post -> post.y() < axis.from())
                                .max(Comparator.comparingDouble(Signpost::y))
                                .stream())
                .toList();
    }

    private static List<Signpost> signposts(Section section, View view, Axis axis) {
        List<Signpost> found = new ArrayList<>();
        List<DoubleSummaryStatistics> told = new ArrayList<>();
        Dimension dimension = section.isobar() ? Dimension.TEMPERATURE : Dimension.PRESSURE;
        for (Region region : section.regions()) {
            DoubleSummaryStatistics range = range(section, region);
            boolean above = range.getMin() > axis.to();
            if (range.getCount() > 0 && (above || range.getMax() < axis.from())) {
                double nearest = above ? range.getMin() : range.getMax();
                found.add(new Signpost(
                        SectionPlot.name(region)
                                + (above ? " from " : " up to ")
                                + view.units().words(section.mixture(), dimension, nearest, 3),
                        nearest));
                told.add(range);
            }
        }
        for (State point : section.criticalPoints()) {
            double level = section.level(point);
            if ((level < axis.from() || level > axis.to())
                    && told.stream()
                            .noneMatch(range -> level >= 0.999 * range.getMin() && level <= 1.001 * range.getMax())) {
                found.add(new Signpost(
                        "critical point at " + view.units().words(section.mixture(), dimension, level, 3), level));
            }
        }
        return found;
    }

    private static DoubleSummaryStatistics range(Section section, Region region) {
        return region.tieLines().stream()
                .mapToDouble(line -> section.level(line.first()))
                .summaryStatistics();
    }

    /** Limits that are round in the unit shown change seldom, which keeps the plot calm. */
    private static Axis linear(Sections sections, View view, double low, double high) {
        Axis axis = view.units().axis(sections.mixture(), sections.cuts().get(0).across());
        Unit unit = axis.unit();
        double step = Numerals.roundStep(unit.factor() * (high - low) / 25);
        double from = low < 0.1 * high ? 0 : unit.read(step * Math.floor(unit.show(low) / step));
        double to = unit.read(step * Math.ceil(unit.show(high) / step));
        return sections.isobar()
                ? axis.between(Math.max(from, edge(sections)), to)
                : axis.between(from, Math.min(to, edge(sections)));
    }

    /**
     * The level to which open regions were followed, or else the end of all levels. An axis stops there, since the blank
     * beyond would read as one phase. A truncated model's regions end anywhere, so they are left as they are.
     */
    private static double edge(Sections sections) {
        DoubleSummaryStatistics levels = new DoubleSummaryStatistics();
        for (Sections.Solved each : sections.all()) {
            Section section = each.section();
            section.regions().stream()
                    .filter(region -> region.openEnded()
                            && !Double.isFinite(section.mixture().model().maxTau()))
                    .forEach(region -> levels.combine(range(section, region)));
        }
        if (levels.getCount() == 0) {
            return sections.isobar() ? 0 : Double.POSITIVE_INFINITY;
        }
        return sections.isobar() ? levels.getMin() : levels.getMax();
    }

    private static List<Double> landmarks(Sections sections, Region.Kind kind) {
        return sections.all().stream()
                .flatMap(each -> landmarks(each, kind).stream())
                .toList();
    }

    /** The levels at which the regions of that kind end or turn, or have shown their shape if they have no end. */
    private static List<Double> landmarks(Sections.Solved solved, Region.Kind kind) {
        Section section = solved.section();
        List<Double> levels = new ArrayList<>();
        for (Region region :
                section.regions().stream().filter(each -> each.kind() == kind).toList()) {
            List<TieLine> lines = region.tieLines();
            int edge = !region.openEnded() ? -1 : section.isobar() ? 0 : lines.size() - 1;
            for (int i = 0; i < lines.size(); i++) {
                double level = section.level(lines.get(i).first());
                boolean turns = i == 0
                        || i == lines.size() - 1
                        || (level - section.level(lines.get(i - 1).first()))
                                        * (section.level(lines.get(i + 1).first()) - level)
                                < 0;
                if (turns && i != edge) {
                    levels.add(level);
                }
            }
            if (region.openEnded()) {
                levels.add(section.isobar() ? depth(solved, region) : height(section, region));
            }
        }
        return levels;
    }

    /** The T by which an open region is nearly as wide as it gets, and has turned into two liquids if it ever does. */
    private static double depth(Sections.Solved solved, Region region) {
        ToDoubleFunction<TieLine> width =
                line -> Math.abs(line.second().x() - line.first().x());
        double widest = region.tieLines().stream().mapToDouble(width).max().orElseThrow();
        double wide = region.tieLines().stream()
                .filter(line -> width.applyAsDouble(line) >= NEARLY_FULL * widest)
                .mapToDouble(TieLine::temperature)
                .max()
                .orElseThrow();
        return Math.min(
                wide,
                region.tieLines().stream()
                        .filter(line -> solved.liquids().twoLiquids(region, line))
                        .mapToDouble(TieLine::temperature)
                        .max()
                        .orElse(wide));
    }

    /** The p up to which an open region is worth showing. It may start at the heavier component's tiny vapour pressure. */
    private static double height(Section section, Region region) {
        DoubleSummaryStatistics range = range(section, region);
        double zeta = section.mixture().zeta();
        return Math.min(
                range.getMax(),
                DENSE * (region.kind() == Region.Kind.LV ? Math.max(1, (1 + zeta) / (1 - zeta)) : range.getMin()));
    }
}
