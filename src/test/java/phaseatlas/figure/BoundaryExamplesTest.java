package phaseatlas.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import phaseatlas.atlas.Atlas;
import phaseatlas.atlas.BoundaryKind;
import phaseatlas.atlas.BoundaryPoint;
import phaseatlas.atlas.Window;
import phaseatlas.equilibrium.Classification;
import phaseatlas.fluid.Mixture;
import phaseatlas.plot.Plot;

class BoundaryExamplesTest {
    @ParameterizedTest
    @CsvSource({"TCP, II, IV", "DCEP, IV, III_m", "CPSP, III, III_m", "DCPM, VI, II"})
    void theMiddlePictureLiesOnItsLineAndTheTypeChangesAcrossIt(BoundaryKind kind, String before, String after) {
        BoundaryExamples.Crossing crossing = BoundaryExamples.crossing(kind);
        Mixture on = crossing.places().get(1);
        BoundaryPoint solved = Atlas.of(on, progress -> {})
                .snap(kind, on.zeta(), on.lambda(), Window.FULL)
                .orElseThrow();
        List<String> beside = Stream.of(0, 2)
                .map(crossing.places()::get)
                .map(side -> on.at(
                        on.zeta() + 1e-5 * Math.signum(side.zeta() - on.zeta()),
                        on.lambda() + 1e-5 * Math.signum(side.lambda() - on.lambda())))
                .map(near -> Classification.of(near).label())
                .toList();
        assertThat(beside).containsExactly(before, after);
        crossing.focus()
                .ifPresent(state -> assertThat(
                                Objects.requireNonNull(solved.state()).pressure())
                        .isCloseTo(state.pressure(), within(1e-3)));
        assertThat(BoundaryExamples.of(kind))
                .extracting(Plot::title)
                .containsExactly("Before: type " + before, "On the line", "After: type " + after);
    }
}
