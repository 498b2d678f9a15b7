package phaseatlas.gui.real;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.SplitPane;
import javafx.scene.control.TableView;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import phaseatlas.data.Measurement;
import phaseatlas.figure.real.RealPlots;
import phaseatlas.fluid.BadInputException;
import phaseatlas.fluid.Mixture;
import phaseatlas.fluid.Substance;
import phaseatlas.gui.controller.Editor;
import phaseatlas.gui.controller.Measurements;
import phaseatlas.gui.model.Exportable;
import phaseatlas.gui.model.Messages;
import phaseatlas.gui.real.PreviewTables.Use;
import phaseatlas.gui.service.Background;
import phaseatlas.gui.view.AppContext;
import phaseatlas.gui.view.FileDialogs;
import phaseatlas.gui.view.Stages;
import phaseatlas.gui.view.control.Controls;
import phaseatlas.gui.view.control.MarkupText;
import phaseatlas.gui.view.control.NumberField;
import phaseatlas.gui.view.control.Picker;
import phaseatlas.gui.view.control.Scroller;
import phaseatlas.io.report.Listing;
import phaseatlas.io.report.Report;
import phaseatlas.io.report.TableReport;
import phaseatlas.io.table.Meaning;
import phaseatlas.io.table.MeasuredMasses;
import phaseatlas.io.table.MeasuredPoints;
import phaseatlas.io.table.Preview;
import phaseatlas.io.table.Preview.Content;
import phaseatlas.io.table.ReadingChoices;
import phaseatlas.plot.Markup;
import phaseatlas.plot.Plot;
import phaseatlas.units.Dimension;
import phaseatlas.units.PhysicalUnit;

/** The window that shows how a table is read, or why it is not, and lets the user say otherwise before it is loaded. */
public final class TablePreview {
    private static final List<String> ENDINGS =
            List.of(".csv", ".tsv", ".txt", ".dat", ".prn", ".xlsx", ".xls", ".xml");

    /** In text sizes. */
    private static final double WIDTH = 76;

    private static final double HEIGHT = 50;

    private final AppContext app;
    private final Path file;
    private final Background lane;
    private final Stage stage;
    private final FlowPane controls = new FlowPane();
    private final MarkupText refusal = new MarkupText("", "problem");
    private final MarkupText status = new MarkupText("Reading…");
    private final MarkupText notes = new MarkupText("", "muted");
    private final TableView<Preview.Line> lines = new TableView<>();
    private final TableView<Integer> result = new TableView<>();
    private final Button load = new Button("Load");
    private final Map<Integer, Use> chosen = new HashMap<>();
    private ReadingChoices choices = ReadingChoices.NONE;

    /** What the user said that the table holds. */
    private Optional<Content> named;

    private TablePreview(AppContext app, Path file, Optional<Content> content) {
        named = content;
        this.app = app;
        this.file = file;
        lane = app.newBackground("preview");
        controls.getStyleClass().add("fields");
        refusal.setId("refusal");
        status.setId("preview-status");
        notes.setId("preview-notes");
        lines.setId("preview-lines");
        result.setId("preview-result");
        lines.setPlaceholder(new Label());
        result.setPlaceholder(new Label());
        lines.getStyleClass().add("dense");
        result.getStyleClass().add("dense");
        SplitPane lower = new SplitPane(result, new Scroller(notes));
        lower.setDividerPositions(0.55);
        SplitPane tables = new SplitPane(lines, lower);
        tables.setOrientation(Orientation.VERTICAL);
        tables.setDividerPositions(0.6);
        VBox.setVgrow(tables, Priority.ALWAYS);
        VBox body = new VBox(controls, refusal, status, tables);
        body.getStyleClass().addAll("stack", "table-preview");
        Button cancel = new Button("Cancel");
        cancel.setCancelButton(true);
        load.setDefaultButton(true);
        stage = Stages.dialog(
                app.stage(),
                app.appearance(),
                "How " + file.getFileName() + " is read",
                body,
                List.of(cancel, load),
                WIDTH,
                HEIGHT);
        cancel.setOnAction(event -> stage.close());
        stage.setOnHidden(event -> lane.cancel());
    }

    /** Whether the file is named like a table, and not like a workspace or a figure. */
    public static boolean isTable(Path file) {
        return ENDINGS.stream().anyMatch(file.toString().toLowerCase(Locale.ROOT)::endsWith);
    }

    /** Asks for a file, and shows it. */
    public static void choose(AppContext app, Optional<Content> content) {
        FileDialogs.open(
                        app.stage(),
                        content.map(Content::title).orElse("Load a table"),
                        "Tables",
                        ENDINGS.stream().map(ending -> "*" + ending).toArray(String[]::new))
                .ifPresent(file -> show(app, file, content));
    }

    /** With no content given, the headings decide. */
    public static void show(AppContext app, Path file, Optional<Content> content) {
        new TablePreview(app, file, content).read(content);
    }

    private void read(Optional<Content> content) {
        ReadingChoices all = choices;
        for (Map.Entry<Integer, Use> column : chosen.entrySet()) {
            all = all.withColumn(
                    column.getKey(),
                    column.getValue().meaning(),
                    column.getValue().unit());
        }
        ReadingChoices said = all;
        List<Substance> pair = app.explorer().mixture().substances();
        load.setDisable(true);
        lane.<Preview>submit(
                reporter -> content.map(known -> Preview.of(file, known, pair, said))
                        .orElseGet(() -> Preview.of(file, pair, said)),
                this::show);
    }

    private void show(Preview preview) {
        Mixture mixture = app.explorer().mixture();
        Optional<String> reason = obstacle(preview.content(), mixture)
                .or(() -> preview.refusal().map(text -> ReadingWords.of(text, file.toString())));
        refusal.set(Markup.literal(reason.orElse("")));
        Controls.show(refusal, reason.isPresent());
        List<String> reading = preview.reading()
                .filter(whole -> preview.refusal().isEmpty())
                .map(ReadingWords::lines)
                .orElse(List.of());
        status.set((reading.isEmpty()
                        ? preview.header().isEmpty()
                                ? ""
                                : "Nothing is loaded yet. The lists say what the table and each column hold."
                        : Markup.literal(reading.get(0)) + ".")
                + (preview.length() > preview.lines().size()
                        ? " The first " + preview.lines().size() + " lines are shown."
                        : ""));
        notes.set(reading.stream().skip(1).map(Markup::literal).collect(Collectors.joining("\n")));
        Optional<String> focus =
                Optional.ofNullable(stage.getScene().getFocusOwner()).map(Node::getId);
        showControls(preview);
        double em = app.appearance().look().getValue().em();
        PreviewTables.showLines(
                lines,
                preview,
                chosen,
                (number, use) -> {
                    chosen.put(number, use);
                    read(Optional.of(preview.content()));
                },
                em);
        PreviewTables.showResult(result, preview, mixture, app.explorer().view().units(), em);
        // The controls are made anew, and the keyboard should stay where it was.
        stage.getScene().getRoot().applyCss();
        stage.getScene().getRoot().layout();
        focus.map(id -> stage.getScene().lookup("#" + id)).ifPresent(Node::requestFocus);
        load.setDisable(reason.isPresent());
        load.setOnAction(event -> {
            stage.close();
            preview.points().ifPresent(this::loadPoints);
            preview.masses().ifPresent(this::loadMasses);
        });
    }

    /** Why the mixture cannot take such a table. */
    private static Optional<String> obstacle(Content content, Mixture mixture) {
        if (content == Content.POINTS) {
            return Optional.of(
                            "Measured points need a mixture with physical units. Choose Real substances and the pair first.")
                    .filter(text -> mixture.scale().isEmpty());
        }
        return Optional.of("The model " + mixture.model().id()
                        + " cannot describe a homologue. Choose vdw, cs, quartic or cubic first.")
                .filter(text -> !mixture.model().allowsHomologue());
    }

    private void showControls(Preview preview) {
        Optional<Content> content = Optional.of(preview.content());
        controls.getChildren()
                .setAll(picker(
                        "content", "It holds", List.of(Content.values()), Content::title, preview.content(), other -> {
                            named = Optional.of(other);
                            startAgain(choices.sheet());
                        }));
        if (preview.sheets().size() > 1) {
            boolean sets = file.toString().toLowerCase(Locale.ROOT).endsWith(".xml");
            controls.getChildren()
                    .add(picker(
                            "sheet",
                            sets ? "Data set" : "Sheet",
                            orNone(preview.sheets()),
                            name -> name.orElse(sets ? "all of this pair" : "the one with a table"),
                            choices.sheet(),
                            this::startAgain));
        }
        if (preview.content() == Content.POINTS) {
            controls.getChildren()
                    .add(picker(
                            "kind",
                            "Kind",
                            orNone(List.of(Measurement.Kind.values())),
                            kind -> kind.map(Measurement.Kind::id).orElse("as the table shows"),
                            choices.kind(),
                            kind -> {
                                choices = choices.withKind(kind);
                                read(content);
                            }));
            addConstant(
                    preview,
                    Meaning.TEMPERATURE,
                    app.explorer().view().units().temperature().unit().orElse(PhysicalUnit.KELVIN));
            addConstant(
                    preview,
                    Meaning.PRESSURE,
                    app.explorer().view().units().pressure().unit().orElse(PhysicalUnit.MEGAPASCAL));
        }
    }

    /** What was said of the columns holds for one sheet and content only. */
    private void startAgain(Optional<String> sheet) {
        chosen.clear();
        choices = sheet.map(ReadingChoices.NONE::withSheet).orElse(ReadingChoices.NONE);
        read(named);
    }

    /** A field for the temperature or pressure of a table that has no column for it. */
    private void addConstant(Preview preview, Meaning meaning, PhysicalUnit unit) {
        Dimension dimension = unit.dimension();
        if (preview.reading().stream()
                .flatMap(reading -> reading.columns().stream())
                .anyMatch(column -> column.meaning() == meaning)) {
            return;
        }
        Messages own = new Messages();
        own.currentProperty()
                .subscribe((was, message) -> message.ifPresent(said -> {
                    refusal.set(Markup.literal(said.text()));
                    Controls.show(refusal, true);
                }));
        NumberField field = new NumberField("the " + dimension.noun(), own, value -> {
                    BadInputException.require(
                            unit.toSi(value) > 0, "the " + dimension.noun(), value, "above absolute zero");
                    choices = choices.withConstant(dimension, unit.toSi(value));
                    read(Optional.of(Content.POINTS));
                    return true;
                })
                .in(unit);
        field.setOnEmptied(() -> {
            choices = choices.withoutConstant(dimension);
            read(Optional.of(Content.POINTS));
        });
        field.setId("constant-" + dimension.letter());
        field.show(unit.fromSi(choices.constants().getOrDefault(dimension, Double.NaN)));
        controls.getChildren()
                .add(Controls.named("$" + dimension.letter() + "$ of all rows / " + unit.symbol(), field));
    }

    private void loadPoints(MeasuredPoints read) {
        app.readings().add(read);
        String name = String.valueOf(file.getFileName());
        if (app.editor().change(Editor.Pace.STEP, setting -> Measurements.loaded(setting, name, read.points()))) {
            app.messages().inform(ReadingWords.lines(read.reading()).get(0) + ".");
        }
    }

    private void loadMasses(MeasuredMasses masses) {
        if (app.editor().change(Editor.Pace.STEP, setting -> Measurements.loaded(setting, masses.spectrum()))) {
            Report report = new TableReport(Listing.of(masses), masses.reading());
            Plot plot = RealPlots.spectrum(masses.spectrum());
            ResultWindow window = new ResultWindow(
                    app, "Read as " + masses.amount().title() + ". The mixture now has this mean, variance and range.");
            window.warn(report.warnings());
            window.tell(masses.reading());
            window.addButton("Copy the table", () -> Controls.copy(report.curves()));
            window.setPlot(plot, Exportable.of("distribution", List.of(plot)));
            window.show("Molar-mass distribution");
        }
    }

    private static <T> Node picker(
            String id, String name, List<T> offered, Function<T, String> title, T now, Consumer<T> choose) {
        Picker<T> picker = Picker.startingAt(name, offered, title, now, choose);
        picker.setId("preview-" + id);
        return Controls.named(name, picker);
    }

    private static <T> List<Optional<T>> orNone(List<T> values) {
        return Stream.concat(Stream.of(Optional.<T>empty()), values.stream().map(Optional::of))
                .toList();
    }
}
