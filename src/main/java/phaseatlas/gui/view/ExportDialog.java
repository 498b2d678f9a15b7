package phaseatlas.gui.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Modality;
import javafx.stage.Stage;
import phaseatlas.gui.controller.Exporter;
import phaseatlas.gui.model.Exportable;
import phaseatlas.gui.model.Messages;
import phaseatlas.gui.service.Background;
import phaseatlas.gui.view.control.Commands;
import phaseatlas.gui.view.control.Form;
import phaseatlas.gui.view.control.MarkupText;
import phaseatlas.gui.view.control.NumberField;
import phaseatlas.gui.view.control.Picker;
import phaseatlas.gui.view.control.Scroller;
import phaseatlas.plot.FigureFormat;
import phaseatlas.plot.Page;
import phaseatlas.plot.Preset;
import phaseatlas.plot.Theme;

/** Chooses plots, size and colours for a figure, shows it as it will come out, and saves or copies it. */
public final class ExportDialog {
    /** The longer side of the preview's picture, in pixels: sharp on a large screen, and quick to paint. */
    private static final double PREVIEW_PIXELS = 1400;

    private static final double MM_PER_INCH = 25.4;

    private final Stage stage = new Stage();
    private final Messages messages = new Messages();
    private final AppContext app;
    private final Exportable source;
    private final Exporter exporter;
    private final StackPane root;
    private final List<CheckBox> boxes = new ArrayList<>();
    private final ObjectProperty<Page> page = new SimpleObjectProperty<>(Page.standard(1));
    private final ObjectProperty<FigureFormat> format = new SimpleObjectProperty<>(FigureFormat.PNG);
    private final ImageView preview = new ImageView();
    private final Label size = new Label();
    private final StringProperty neededHeight = new SimpleStringProperty("");
    private final Background previewLane = new Background("preview", messages::fail);

    /** Until the user types a size, the page is the standard one for the number of panels. */
    private boolean sized;

    public ExportDialog(AppContext app, Exportable source) {
        this.app = app;
        this.source = source;
        exporter = new Exporter(source, messages);
        source.page().ifPresent(page::set);
        StackPane paper = new StackPane(preview);
        paper.getStyleClass().add("preview");
        paper.setMinSize(0, 0);
        preview.setPreserveRatio(true);
        preview.fitWidthProperty().bind(paper.widthProperty().subtract(32));
        preview.fitHeightProperty().bind(paper.heightProperty().subtract(32));
        size.getStyleClass().add("muted");
        BorderPane frame = new BorderPane(new Card("Preview", paper)
                .headed(size)
                .showingProgressOf(previewLane)
                .showingProgressOf(exporter.lane()));
        frame.setLeft(controls());
        root = new StackPane(frame, new Toast(messages));
        root.setId("export");
        Styling.dress(root, app.appearance());
        stage.initOwner(app.stage());
        stage.initModality(Modality.WINDOW_MODAL);
        stage.setTitle("Export figure");

        stage.setOnHidden(event -> previewLane.cancel());
        page.subscribe((was, now) -> refresh());
        if (source.page().isEmpty()) {
            choose();
        } else {
            sized = !page.get().equals(standardPage());
            refresh();
        }
    }

    public void show() {
        Stages.show(stage, root, 0.8 * app.stage().getWidth(), 0.8 * app.stage().getHeight());
    }

    private Node controls() {
        VBox column = new VBox(new MarkupText("Plots", "heading"));
        for (Exportable.Choice choice : source.choices()) {
            CheckBox box = new CheckBox(choice.title().replace("M̄", "Mean"));
            box.setMnemonicParsing(false);
            box.setSelected(choice.chosen());
            box.selectedProperty().subscribe((was, now) -> choose());
            boxes.add(box);
        }
        column.getChildren().addAll(boxes);
        Form form = new Form()
                .row(
                        "Format",
                        new Picker<>(
                                "format",
                                List.of(FigureFormat.values()),
                                kind -> kind == FigureFormat.CSV ? "CSV of curves" : kind.name(),
                                format,
                                format::set))
                .row(
                        "Colours",
                        new Picker<>(
                                "colours",
                                List.of(Theme.values()),
                                ExportDialog::title,
                                page.map(Page::theme),
                                theme -> page.set(page.get().in(theme))))
                .row("Width / mm", field("width", Page::widthMm, (old, mm) -> old.sized(mm, old.heightMm())))
                .row("Height / mm", height())
                .row("Text / pt", field("font size", Page::fontPoints, Page::lettered))
                .row("Resolution / dpi", field("dpi", Page::dpi, Page::resolved));
        HBox presets = new HBox();
        presets.getStyleClass().add("presets");
        for (Preset preset : Preset.values()) {
            ButtonBase button = Commands.button(
                    Commands.toggle(preset.title(), null, "", page.map(preset::describes), on -> {
                        sized = on;
                        page.set(on ? preset.applyTo(page.get()) : standardPage());
                    }),
                    preset.title());
            button.setId("preset-" + preset.name());
            presets.getChildren().add(button);
        }
        HBox switches =
                new HBox(box("Titles", Page::titles, Page::titled), box("Legend", Page::legend, Page::withLegend));
        switches.getStyleClass().add("named-field");
        column.getChildren().addAll(0, List.of(new MarkupText("Figure", "heading"), presets, form, switches));
        column.getStyleClass().add("stack");
        Scroller scroll = new Scroller(column);
        VBox.setVgrow(scroll, Priority.ALWAYS);
        VBox side = new VBox(scroll, buttons());
        side.getStyleClass().add("sidebar");
        return side;
    }

    private CheckBox box(String name, Function<Page, Boolean> get, BiFunction<Page, Boolean, Page> set) {
        CheckBox box = new CheckBox(name);
        box.setId(name.toLowerCase(Locale.ROOT));
        page.map(get).subscribe(shown -> box.setSelected(shown));
        box.selectedProperty().subscribe((was, shown) -> page.set(set.apply(page.get(), shown)));
        return box;
    }

    private Node buttons() {
        Button save = new Button("Save…");
        save.setDefaultButton(true);
        save.setOnAction(event -> save());
        Button copy = new Button("Copy");
        copy.setOnAction(event -> exporter.copy(chosen(), page.get(), format.get()));
        Button close = new Button("Close");
        close.setCancelButton(true);
        close.setOnAction(event -> stage.close());
        HBox row = new HBox(close, copy, save);
        row.getStyleClass().add("buttons");
        return row;
    }

    private static String title(Theme theme) {
        return switch (theme) {
            case LIGHT -> "colour";
            case DARK -> "colour on dark";
            case BLACK_AND_WHITE -> "black and white";
        };
    }

    private NumberField field(String name, Function<Page, Double> get, BiFunction<Page, Double, Page> set) {
        NumberField field = new NumberField(name, messages, value -> {
            page.set(set.apply(page.get(), value));
            sized |= !name.equals("dpi");
            return true;
        });
        field.setId(name.replace(' ', '-'));
        page.map(get).subscribe(value -> field.show(value));
        return field;
    }

    /** Left empty, the height is what the panels need, which the prompt shows. */
    private Node height() {
        NumberField field = field("height", Page::heightMm, (old, mm) -> old.sized(old.widthMm(), mm));
        field.setOnEmptied(() -> page.set(page.get().sized(page.get().widthMm(), Page.AS_NEEDED)));
        field.promptTextProperty().bind(neededHeight);
        field.setTooltip(Commands.tip("Leave it empty for the height that the plots need"));
        return field;
    }

    private List<Integer> chosen() {
        return IntStream.range(0, boxes.size())
                .filter(i -> boxes.get(i).isSelected())
                .boxed()
                .toList();
    }

    private void choose() {
        if (!sized) {
            page.set(standardPage());
        }
        refresh();
    }

    private Page standardPage() {
        return Page.standard(chosen().size())
                .titled(page.get().titles())
                .withLegend(page.get().legend())
                .in(page.get().theme())
                .resolved(page.get().dpi());
    }

    private void refresh() {
        List<Integer> chosen = chosen();
        Page full = page.get().holding(chosen.size());
        messages.clear();
        neededHeight.set("auto " + Math.round(full.heightMm()));
        size.setText(full.pixelWidth() + " × " + full.pixelHeight() + " pixels as PNG");
        preview.setOpacity(0.4);
        Page small = full.resolved(PREVIEW_PIXELS * MM_PER_INCH / Math.max(full.widthMm(), full.heightMm()));
        previewLane.<Image>submit(reporter -> exporter.image(chosen, small), image -> {
            preview.setImage(image);
            preview.setOpacity(1);
        });
    }

    private void save() {
        FileDialogs.save(
                        stage,
                        "Export figure",
                        source.fileName(),
                        format.get().name(),
                        format.get().extension(),
                        name -> FigureFormat.of(name).isPresent())
                .ifPresent(file -> exporter.save(chosen(), page.get(), file, report -> {
                    stage.close();
                    app.messages().inform(report);
                }));
    }
}
