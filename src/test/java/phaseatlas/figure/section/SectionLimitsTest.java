package phaseatlas.figure.section;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import phaseatlas.equilibrium.section.Section;
import phaseatlas.figure.View;
import phaseatlas.fluid.Mixture;
import phaseatlas.fluid.Models;

class SectionLimitsTest {
    @Test
    void theAxisStopsWhereAnOpenRegionDoes() {
        Section section = Section.atPressure(Mixture.of(Models.VDW, 0.58, 0.04), 0.5, false);
        assertThat(SectionLimits.axis(section, View.DEFAULT).from()).isCloseTo(0.05, within(1e-6));
    }

    @Test
    void aClosedLoopIsShownDownToAbsoluteZero() {
        Section section = Section.atPressure(Mixture.of(Models.named("quartic"), 0.39, -0.004), 0.5, false);
        assertThat(SectionLimits.axis(section, View.DEFAULT).from()).isZero();
    }
}
