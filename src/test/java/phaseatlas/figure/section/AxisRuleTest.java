package phaseatlas.figure.section;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import phaseatlas.data.Measurement;
import phaseatlas.equilibrium.section.Region;
import phaseatlas.equilibrium.section.Section;
import phaseatlas.equilibrium.section.TieLine;
import phaseatlas.figure.Cut;
import phaseatlas.figure.Display;
import phaseatlas.figure.Feature;
import phaseatlas.figure.Inputs;
import phaseatlas.figure.Measured;
import phaseatlas.figure.Panel;
import phaseatlas.figure.Plots;
import phaseatlas.figure.Units;
import phaseatlas.figure.View;
import phaseatlas.fluid.Mixture;
import phaseatlas.fluid.Models;
import phaseatlas.fluid.Substance;
import phaseatlas.io.Substances;
import phaseatlas.io.lesson.Example;
import phaseatlas.io.lesson.Examples;
import phaseatlas.io.lesson.Lesson;
import phaseatlas.io.lesson.Lessons;
import phaseatlas.io.workspace.Workspace;
import phaseatlas.plot.Axis;
import phaseatlas.plot.Markup;
import phaseatlas.plot.Note;
import phaseatlas.plot.Plot;
import phaseatlas.plot.Signpost;

/** A section's axis shows its subject whole and large, and tells of whatever it leaves out. */
class AxisRuleTest {
    /** Half of the span between the margins, less those margins and the rounding of the limits. */
    private static final double LEAST_SHARE = 0.3;

    private static final double ATMOSPHERE = 101_325;

    @Test
    void holdsInEveryExampleAndLessonStep() {
        List<Workspace> all = Stream.concat(
                        Examples.all().stream().map(Example::workspace),
                        Lessons.all().stream()
                                .flatMap(lesson -> lesson.steps().stream())
                                .map(Lesson.Step::workspace))
                .toList();
        assertThat(all).hasSizeGreaterThan(60);
        for (Workspace each : all) {
            check(
                    each.mixture(),
                    each.view()
                            .fitted(Panel.SECTION)
                            .with(Feature.LOG_PRESSURE, false)
                            .without(Inputs.PINS));
        }
    }

    @Test
    void holdsForTwoHundredRealPairs() {
        Random random = new Random(25);
        List<Substances.Entry> table = Substances.all();
        for (int i = 0; i < 200; i++) {
            Substance first = table.get(random.nextInt(table.size())).substance();
            Substance second = table.get(random.nextInt(table.size())).substance();
            Mixture mixture = Mixture.of(Models.named("pr"), first, second, 0.1 * random.nextDouble());
            Cut cut = switch (i % 3) {
                case 0 -> new Cut(Cut.Kind.ISOBAR, ATMOSPHERE / first.pc());
                case 1 -> new Cut(Cut.Kind.ISOBAR, 3 * random.nextDouble() + 0.1);
                default ->
                    new Cut(
                            Cut.Kind.ISOTHERM,
                            (0.5 + 0.45 * random.nextDouble()) * Math.max(1, second.tc() / first.tc()));
            };
            check(mixture, View.DEFAULT.with(Display.UNITS, Units.SI).withSection(cut));
        }
    }

    @Test
    void twoBodiesThatHaveMergedAreShownDownToTheTwoLiquids() {
        Plot plot = Plots.of(
                Mixture.of(Models.VDW, 0.6, 0.2),
                View.DEFAULT.withSection(new Cut(Cut.Kind.ISOBAR, 2.5)),
                Panel.SECTION);
        assertThat(plot.y().from()).isLessThan(0.8);
        assertThat(plot.layers())
                .filteredOn(Note.class::isInstance)
                .extracting(note -> ((Note) note).text())
                .containsExactlyInAnyOrder("liquid", "vapour", "L + V", "L_1 + L_2");
    }

    @Test
    void aDomeFarBelowFreezingGetsASignpost() {
        Plot plot = atOneAtmosphere("R32", "R1234yf", 0.03, List.of());
        assertThat(kelvin(plot)).containsExactly(218L, 246L);
        assertThat(plot.layers()).anyMatch(Signpost.class::isInstance);
    }

    @Test
    void measuredPointsFillTheirPlot() {
        Plot plot = atOneAtmosphere(
                "ethanol",
                "water",
                0,
                List.of(
                        Measurement.vapourLiquid(351, ATMOSPHERE, 0.1, 0.1),
                        Measurement.vapourLiquid(369, ATMOSPHERE, 0.98, 0.83)));
        assertThat(kelvin(plot)).containsExactly(338L, 378L);
    }

    private static void check(Mixture mixture, View view) {
        Plot plot = Plots.of(mixture, view, Panel.SECTION);
        Axis axis = plot.y();
        Section section = Sections.of(mixture, view).all().get(0).section();
        String what = Markup.plain(plot.title()) + ", axis " + axis.from() + " to " + axis.to();
        boolean boils = section.regions().stream().anyMatch(region -> region.kind() == Region.Kind.LV);
        DoubleSummaryStatistics subject = new DoubleSummaryStatistics();
        for (Region region : section.regions()) {
            ToDoubleFunction<TieLine> place = line -> axis.fraction(section.level(line.first()));
            DoubleSummaryStatistics places =
                    region.tieLines().stream().mapToDouble(place).summaryStatistics();
            if (boils && region.kind() == Region.Kind.LL) {
                if (places.getMin() > 1 || places.getMax() < 0) {
                    assertThat(plot.layers())
                            .as(what)
                            .anyMatch(layer -> layer instanceof Signpost post
                                    && (axis.fraction(post.y()) > 1) == (places.getMin() > 1));
                }
                continue;
            }
            subject.combine(places);
            // An open region has one end, which is its top on an isobar.
            assertThat(section.isobar() ? places.getMax() : places.getMin())
                    .as(what)
                    .isBetween(0.0, 1.0);
            if (!region.openEnded()) {
                assertThat(section.isobar() ? places.getMin() : places.getMax())
                        .as(what)
                        .isBetween(0.0, 1.0);
            } else if (section.isobar()) {
                assertThat(widest(region.tieLines().stream().filter(line -> place.applyAsDouble(line) >= 0)))
                        .as(what)
                        .isGreaterThanOrEqualTo(0.8 * widest(region.tieLines().stream()));
            }
        }
        if (subject.getCount() > 0) {
            assertThat(Math.min(1, subject.getMax()) - Math.max(0, subject.getMin()))
                    .as(what)
                    .isGreaterThan(LEAST_SHARE);
        }
    }

    private static double widest(Stream<TieLine> lines) {
        return lines.mapToDouble(
                        line -> Math.abs(line.first().x() - line.second().x()))
                .max()
                .orElse(0);
    }

    private static Plot atOneAtmosphere(String first, String second, double kij, List<Measurement> points) {
        Mixture mixture = Mixture.of(Models.named("pr"), Substances.named(first), Substances.named(second), kij);
        return Plots.of(
                mixture,
                View.DEFAULT
                        .with(Display.UNITS, Units.SI)
                        .with(Inputs.MEASURED, Measured.NONE.withPoints("", points))
                        .withSection(new Cut(
                                Cut.Kind.ISOBAR,
                                ATMOSPHERE / Substances.named(first).pc())),
                Panel.SECTION);
    }

    private static List<Long> kelvin(Plot plot) {
        return List.of(
                Math.round(plot.y().unit().show(plot.y().from())),
                Math.round(plot.y().unit().show(plot.y().to())));
    }
}
