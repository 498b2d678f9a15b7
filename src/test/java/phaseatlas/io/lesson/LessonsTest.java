package phaseatlas.io.lesson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import phaseatlas.atlas.Atlas;
import phaseatlas.atlas.Window;
import phaseatlas.equilibrium.Classification;
import phaseatlas.figure.Inputs;
import phaseatlas.figure.Panel;
import phaseatlas.figure.Plots;
import phaseatlas.fluid.BadInputException;
import phaseatlas.fluid.EquationOfState;
import phaseatlas.fluid.Mixture;
import phaseatlas.io.workspace.Workspace;
import phaseatlas.virial.HardSpheres;

class LessonsTest {
    private static final Pattern STATED = Pattern.compile("^Type ([IV]+)\\b");

    @TestFactory
    Stream<DynamicTest> everyExampleHasTheTypeThatItsCaptionStates() {
        return Examples.all().stream()
                .map(example -> DynamicTest.dynamicTest(example.title(), () -> {
                    assertThat(example.citation()).isNotBlank();
                    check(example.caption(), example.workspace());
                    if (!example.workspace().mixture().substances().isEmpty()) {
                        assertThat(example.caption()).containsPattern("Experiment (also )?finds type [IV]+");
                    }
                }));
    }

    @TestFactory
    Stream<DynamicTest> everyStepHasTheTypeThatItsTitleStates() {
        return Lessons.all().stream()
                .flatMap(lesson -> lesson.steps().stream())
                .map(step -> DynamicTest.dynamicTest(step.title(), () -> check(step.title(), step.workspace())));
    }

    @Test
    void theLessonOnRepulsionHasTheCoefficientsAndLoopsThatItStates() {
        List<EquationOfState> models = Lessons.all().stream()
                .filter(lesson -> lesson.title().contains("repulsion"))
                .flatMap(lesson -> lesson.steps().stream())
                .map(step -> step.workspace().mixture().model())
                .toList();
        double[][] stated = {
            {4, 16, 64}, {4, 10, 18}, {4, 10, 18}, {4, 10, 40.0 / 3}, {4, 10.375}, {4.0 / 3, 16.0 / 9}, {4, 10, 20, 35}
        };
        for (int step = 0; step < stated.length; step++) {
            List<Double> found = new HardSpheres(models.get(step)).coefficients();
            for (int n = 0; n < stated[step].length; n++) {
                assertThat(found.get(n)).isCloseTo(stated[step][n], Offset.offset(1e-9));
            }
        }
        assertThat(loop(models.get(4)).orElseThrow().height())
                .isLessThan(loop(models.get(3)).orElseThrow().height());
        assertThat(loop(models.get(4).withParameter("f", 2))).isEmpty();
        assertThat(loop(models.get(5))).isEmpty();
    }

    private static Optional<Window> loop(EquationOfState model) {
        return Atlas.of(Mixture.of(model, 0, 0), progress -> {}).closedLoopWindow();
    }

    @Test
    void aStepKeepsTheMixtureAndViewThatItLeavesOut(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("own.json"), """
                {"Title": "Mine", "steps": [
                  {"title": "a", "text": "b", "mixture": {"zeta": "0,4"}, "view": {"at-t": 0.9}},
                  {"title": "c", "text": "d"}]}""");
        List<Lesson.Step> steps = Lessons.open(file).steps();
        assertThat(steps.get(1).workspace()).isEqualTo(steps.get(0).workspace());
        assertThat(steps.get(1).workspace().mixture().zeta()).isEqualTo(0.4);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"version": 1, "mixture": {}}                                              | is not a lesson
            {"version": 3, "title": "t", "steps": []}                                  | newer Phase Atlas
            {"title": "t", "steps": []}                                                | at least one
            {"title": "t", "steps": [3]}                                               | step 1: it must stand in braces
            {"title": "t", "steps": [{"title": "a", "txt": "b"}]}                      | step 1: "txt" is none of
            {"title": "t", "steps": [{"title": "a", "mixture": {"zeta": 0}}]}          | step 1: "text" must be
            {"title": "t", "steps": [{"title": "a", "text": "b", "mixture": {"zeta": 2}}]} | step 1: in "mixture": ζ
            """)
    void aFaultyLessonNamesItsFault(String json, String message, @TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("own.json"), json);
        assertThatThrownBy(() -> Lessons.open(file))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    private static void check(String words, Workspace workspace) {
        Matcher stated = STATED.matcher(words);
        assertThat(stated.find()).as(words).isTrue();
        assertThat(Classification.of(workspace.mixture()).type().id()).as(words).isEqualTo(stated.group(1));
        workspace
                .view()
                .get(Inputs.PINS)
                .forEach(pin -> assertThat(pin.label())
                        .endsWith("(" + Classification.of(pin.mixture()).type().id() + ")"));
        List<String> warnings = new ArrayList<>();
        Plots.of(workspace.mixture(), workspace.view(), List.of(Panel.PT, Panel.SECTION), warnings::add);
        assertThat(warnings).as(words).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"1, true", "2, false"})
    void lambdaOfARealPairMeansWhatItDidInTheLessonsVersion(int version, boolean old, @TempDir Path own)
            throws IOException {
        Path file = Files.writeString(own.resolve("rk.json"), """
                {"version": %d, "title": "t", "steps": [{"title": "t", "text": "t",
                 "mixture": {"model": "rk", "substances": ["methane", "propane"], "lambda": 0.03075014011191124}}]}
                """.formatted(version));
        Mixture pair = Lessons.open(file).steps().get(0).workspace().mixture();
        assertThat(old ? pair.kd() : pair.lambda()).isCloseTo(old ? 0.03 : 0.03075014011191124, within(1e-12));
    }
}
