package phaseatlas.figure.section;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import phaseatlas.equilibrium.section.Section;
import phaseatlas.figure.Cut;
import phaseatlas.figure.Display;
import phaseatlas.figure.Panel;
import phaseatlas.figure.Plots;
import phaseatlas.figure.Units;
import phaseatlas.figure.View;
import phaseatlas.fluid.Mixture;
import phaseatlas.fluid.Models;
import phaseatlas.io.Substances;
import phaseatlas.plot.Axis;
import phaseatlas.plot.Markup;
import phaseatlas.plot.Plot;
import phaseatlas.plot.Signpost;

class SectionLimitsTest {
    @Test
    void theAxisStopsWhereAnOpenRegionDoes() {
        assertThat(Plots.of(Mixture.of(Models.VDW, 0.58, 0.04), View.DEFAULT, Panel.SECTION)
                        .y()
                        .from())
                .isCloseTo(0.05, within(1e-6));
    }

    @Test
    void aClosedLoopIsShownDownToAbsoluteZero() {
        assertThat(Plots.of(Mixture.of(Models.named("quartic"), 0.39, -0.004), View.DEFAULT, Panel.SECTION)
                        .y()
                        .from())
                .isZero();
    }

    @Test
    void boilingFillsThePlotAndASignpostTellsOfWhatLiesFarAbove() {
        Plot plot = isotherm("CO2", "n-decane", 0.11, 344);
        assertThat(plot.y().unit().show(plot.y().to())).isBetween(138.0, 170.0);
        assertThat(plot.layers())
                .filteredOn(Signpost.class::isInstance)
                .singleElement()
                .satisfies(post -> assertThat(((Signpost) post).text()).isEqualTo("liquid + liquid from 2130 bar"));
    }

    @ParameterizedTest
    @CsvSource({
        "methane, n-decane, 0.11, 215",
        "nitrogen, n-decane, 0.11, 143",
        "helium, water, 0, 300",
        "hydrogen, n-hexane, 0, 200"
    })
    void aRegionThatNeverClosesIsShownAtPressuresThatPeopleUse(String first, String second, double kij, double kelvin) {
        Axis axis = isotherm(first, second, kij, kelvin).y();
        assertThat(axis.unit().show(axis.to())).isBetween(30.0, 30_000.0);
    }

    @Test
    void theProbeNamesLiquidAndVapour() {
        Mixture mixture = Mixture.of(Models.named("pr"), Substances.named("CO2"), Substances.named("n-decane"), 0.11);
        Section section = Section.atTemperature(mixture, 1.13, false);
        assertThat(Markup.plain(SectionProbe.at(section, View.DEFAULT, 0.3, 0.5).text()))
                .containsSubsequence("% vapour with x(n-decane) = 0.00", "% liquid with x(n-decane) = 0.");
        assertThat(SectionProbe.at(section, View.DEFAULT, 0.95, 0.5).text()).isEqualTo("One phase: liquid");
        assertThat(SectionProbe.at(section, View.DEFAULT, 0.0001, 0.5).text()).isEqualTo("One phase: vapour");
    }

    private static Plot isotherm(String first, String second, double kij, double kelvin) {
        Mixture mixture = Mixture.of(Models.named("pr"), Substances.named(first), Substances.named(second), kij);
        return Plots.of(
                mixture,
                View.DEFAULT
                        .with(Display.UNITS, new Units(Units.Temperature.KELVIN, Units.Pressure.BAR))
                        .withSection(new Cut(
                                Cut.Kind.ISOTHERM,
                                kelvin / Substances.named(first).tc())),
                Panel.SECTION);
    }
}
