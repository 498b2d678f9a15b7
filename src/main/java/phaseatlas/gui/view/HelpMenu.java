package phaseatlas.gui.view;

import java.util.Objects;
import javafx.scene.Node;
import javafx.scene.control.Menu;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import phaseatlas.gui.model.Appearance;
import phaseatlas.gui.view.control.Commands;
import phaseatlas.gui.view.control.MarkupText;
import phaseatlas.io.manual.ManualPage;
import phaseatlas.numerics.Lazy;

/** The manual and its glossary, and what the program is. */
public final class HelpMenu extends Menu {

    public HelpMenu(Stage owner, Appearance appearance) {
        super("_Help");
        Lazy<ManualWindow> manual = new Lazy<>(() -> new ManualWindow(owner, appearance));
        getItems()
                .addAll(
                        Commands.item(Commands.of(
                                "Manual", null, "F1", () -> manual.get().show("docs/window.md"))),
                        Commands.item(Commands.of(
                                "Glossary", null, "Shift+F1", () -> manual.get().show(ManualPage.GLOSSARY))),
                        Commands.item(Commands.of(
                                "Mouse and keyboard",
                                null,
                                "",
                                () -> manual.get().show("docs/window.md#mouse-and-keyboard"))),
                        Commands.item(Commands.of(
                                "About Phase Atlas",
                                null,
                                "",
                                () -> Stages.dialog(owner, appearance, "About Phase Atlas", about(), 44, 14))));
    }

    private static Node about() {
        String version = Objects.requireNonNullElse(HelpMenu.class.getPackage().getImplementationVersion(), "");
        VBox text = new VBox(
                MarkupText.line("Phase Atlas " + version, "card-title"),
                MarkupText.line("A live explorer of global phase diagrams, after Yelash, Kraska and Deiters (1999),"),
                MarkupText.line("Cai, Liu, Hu and Prausnitz (1999), and Trokhymchuk, Melnyk and Nezbeda (2015)."),
                MarkupText.line("Component 1 is the solvent, and $x$ is the mole fraction of component 2.", "muted"));
        text.getStyleClass().add("stack");
        return text;
    }
}
