package phaseatlas.gui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.junit.jupiter.api.Test;
import phaseatlas.data.MassSpectrum;
import phaseatlas.data.Measurement;
import phaseatlas.figure.Inputs;
import phaseatlas.figure.Measured;
import phaseatlas.figure.View;
import phaseatlas.fluid.Mixture;
import phaseatlas.fluid.Models;
import phaseatlas.gui.controller.Editor;
import phaseatlas.gui.controller.Exporter;
import phaseatlas.gui.model.Messages;
import phaseatlas.gui.model.Setting;
import phaseatlas.gui.service.Profile;
import phaseatlas.gui.service.Session;
import phaseatlas.io.workspace.Workspace;
import phaseatlas.plot.Page;

class FilesTest extends OpenWindow {
    private static final Mixture SAVED =
            Mixture.of(Models.named("cs"), 0.31, 0.05).withXi(0.1);

    @Test
    void aSavedWorkspaceOpensAgainAndADamagedOneChangesNothing() throws IOException {
        Path file = folder.resolve("a.json");
        show(SAVED);
        menu("Logarithmic pressure");
        fx(() -> window.documents().saveTo(file));
        await(() -> stage.getTitle().equals("a.json – Phase Atlas"));
        menu("New");
        assertThat(painted("#diagram").plot().y().log()).isFalse();

        fx(() -> window.documents()
                .open(window.documents().recentProperty().get().get(0)));
        await(() -> explorer().mixture().equals(SAVED));
        settle();
        assertThat(painted("#diagram").plot().y().log()).isTrue();

        Files.writeString(file, Files.readString(file).substring(0, 40));
        fx(() -> window.documents().open(file));
        await(() -> ((Label) node("#message")).getText().contains("a.json"));
        assertThat(mixture()).isEqualTo(SAVED);
    }

    @Test
    void theNextStartIsWhereTheLastOneEnded() {
        close();
        open(folder);
        show(SAVED);
        menu("Dark theme");
        close();
        open(folder);
        assertThat(mixture()).isEqualTo(SAVED);
        assertThat(window.context().app().appearance().darkProperty().get()).isTrue();
        close();
    }

    @Test
    void anEquationThatWasNotAppliedIsThereAtTheNextStart() {
        String unfinished = "# Über\nZ = 1/(1 - y)^4 -";
        close();
        open(folder);
        fx(() -> window.context().app().equations().draft().replace(unfinished));
        close();
        open(folder);
        assertThat(read(() -> window.context().app().equations().draft().text()))
                .isEqualTo(unfinished);
        assertThat(read(() ->
                        window.context().app().equations().editingProperty().get()))
                .isTrue();
        close();
    }

    @Test
    void anExportedFigureRestoresItsWorkspaceAndAnUnwritableOneIsReported() {
        show(SAVED);
        Messages messages = window.context().app().messages();
        Exporter exporter = read(() -> new Exporter(window.exportable(), messages));
        Path file = folder.resolve("figure.svg");
        fx(() -> exporter.save(List.of(1), Page.standard(1), file, report -> {}));
        await(() -> Files.exists(file));
        menu("New");
        answer("Don't save");
        fx(() -> window.documents().open(file));
        await(() -> explorer().mixture().equals(SAVED));
        assertThat(read(() -> explorer().document().savedFile())).isEmpty();

        fx(() -> exporter.save(List.of(1), Page.standard(1), folder.resolve("missing/figure.png"), report -> {}));
        await(() -> ((Label) node("#message")).getText().contains("figure.png"));
    }

    @Test
    void undoingAnOpeningBringsBackTheFileOfTheWorkBefore() {
        Path a = folder.resolve("a.json");
        Path b = folder.resolve("b.json");
        Workspace other = Workspace.of(SAVED, View.DEFAULT);
        other.save(b);
        target = Optional.of(a);
        menu("Save");
        settleFiles();
        type("#zeta-field", "0.2");
        assertThat(stage.getTitle()).isEqualTo("*a.json – Phase Atlas");
        fx(() -> window.documents().open(b));
        answer("Don't save");
        assertThat(stage.getTitle()).isEqualTo("b.json – Phase Atlas");
        menu("Undo");
        assertThat(stage.getTitle()).isEqualTo("*a.json – Phase Atlas");
        menu("Save");
        settleFiles();
        assertThat(Workspace.open(b)).isEqualTo(other);
        assertThat(Workspace.open(a).mixture().zeta()).isEqualTo(0.2);
        assertThat(stage.getTitle()).isEqualTo("a.json – Phase Atlas");
    }

    @Test
    void pointsThatAFileCannotHoldAreNotLostInSilence() {
        List<Measurement> points = Collections.nCopies(20_000, Measurement.vapourLiquid(313.15, 1e6, 0.25, 0.01));
        press("#fluids-REAL");
        fx(() -> window.context()
                .app()
                .editor()
                .view(
                        Editor.Pace.STEP,
                        view -> view.with(Inputs.MEASURED, Measured.NONE.withPoints("log.csv", points))));
        Path figure = folder.resolve("figure.png");
        Messages messages = window.context().app().messages();
        fx(() -> new Exporter(window.exportable(), messages)
                .save(List.of(1), Page.standard(1).resolved(30), figure, messages::inform));
        await(() -> messages.currentProperty().get().isPresent());
        assertThat(text("#message")).contains("figure.png", "will open without them");
        Path file = folder.resolve("a.json");
        target = Optional.of(file);
        menu("New");
        answer("Save");
        answer("Cancel");
        assertThat(file).doesNotExist();
        assertThat(read(() -> explorer().view().get(Inputs.MEASURED).points())).hasSize(points.size());
        menu("New");
        answer("Save");
        answer("Save without the points");
        fx(() -> window.documents().open(file));
        settleFiles();
        assertThat(text("#message")).contains("log.csv", "Load that table again");
    }

    @Test
    void newAndQuitAskAndGoOnOnlyIfTheWorkIsSafe() {
        show(SAVED);
        assertThat(stage.getTitle()).startsWith("*Untitled");
        for (Runnable leaving : List.<Runnable>of(
                () -> menu("New"),
                () -> menu("Quit"),
                () -> fx(() -> stage.fireEvent(new WindowEvent(stage, WindowEvent.WINDOW_CLOSE_REQUEST))))) {
            leaving.run();
            answer("Cancel");
            for (Optional<Path> failing :
                    List.of(Optional.<Path>empty(), Optional.of(folder.resolve("missing/a.json")))) {
                target = failing;
                leaving.run();
                answer("Save");
            }
            assertThat(stage.isShowing()).isTrue();
            assertThat(mixture()).isEqualTo(SAVED);
        }
        target = Optional.of(folder.resolve("a.json"));
        menu("New");
        answer("Save");
        assertThat(mixture()).isEqualTo(Setting.FIRST.mixture());
        assertThat(Workspace.open(folder.resolve("a.json")).mixture()).isEqualTo(SAVED);
    }

    @Test
    void saveAsksBeforeItReplacesWhatAnotherWindowHasWritten() {
        Path file = folder.resolve("a.json");
        fx(() -> window.documents().saveTo(file));
        settleFiles();
        Workspace theirs = Workspace.of(SAVED, View.DEFAULT);
        theirs.save(file);
        type("#zeta-field", "0.2");
        menu("Save");
        answer("Cancel");
        assertThat(Workspace.open(file)).isEqualTo(theirs);
        menu("Save");
        answer("Replace");
        assertThat(Workspace.open(file).mixture().zeta()).isEqualTo(0.2);
    }

    @Test
    void twoWindowsKeepTheirOwnWorkAndRecentFiles() {
        Profile profile = new Profile(folder);
        List<Session> running = List.of(profile.session(true), profile.session(true));
        List<Session.Work> works = Stream.of(SAVED, SAVED.withZeta(0.1))
                .map(mixture -> new Session.Work(Workspace.of(mixture, View.DEFAULT), Optional.empty(), true, ""))
                .toList();
        for (int i = 0; i < 2; i++) {
            running.get(i).keep(works.get(i));
            profile.keep(new Profile.Choices(false, false, List.of(folder.resolve(i + ".json"))));
        }
        running.forEach(Session::close);
        assertThat(profile.choices().recent()).hasSize(2);
        // A window that is started on a file must leave both alone.
        List<Session> next = List.of(profile.session(false), profile.session(true), profile.session(true));
        assertThat(next.get(0).left()).isEmpty();
        assertThat(next.stream().flatMap(session -> session.left().stream()))
                .containsExactlyInAnyOrderElementsOf(works);
        next.forEach(Session::close);
    }

    @Test
    void measuredPointsAreSavedExportedAndDrawnAgain() throws IOException {
        press("#fluids-REAL");
        Path table = Files.writeString(
                folder.resolve("points.csv"),
                "kind,T (K),p (MPa),x (n-decane),y (n-decane)\ncritical,444,18.6,0.15,\ntie line,344,6.4,0.54,0.002\n");
        unfold("Measurements");
        load(table);
        Measured measured = read(() -> explorer().view().get(Inputs.MEASURED));
        assertThat(measured.points()).hasSize(2);
        Path figure = folder.resolve("figure.png");
        fx(() -> new Exporter(window.exportable(), window.context().app().messages())
                .save(List.of(1), Page.standard(1).resolved(30), figure, report -> {}));
        await(() -> Files.exists(figure));
        target = Optional.of(folder.resolve("a.json"));
        menu("New");
        answer("Save");
        for (Path file : List.of(folder.resolve("a.json"), figure)) {
            fx(() -> window.documents().open(file));
            settleFiles();
            assertThat(read(() -> explorer().view().get(Inputs.MEASURED))).isEqualTo(measured);
            assertThat(drawn("#diagram", "measured critical point"))
                    .singleElement()
                    .satisfies(points -> assertThat(points.size()).isOne());
            settleSection();
            assertThat(drawn("#lower", "measured liquid")).hasSize(1);
            assertThat(text("#measured-status")).isEqualTo("2 points from points.csv");
        }
        type("#substance-2", "ethane");
        assertThat(text("#message")).contains("measured points");
        assertThat(read(() -> explorer().view().get(Inputs.MEASURED))).isEqualTo(Measured.NONE);
    }

    @Test
    void aLoadedDistributionIsSavedAndUndoneWithItsHomologue() throws IOException {
        Path table =
                Files.writeString(folder.resolve("masses.csv"), "M (g/mol),mole fraction\n60,0.2\n80,0.5\n100,0.3\n");
        unfold("Measurements");
        load(table);
        fx(() -> List.copyOf(javafx.stage.Window.getWindows()).stream()
                .filter(other -> other instanceof Stage result && stage.equals(result.getOwner()))
                .forEach(javafx.stage.Window::hide));
        fx(() -> window.documents().saveTo(folder.resolve("a.json")));
        settleFiles();
        Workspace saved = Workspace.open(folder.resolve("a.json"));
        assertThat(saved.view().get(Inputs.MEASURED).spectrum().orElseThrow().bins())
                .extracting(MassSpectrum.Bin::mass)
                .containsExactly(60.0, 80.0, 100.0);
        assertThat(saved.mixture().distribution().mean()).isCloseTo(82, within(1e-9));
        menu("Undo");
        assertThat(read(() -> explorer().setting())).isEqualTo(Setting.FIRST.with(View.DEFAULT));
    }
}
