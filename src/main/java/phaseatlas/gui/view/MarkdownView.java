package phaseatlas.gui.view;

import java.net.URI;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.ext.gfm.tables.TableRow;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.ListBlock;
import org.commonmark.node.OrderedList;
import org.commonmark.node.StrongEmphasis;
import org.kordamp.ikonli.feather.Feather;
import phaseatlas.gui.view.control.Commands;
import phaseatlas.gui.view.control.Controls;
import phaseatlas.gui.view.control.MarkupText;
import phaseatlas.io.manual.ManualPage;

/** A page of the manual as nodes of the window. */
final class MarkdownView extends VBox {
    /** A column's share of a table goes by its longest cell, between these numbers of characters. */
    private static final int NARROWEST = 9;

    private static final int WIDEST = 60;

    private final ManualPage page;
    private final Consumer<URI> follow;
    private final Map<String, Node> anchors = new HashMap<>();

    /** {@code follow} is given the links that lead to the manual's own pages. */
    MarkdownView(ManualPage page, Consumer<URI> follow) {
        this.page = page;
        this.follow = follow;
        getStyleClass().add("manual-page");
        getChildren().addAll(blocks(page.document()));
    }

    Optional<Node> heading(String anchor) {
        return Optional.ofNullable(anchors.get(anchor));
    }

    private List<Node> blocks(org.commonmark.node.Node parent) {
        return ManualPage.children(parent).stream().map(this::block).toList();
    }

    private Node block(org.commonmark.node.Node block) {
        if (block instanceof TableBlock table) {
            return table(table);
        } else if (block instanceof ListBlock list) {
            return list(list);
        } else if (block instanceof FencedCodeBlock code) {
            return listing(code.getLiteral());
        } else if (block instanceof IndentedCodeBlock code) {
            return listing(code.getLiteral());
        }
        Region paragraph = paragraph(block);
        if (block instanceof Heading heading) {
            paragraph.getStyleClass().addAll("title", "level-" + heading.getLevel());
            anchors.put(ManualPage.anchor(heading), paragraph);
        }
        return paragraph;
    }

    private Region paragraph(org.commonmark.node.Node block) {
        TextFlow flow = new TextFlow();
        flow.getStyleClass().add("markup");
        flow.getChildren().addAll(inline(block));
        return flow;
    }

    private List<Node> inline(org.commonmark.node.Node node) {
        if (node instanceof org.commonmark.node.Image picture) {
            return ManualPage.file(page.resolve(picture.getDestination()).getPath())
                    .<Node>map(url -> {
                        ImageView view = new ImageView(new Image(url.toExternalForm()));
                        view.setPreserveRatio(true);
                        view.setAccessibleText(ManualPage.text(picture));
                        view.fitWidthProperty()
                                .bind(widthProperty()
                                        .multiply(node.getParent() instanceof TableCell ? 0.42 : 0.9)
                                        .add(1));
                        return view;
                    })
                    .stream()
                    .toList();
        }
        if (node.getFirstChild() == null) {
            // JavaFX misplaces the bar of M̄.
            Text text = new Text(ManualPage.text(node).replace("M̄", "⟨M⟩"));
            text.getStyleClass().addAll(node instanceof Code ? List.of("run", "code") : List.of("run"));
            return List.of(text);
        }
        List<Node> parts = ManualPage.children(node).stream()
                .flatMap(child -> inline(child).stream())
                .toList();
        for (Node part : parts) {
            if (node instanceof Emphasis || node instanceof StrongEmphasis) {
                part.getStyleClass().add(node instanceof Emphasis ? "italic" : "strong");
            } else if (node instanceof Link link) {
                link(part, page.resolve(link.getDestination()));
            }
        }
        return parts;
    }

    /** The manual works offline, so any other link only tells where it leads. */
    private void link(Node text, URI target) {
        if (!target.isAbsolute() && ManualPage.file(target.getPath()).isPresent()) {
            text.getStyleClass().add("link");
            text.setOnMouseClicked(event -> follow.accept(target));
        } else {
            Tooltip.install(text, Commands.tip(target.toString()));
        }
    }

    private Node list(ListBlock list) {
        VBox items = new VBox();
        items.getStyleClass().add("items");
        for (org.commonmark.node.Node item : ManualPage.children(list)) {
            VBox body = new VBox();
            body.getChildren().addAll(blocks(item));
            HBox.setHgrow(body, Priority.ALWAYS);
            items.getChildren()
                    .add(new HBox(
                            MarkupText.line(
                                    list instanceof OrderedList
                                            ? (items.getChildren().size() + 1) + "."
                                            : "•"),
                            body));
        }
        return items;
    }

    private Node table(TableBlock table) {
        GridPane grid = new GridPane();
        grid.getStyleClass().add("rows");
        List<TableRow> rows = ManualPage.within(table, TableRow.class);
        int[] lengths = new int[ManualPage.children(rows.get(0)).size()];
        for (int row = 0; row < rows.size(); row++) {
            List<TableCell> cells = ManualPage.within(rows.get(row), TableCell.class);
            for (int column = 0; column < lengths.length; column++) {
                Region cell = paragraph(cells.get(column));
                cell.getStyleClass().addAll(row == 0 ? List.of("entry", "title") : List.of("entry"));
                cell.setPrefWidth(0);
                grid.add(cell, column, row);
                lengths[column] = Math.max(
                        lengths[column],
                        Math.min(
                                WIDEST,
                                NARROWEST + ManualPage.text(cells.get(column)).length()));
            }
        }
        for (int length : lengths) {
            ColumnConstraints share = new ColumnConstraints();
            share.setPercentWidth(100.0 * length / Arrays.stream(lengths).sum());
            grid.getColumnConstraints().add(share);
        }
        return grid;
    }

    private static Node listing(String text) {
        Label code = new Label(text.stripTrailing());
        code.setWrapText(true);
        code.setMinHeight(USE_PREF_SIZE);
        code.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(code, Priority.ALWAYS);
        HBox listing = new HBox(code, Commands.button("Copy", Feather.COPY, () -> Controls.copy(code.getText())));
        listing.getStyleClass().add("listing");
        return listing;
    }
}
