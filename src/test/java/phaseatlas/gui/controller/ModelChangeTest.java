package phaseatlas.gui.controller;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import phaseatlas.data.FittedParameter;
import phaseatlas.data.PairFit;
import phaseatlas.equilibrium.Diagram;
import phaseatlas.equilibrium.State;
import phaseatlas.equilibrium.section.Flash;
import phaseatlas.figure.Captions;
import phaseatlas.figure.View;
import phaseatlas.fluid.Cubic;
import phaseatlas.fluid.EquationOfState;
import phaseatlas.fluid.Interaction;
import phaseatlas.fluid.Mixture;
import phaseatlas.fluid.Models;
import phaseatlas.fluid.PairParameter;
import phaseatlas.gui.model.KnownKij;
import phaseatlas.gui.model.Setting;
import phaseatlas.gui.service.Trial;
import phaseatlas.io.Substances;
import phaseatlas.io.options.MixtureOptions;
import phaseatlas.io.options.ModelOptions;
import phaseatlas.io.options.Options;
import phaseatlas.io.options.PairOptions;
import phaseatlas.io.workspace.Workspace;

/** What a mixture keeps when its equation is edited, or another model is chosen. */
class ModelChangeTest {
    private static final EquationOfState PR = Models.named("pr");

    /** The editor's text for pr used to begin so, and files hold it. */
    private static final String WITH_SLIDERS =
            "parameter omega1 = 0 in [-0.4, 1.5]\nparameter omega2 = 0 in [-0.4, 1.5]\n"
                    + PR.formula().orElseThrow();

    @TempDir
    Path folder;

    static Stream<Mixture> mixtures() {
        Stream<Mixture> everyModel = Models.all().stream()
                .filter(model -> model.formula().isPresent())
                .flatMap(model ->
                        Stream.of(Mixture.of(model, 0.3, 0.12).withXi(0.1), pair(model, "CO2", "n-decane", 0.1027)));
        return Stream.concat(
                everyModel,
                Stream.of(
                        pair(PR, "hydrogen", "n-eicosane", 0),
                        pair(PR, "water", "n-hexane", 0.48),
                        pair(PR, "n-hexane", "methane", 0.0422),
                        pair(PR, "CO2", "n-decane", 0.09).withZeta(-0.5).withTMin(0.6),
                        pair(Models.named("srk"), "nitrogen", "ethane", 0.04),
                        Mixture.of(new Cubic(1.333), 0.4065, -0.0008),
                        Mixture.of(new Cubic(2.345678), 0.45, 0.02),
                        Mixture.of(Models.VDW, 0.6, -0.1).withVariance(300),
                        Mixture.of(Models.named("cs"), 0.3, 0.1).withMean(80).withVariance(200)));
    }

    @ParameterizedTest
    @MethodSource("mixtures")
    void anEditThatChangesNothingChangesNothing(Mixture before) {
        Mixture after =
                edited(new Setting(before, View.DEFAULT), formula(before)).mixture();
        assertThat(after.model()).isNotEqualTo(before.model());
        assertThat(Captions.mixture(after)).isEqualTo(Captions.mixture(before));
        assertThat(after.tMin()).isCloseTo(before.tMin(), within(1e-12));
        assertSameDiagram(after, before);
        assertThat(reopened(new Setting(after, View.DEFAULT)).mixture()).isEqualTo(after);
    }

    @Test
    void theTypedAttractionFadesAsTheBuiltInOneDoes() {
        Mixture before = pair(PR, "CO2", "n-eicosane", 0.1);
        EquationOfState typed = edited(new Setting(before, View.DEFAULT), formula(before))
                .mixture()
                .model();
        assertThat(Flash.of(before.withModel(typed), 20, 300, 0.5)
                        .phases()
                        .get(0)
                        .state()
                        .y())
                .isCloseTo(
                        Flash.of(before, 20, 300, 0.5).phases().get(0).state().y(), within(1e-10));
    }

    @Test
    void anEditedEquationFollowsItsSubstances() {
        Setting typed = edited(Pairs.first(), formula(Pairs.first().mixture()));
        assertThat(KnownKij.inUse(typed).orElseThrow().model()).isEqualTo(PR);
        Mixture other = Pairs.swapped(Pairs.withSubstance(typed, 1, Substances.named("n-tridecane")))
                .mixture();
        assertSameDiagram(other.withKd(0.08), pair(PR, "n-tridecane", "CO2", 0.08));
        assertThat(Mixture.of(other.model(), 0.3, 0.1).model())
                .isEqualTo(Models.typed(formula(Pairs.first().mixture())));
    }

    @Test
    void slidersForTheAcentricFactorsStartAtThePairsAndLeadAwayFromIt() {
        Mixture asked = MixtureOptions.read(Options.NONE
                .with(ModelOptions.OWN.equation(), WITH_SLIDERS)
                .with(PairOptions.SUBSTANCES, "CO2,n-decane")
                .with(MixtureOptions.KD, 0.1027));
        assertSameDiagram(asked, Pairs.first().mixture());
        Setting typed = edited(Pairs.first(), WITH_SLIDERS);
        assertThat(typed.mixture().model()).isEqualTo(asked.model());

        Setting moved = typed.with(typed.mixture().withModel(asked.model().withParameter("omega1", 0)));
        assertThat(Captions.mixture(moved.mixture())).contains("hypothetical").doesNotContain("decane");
        assertThat(reopened(moved).mixture().model()).isEqualTo(moved.mixture().model());
        assertThat(Pairs.restored(moved, Interaction.of(0.1027)).mixture()).isEqualTo(asked);
    }

    @Test
    void anAcentricFactorThatTheTextDefinesIsNotThePairs() {
        String text = PR.formula().orElseThrow();
        assertThat(Captions.mixture(
                        edited(Pairs.first(), "omega2 = 0.3\n" + text).mixture()))
                .contains("= 0.3", "hypothetical")
                .doesNotContain("decane");
        assertThat(Captions.mixture(
                        edited(Pairs.first(), "omega2 = 0.4884\n" + text).mixture()))
                .contains("n-decane");
    }

    @Test
    void aFittedKijStaysWithItsPairAndModel() {
        Setting start = Pairs.withSubstance(Pairs.first(), 1, Substances.named("n-hexane"));
        Setting fitted = reopened(Measurements.fitted(
                start,
                new PairFit(
                        start.mixture().withKd(0.123),
                        List.of(new FittedParameter(PairParameter.KIJ, 0.004, Map.of())),
                        List.of(),
                        List.of())));
        for (String model : List.of("srk", "pcsaft")) {
            Setting other = reopened(Pairs.withModel(fitted, Models.named(model)));
            assertThat(other.mixture().kd()).isCloseTo(model.equals("srk") ? 0.112 : 0.139100038, within(1e-12));
            assertThat(Pairs.remarks(fitted, other.mixture()))
                    .singleElement()
                    .asString()
                    .contains("Peng–Robinson only");
            assertFitted(Pairs.withModel(other, PR));
        }
        assertFitted(fitted);
        assertFitted(Pairs.swapped(fitted));
        assertFitted(edited(fitted, formula(fitted.mixture())));
        Setting heptane = Pairs.withSubstance(fitted, 1, Substances.named("n-heptane"));
        assertThat(KnownKij.inUse(heptane).orElseThrow().kind()).isEqualTo("published");
        assertFitted(Pairs.withSubstance(heptane, 1, Substances.named("n-hexane")));
        assertThat(KnownKij.isUsersOwn(fitted.with(fitted.mixture().withKd(0.2))))
                .isTrue();
    }

    private static void assertFitted(Setting setting) {
        KnownKij known = KnownKij.inUse(setting).orElseThrow();
        assertThat(known.isFitted()).isTrue();
        assertThat(known.value().kij()).isCloseTo(0.123, within(1e-12));
        assertThat(known.error()).isEqualTo(0.004);
        assertThat(known.model()).isEqualTo(PR);
    }

    private static void assertSameDiagram(Mixture mixture, Mixture reference) {
        Diagram got = Diagram.of(mixture);
        Diagram wanted = Diagram.of(reference);
        assertThat(got.classification()).isEqualTo(wanted.classification());
        assertThat(got.warnings()).isEqualTo(wanted.warnings());
        assertThat(got.endPoints()).hasSameSizeAs(wanted.endPoints());
        for (int i = 0; i < got.endPoints().size(); i++) {
            State point = wanted.endPoints().get(i).critical();
            assertThat(got.endPoints().get(i).critical().temperature()).isCloseTo(point.temperature(), within(1e-7));
            assertThat(got.endPoints().get(i).critical().x()).isCloseTo(point.x(), within(1e-6));
        }
    }

    private static String formula(Mixture mixture) {
        return mixture.model().formula().orElseThrow().strip() + " + 0 # the same";
    }

    private static Setting edited(Setting setting, String text) {
        EquationOfState model = Trial.of(text, setting.mixture(), true).model().orElseThrow();
        return setting.mixture().substances().isEmpty()
                ? Edits.withModel(setting, model)
                : Pairs.withModel(setting, model);
    }

    private Setting reopened(Setting setting) {
        Path file = folder.resolve("workspace.json");
        Workspace.of(setting.mixture(), setting.view()).save(file);
        Workspace opened = Workspace.open(file);
        return new Setting(opened.mixture(), opened.view());
    }

    private static Mixture pair(EquationOfState model, String first, String second, double kij) {
        return Mixture.of(model, Substances.named(first), Substances.named(second), kij);
    }
}
