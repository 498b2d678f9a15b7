package phaseatlas.gui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.Clipboard;
import javafx.scene.layout.GridPane;
import javafx.stage.Stage;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import phaseatlas.data.Measurement;
import phaseatlas.equilibrium.section.Flash;
import phaseatlas.figure.Inputs;
import phaseatlas.io.table.Meaning;
import phaseatlas.io.workspace.Workspace;
import phaseatlas.plot.Numerals;

/** Tables, fits, flashes and envelopes in the window. The tie lines are Peng–Robinson's at k_ij = 0.12. */
class MeasurementsTest extends OpenWindow {
    private static final String TIE_LINES = """
            313.15,12,0.12903,0.96207
            313.15,25,0.27021,0.97729
            313.15,40,0.43506,0.98122
            313.15,55,0.61833,0.98112
            313.15,68,0.83135,0.97868
            353.15,12,0.08277,0.86047
            353.15,25,0.18077,0.92007
            353.15,40,0.28984,0.93806
            353.15,55,0.39619,0.94311
            353.15,68,0.48795,0.94239
            """;

    @BeforeEach
    void chooseThePair() {
        press("#fluids-REAL");
        type("#substance-2", "n-hexane");
    }

    @AfterEach
    void closeOtherWindows() {
        fx(() -> dialogs().forEach(Stage::close));
    }

    @Test
    void aNewUserLoadsTieLinesFitsThemAndReadsABubblePressure() throws IOException {
        load(Files.writeString(folder.resolve("vle.csv"), "T/K,p/bar,x1,y1\n" + TIE_LINES));
        settleSection();
        assertThat(text("#cut-field")).isEqualTo("313.15");
        assertThat(drawn("#lower", "353.15 K")).anyMatch(points -> points.size() == 5 && points.x(0) == 1 - 0.08277);
        fx(() -> cuts().get(2).fire());
        assertThat(text("#cut-field")).isEqualTo("353.15");
        fx(() -> cuts().get(1).fire());
        settleSection();
        assertThat(drawn("#lower", "measured liquid").get(0).x(0)).isCloseTo(1 - 0.12903, within(1e-9));

        press("#fit");
        await(() -> inDialog("#result") != null);
        assertThat(mixture().kd()).isCloseTo(0.12, within(1e-4));
        assertThat(read(() -> inDialog("#reading").getAccessibleText()))
                .contains("Read 10 rows of vle.csv", "the pressure in bar", "carbon dioxide in the vapour");
        answer("Copy the points");
        assertThat(read(() -> Clipboard.getSystemClipboard().getString())).contains("p (bar)");
        answer("Close");
        assertThat(text("#kij-source"))
                .startsWith("Fitted value for Peng–Robinson, from vle.csv, with a standard error");

        menu("Flash and envelope");
        type("#feed-x1", "0.43506");
        List<String> bubble = row("#envelope-points", "bubble point");
        assertThat(bubble.get(1)).isEqualTo("313.15");
        assertThat(Double.parseDouble(bubble.get(2))).isCloseTo(40, within(0.01));
        assertThat(Double.parseDouble(bubble.get(3))).isCloseTo(1 - 0.98122, within(2e-5));
        press("#copy-feed");
        assertThat(read(() -> Clipboard.getSystemClipboard().getString()))
                .contains("p / bar", "bubble point\t313.15\t");
    }

    @Test
    void severalParametersAreFittedAndTheirReportIsSavedWithTheWorkspace() throws IOException {
        load(Files.writeString(folder.resolve("vle.csv"), "T/K,p/bar,x1,y1\n" + TIE_LINES));
        type("#lij-field", "0.05");
        type("#kij-slope-field", "0.0003");
        assertThat(mixture().interaction().lij()).isEqualTo(0.05);
        press("#fit-kij-slope");
        press("#fit-lij");

        press("#fit");
        await(() -> inDialog("#result") != null);
        answer("Close");
        assertThat(mixture().interaction().lij()).isCloseTo(0, within(1e-3));
        assertThat(mixture().interaction().slope()).isCloseTo(0, within(1e-5));
        Workspace saved = Workspace.of(
                mixture(), read(() -> window.context().app().explorer().view()));
        saved.save(folder.resolve("fit.json"));
        assertThat(Workspace.open(folder.resolve("fit.json"))
                        .view()
                        .get(Inputs.MEASURED)
                        .fits()
                        .get(0)
                        .deviations())
                .isEqualTo(saved.view().get(Inputs.MEASURED).fits().get(0).deviations());

        press("#fit-report");
        await(() -> inDialog("#result") != null);
        answer("Copy the report");
        assertThat(read(() -> Clipboard.getSystemClipboard().getString()))
                .contains("l_ij\t", "AAD p (%)", "353.15 K\t5\t", "correlation");
    }

    @Test
    void aPolarPairIsOfferedPcSaftWithItsRecord() {
        type("#substance-1", "acetone");
        type("#substance-2", "chloroform");
        await(() -> isShown(node("#use-pcsaft")));

        press("#use-pcsaft");

        assertThat(mixture().model().id()).isEqualTo("pcsaft");
        assertThat(text("#kij-source")).contains("Rehner");
        await(() -> !isShown(node("#use-pcsaft")));
    }

    @Test
    void aFlashTakesUnitsAndClicksAndKeepsItsPascalsWithAnotherPair() {
        type("#kij-field", "0.12");
        press("#ask-feed");
        type("#feed-T", "40 °C");
        type("#feed-p", "4 MPa");
        type("#feed-x1", "0.7");
        assertThat(text("#cut-field") + " " + text("#feed-p")).isEqualTo("313.15 40");
        assertThat(Double.parseDouble(row("#flash-phases", "share of the moles").get(1)))
                .isCloseTo((0.7 - 0.43506) / (0.98122 - 0.43506), within(1e-4));
        Flash flash = read(() -> window.context()
                .services()
                .sections()
                .feed()
                .answerProperty()
                .get()
                .flash()
                .orElseThrow());
        assertThat(row("#flash-phases", "ρ / kg m⁻³").get(2))
                .isEqualTo(
                        Numerals.significant(flash.phases().get(1).properties().density(), 6));
        assertThat(row("#flash-excess", "whole feed").get(2))
                .isEqualTo(
                        Numerals.significant(1e6 * flash.excess().orElseThrow().volume(), 6));
        settleSection();
        assertThat(drawn("#lower", "feed")).hasSize(1);

        robot.clickOn(onScreen("#lower", 0.8, 0.8));
        assertThat(row("#flash-phases", "phase")).containsExactly("phase", "liquid");
        String pressure = text("#feed-p");
        press("#swap");
        assertThat(text("#feed-p")).isEqualTo(pressure);

        menu("Flash and envelope");
        await(() -> pane("#lower").plot().orElseThrow().layers().stream()
                .noneMatch(layer -> layer.name().equals("feed")));
        assertThat(read(() -> isShown(node("#type")))).isTrue();
    }

    @Test
    void aRefusedTableIsMendedInItsPreview() throws IOException {
        Path table = Files.writeString(folder.resolve("bare.csv"), "T,Manometer (bar),x1,y1\n" + TIE_LINES);
        fx(() -> window.drop(table));
        awaitInDialog("#refusal", "has no unit");
        assertThat(read(() -> inDialog("#refusal").getAccessibleText()))
                .startsWith("bare.csv")
                .doesNotContain("--");
        pick("#meaning-2", Meaning.PRESSURE);
        pick("#unit-1", "K");
        awaitInDialog("#preview-status", "Read 10 rows");
        pick("#unit-3", "wt %");
        awaitInDialog("#preview-notes", "mass fraction of carbon dioxide in the liquid, in %");
        pick("#unit-3", "mol/mol");
        acceptPreview();
        assertThat(read(() -> explorer().view().get(Inputs.MEASURED).points().get(0)))
                .isEqualTo(Measurement.vapourLiquid(313.15, 12e5, 1 - 0.12903, 1 - 0.96207));
    }

    private void pick(String id, Object choice) {
        await(() -> inDialog(id) != null);
        Node before = read(() -> inDialog(id));
        fx(() -> {
            ComboBox<?> list = (ComboBox<?>) before;
            list.getSelectionModel().select(list.getItems().indexOf(choice));
        });
        await(() -> inDialog(id) != null && !before.equals(inDialog(id)));
    }

    private static void awaitInDialog(String id, String words) {
        await(() -> inDialog(id) != null
                && String.valueOf(inDialog(id).getAccessibleText()).contains(words));
    }

    private List<ToggleButton> cuts() {
        return ((Parent) node("#measured-cuts"))
                .getChildrenUnmodifiable().stream()
                        .map(ToggleButton.class::cast)
                        .toList();
    }

    private List<String> row(String table, String name) {
        await(() -> !window.context().services().sections().feed().outdated());
        Map<Integer, List<String>> rows = read(() -> ((Parent) node(table))
                .getChildrenUnmodifiable().stream()
                        .collect(Collectors.groupingBy(
                                GridPane::getRowIndex,
                                Collectors.mapping(
                                        cell -> cell instanceof Label label
                                                ? label.getText()
                                                : Objects.requireNonNullElse(cell.getAccessibleText(), ""),
                                        Collectors.toList()))));
        return rows.values().stream()
                .filter(row -> row.get(0).equals(name))
                .findFirst()
                .orElseThrow(() -> new AssertionError(name + " is none of " + rows));
    }

    private static List<Stage> dialogs() {
        return javafx.stage.Window.getWindows().stream()
                .filter(other -> other instanceof Stage dialog && stage.equals(dialog.getOwner()))
                .map(Stage.class::cast)
                .toList();
    }

    private static Node inDialog(String id) {
        return dialogs().stream()
                .map(dialog -> dialog.getScene().lookup(id))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }
}
