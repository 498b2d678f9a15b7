package phaseatlas.gui.pure;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.TitledPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.scene.text.TextAlignment;
import phaseatlas.figure.pure.PureView;
import phaseatlas.gui.model.Parameter;
import phaseatlas.gui.model.Span;
import phaseatlas.gui.service.Background;
import phaseatlas.gui.view.AppContext;
import phaseatlas.gui.view.control.Commands;
import phaseatlas.gui.view.control.Controls;
import phaseatlas.gui.view.control.Form;
import phaseatlas.gui.view.control.MarkupText;
import phaseatlas.gui.view.control.Picker;
import phaseatlas.plot.Markup;
import phaseatlas.plot.Numerals;
import phaseatlas.virial.Evidence;
import phaseatlas.virial.MayerSampler;
import phaseatlas.virial.SampledCoefficient;
import phaseatlas.virial.Split;
import phaseatlas.virial.Study;
import phaseatlas.virial.Tables;
import phaseatlas.virial.VirialSeries;
import phaseatlas.virial.Yukawa;

/** The controls of the Yukawa fluid, and the few numbers that sum it up. */
final class YukawaControls extends VBox {
    private static final int DIGITS = 5;

    /** The paper asks for a Boyle temperature "pretty close" to the exact one; its own is 3 % off. */
    private static final double CLOSE = 0.01;

    /** In the order of {@link #facts(Study, Tables)}. */
    private static final List<String> FACTS =
            List.of("mean-field $a$", "exact", "augmented", "hard-sphere split", "series to", "$T$*", "$ρσ$^3");

    /** The short range cannot be longer than the full one, so each pushes the other along. */
    private static final List<Parameter<PureView>> PARAMETERS = List.of(
            parameter(
                    new Parameter.Name("pure-z", "$zσ$", "z", "decay", ""),
                    new Span(1, 6, false, 0.1),
                    study -> study.split().full().z(),
                    (study, z) -> study.withSplit(new Split(
                            new Yukawa(z),
                            new Yukawa(Math.max(z, study.split().shortRange().z()))))),
            parameter(
                    new Parameter.Name("pure-z0", "$z$_0$σ$", "z0", "short range", ""),
                    new Span(1, 10, false, 0.1),
                    study -> study.split().shortRange().z(),
                    (study, z0) -> study.withSplit(
                            Split.of(Math.min(study.split().full().z(), Math.max(Yukawa.MIN_Z, z0)), z0))),
            parameter(
                    new Parameter.Name("pure-t", "$T$*", "t", "kT/ε", ""),
                    new Span(SampledCoefficient.COLDEST, 4, false, 0.05),
                    Study::temperature,
                    Study::at));

    private final AppContext app;
    private final PureModel model;
    private final Background factLane;
    private final Background matchLane;
    private final List<MarkupText> facts =
            FACTS.stream().map(name -> MarkupText.line("")).toList();
    private final MarkupText atHand = new MarkupText("", "muted", "small");

    YukawaControls(AppContext app, PureModel model) {
        this.app = app;
        this.model = model;
        factLane = app.newBackground("Yukawa facts");
        matchLane = app.newBackground("Boyle match");
        // Made at once, since it also loads the cached runs.
        Node controls = new SamplingControls(app, model);
        TitledPane sampling = Controls.fold("Sample coefficients", () -> controls);
        sampling.setId("pure-sampling");
        getStyleClass().add("stack");

        atHand.setId("pure-at-hand");
        getChildren().addAll(new MarkupText("Yukawa fluid", "heading"));
        PARAMETERS.forEach(parameter -> getChildren().add(model.slider(parameter)));
        getChildren()
                .addAll(
                        new Form().row("Series to", orderPicker()),
                        atHand,
                        sampling,
                        factRows(0, 1),
                        new MarkupText("Boyle temperature", "heading"),
                        factRows(1, 4).row("Match by $z$_0", boyleButtons()),
                        new MarkupText("Critical point, augmented", "heading"),
                        factRows(4, FACTS.size()),
                        Controls.fold(
                                "Sources",
                                () -> new MarkupText(
                                        "After Trokhymchuk, Melnyk and Nezbeda (2015). The coefficients and the Monte Carlo points"
                                                + " are computed by this program. Coexistence: "
                                                + Markup.literal(Evidence.COEXISTENCE_SOURCE),
                                        "muted",
                                        "small")));
        model.study().subscribe(study -> summarise());
        model.tablesProperty().subscribe(this::summarise);
    }

    private Form factRows(int from, int to) {
        Form form = new Form();
        for (int i = from; i < to; i++) {
            facts.get(i).setId("pure-fact-" + i);
            facts.get(i).setTextAlignment(TextAlignment.RIGHT);
            form.row(FACTS.get(i), facts.get(i));
        }
        return form;
    }

    /** A slider in round steps, since simulations and sampled coefficients exist for round values. */
    private static Parameter<PureView> parameter(
            Parameter.Name name, Span span, ToDoubleFunction<Study> value, Parameter.Move<Study> set) {
        return Parameter.within(
                span,
                name,
                view -> value.applyAsDouble(view.study()),
                (view, number) -> view.withStudy(set.to(view.study(), number)));
    }

    private Picker<OptionalInt> orderPicker() {
        Picker<OptionalInt> picker = new Picker<>(
                "order of truncation",
                Stream.concat(
                                Stream.of(OptionalInt.empty()),
                                IntStream.rangeClosed(2, MayerSampler.MAX_ORDER).mapToObj(OptionalInt::of))
                        .toList(),
                order -> order.isPresent() ? name(order.getAsInt()) : "as errors allow",
                model.study().map(Study::order),
                order -> model.changeStudy(study -> study.withOrder(order)));
        picker.setId("pure-order");
        picker.setMaxWidth(Double.MAX_VALUE);
        return picker;
    }

    static String name(int order) {
        return Markup.plain("B_{" + order + "}");
    }

    private HBox boyleButtons() {
        HBox buttons = new HBox(
                boyleButton("pure-boyle-exact", "Exact", 0, "Choose z₀ so that the Boyle temperature is exact"),
                boyleButton(
                        "pure-boyle-close",
                        "±1 %",
                        CLOSE,
                        "Choose the largest z₀ whose Boyle temperature is within 1 %"));
        buttons.getStyleClass().add("choices");
        return buttons;
    }

    private Button boyleButton(String id, String text, double tolerance, String tip) {
        Button button = new Button(text);
        button.setId(id);
        button.setTooltip(Commands.tip(tip));
        button.setOnAction(event -> {
            Yukawa full = model.view().study().split().full();
            matchLane.<Split>submit(reporter -> Split.matchingBoyle(full, tolerance), split -> {
                model.changeStudy(study -> study.withSplit(split));
                if (tolerance == 0) {
                    app.messages()
                            .inform("The Boyle temperature is exact only at z₀ = z, where no mean field is left:"
                                    + " any shorter range makes it too low. ±1 % keeps a split.");
                }
            });
        });
        return button;
    }

    private void summarise() {
        Study study = model.view().study();
        Tables tables = model.tables();
        int shortRange = study.whole(Study.Series.SHORT_RANGE, tables).order();
        int full = study.whole(Study.Series.CONVENTIONAL, tables).order();
        boolean lacking = shortRange < study.order().orElse(Tables.FIRST_ORDER);
        atHand.set("At hand: to " + name(shortRange) + " for $z$_0, to " + name(full) + " for $z$.\n"
                + (lacking ? "Sample coefficients to go further." : "Bands are one standard error."));
        factLane.<List<String>>follow(
                reporter -> facts(study, tables),
                values -> IntStream.range(0, values.size())
                        .forEach(i -> facts.get(i).set(values.get(i))));
    }

    private static List<String> facts(Study study, Tables tables) {
        Split split = study.split();
        VirialSeries series = study.forCoexistence(Study.Series.AUGMENTED, tables);
        List<String> critical = series.critical()
                .map(point -> List.of(
                        name(series.order()),
                        point.temperature().show(),
                        point.density().show()))
                .orElse(List.of(name(series.order()), "none", "none"));
        return Stream.concat(
                        Stream.of(split.cohesion(), split.exactBoyle(), split.augmentedBoyle(), split.hardSphereBoyle())
                                .map(value -> Numerals.significant(value, DIGITS)),
                        critical.stream())
                .toList();
    }
}
