package phaseatlas.gui.view;

import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.commonmark.node.Heading;
import phaseatlas.gui.model.Appearance;
import phaseatlas.gui.view.control.Scroller;
import phaseatlas.io.manual.ManualPage;

/** The manual, with its pages and their headings in a list that can be searched. It leaves the main window usable. */
final class ManualWindow {
    /** In text sizes. */
    private static final double WIDTH = 76;

    private static final double HEIGHT = 54;

    private final Stage stage = new Stage();
    private final Appearance appearance;
    private final BorderPane root = new BorderPane();
    private final ListView<Entry> contents = new ListView<>();
    private final List<Entry> entries = new ArrayList<>();

    /** A heading, with the words that stand beneath it in lower case. */
    private record Entry(ManualPage page, Heading heading, String words) {
        @Override
        public String toString() {
            return (heading.getLevel() > 1 ? "    " : "") + ManualPage.text(heading);
        }
    }

    ManualWindow(Stage owner, Appearance appearance) {
        this.appearance = appearance;
        for (ManualPage page : ManualPage.all()) {
            ManualPage.within(page.document(), Heading.class)
                    .forEach(heading -> entries.add(new Entry(page, heading, words(heading))));
        }
        TextField search = new TextField();
        search.setId("manual-search");
        search.setPromptText("Search");
        search.textProperty().subscribe(this::list);
        contents.setId("manual-contents");
        contents.getSelectionModel().selectedItemProperty().subscribe((was, entry) -> {
            if (entry != null) {
                display(entry);
            }
        });
        VBox.setVgrow(contents, Priority.ALWAYS);
        VBox side = new VBox(search, contents);
        side.getStyleClass().add("manual-side");
        root.setLeft(side);
        root.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                stage.close();
            }
        });
        Styling.dress(root, appearance);
        stage.initOwner(owner);
        stage.setTitle("Manual");
    }

    /** Opens it at a page, whose path is from the project's root. */
    void show(String path) {
        if (stage.getScene() == null) {
            double em = appearance.look().getValue().em();
            Stages.show(stage, root, WIDTH * em, HEIGHT * em);
        }
        stage.show();
        stage.toFront();
        follow(URI.create(path));
    }

    private void follow(URI link) {
        entries.stream()
                .filter(entry -> entry.page.path().equals(link.getPath())
                        && (link.getFragment() == null
                                || ManualPage.anchor(entry.heading).equals(link.getFragment())))
                .findFirst()
                .ifPresent(entry -> {
                    contents.getSelectionModel().clearSelection();
                    contents.getSelectionModel().select(entry);
                    contents.scrollTo(entry);
                });
    }

    /** A page's title stands above any of its headings that match. */
    private void list(String query) {
        String wanted = query.strip().toLowerCase(Locale.ROOT);
        List<Entry> found =
                entries.stream().filter(entry -> entry.words.contains(wanted)).toList();
        contents.getItems()
                .setAll(entries.stream()
                        .filter(entry -> found.contains(entry)
                                || (entry.heading.getLevel() == 1
                                        && found.stream().anyMatch(other -> other.page.equals(entry.page))))
                        .toList());
    }

    private void display(Entry entry) {
        MarkdownView view = new MarkdownView(entry.page, this::follow);
        Scroller scroller = new Scroller(view);
        root.setCenter(scroller);
        root.applyCss();
        root.layout();
        view.heading(ManualPage.anchor(entry.heading))
                .filter(heading -> entry.heading.getLevel() > 1)
                .ifPresent(heading -> scroller.setVvalue(heading.getLayoutY()
                        / Math.max(
                                1,
                                view.getHeight() - scroller.getViewportBounds().getHeight())));
    }

    private static String words(Heading heading) {
        StringBuilder words = new StringBuilder(ManualPage.text(heading));
        for (org.commonmark.node.Node block = heading.getNext();
                block != null && !(block instanceof Heading);
                block = block.getNext()) {
            words.append(' ').append(ManualPage.text(block));
        }
        return words.toString().toLowerCase(Locale.ROOT);
    }
}
