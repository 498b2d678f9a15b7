package phaseatlas.gui.real;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.VBox;
import phaseatlas.data.Track;
import phaseatlas.figure.Captions;
import phaseatlas.figure.Panel;
import phaseatlas.figure.real.RealPlots;
import phaseatlas.fluid.EquationOfState;
import phaseatlas.fluid.Mixture;
import phaseatlas.fluid.Substance;
import phaseatlas.fluid.saft.Molecule;
import phaseatlas.fluid.saft.Provenance;
import phaseatlas.fluid.saft.SaftTable;
import phaseatlas.gui.controller.Editor;
import phaseatlas.gui.controller.Pairs;
import phaseatlas.gui.model.KnownKij;
import phaseatlas.gui.model.Setting;
import phaseatlas.gui.service.Background;
import phaseatlas.gui.view.AppContext;
import phaseatlas.gui.view.control.Controls;
import phaseatlas.gui.view.control.MarkupText;
import phaseatlas.io.PairRecord;
import phaseatlas.io.Substances;
import phaseatlas.plot.Markup;
import phaseatlas.plot.Numerals;

/** What belongs to a real pair: where its k_ij comes from, its constants or parameters, and its track through the n-alkanes. */
public final class RealPanel extends VBox {
    private static final String OVERLAY = "track";

    private final AppContext app;
    private final Background lane;
    private final MarkupText source = new MarkupText("", "muted", "small");
    private final Button usual = new Button();
    private final CheckBox track = new CheckBox("Track with the n-alkanes");

    /** The sliders of the pair's other parameters go below what is said of k_ij. */
    public RealPanel(AppContext app, Node sliders) {
        this.app = app;
        lane = app.newBackground("track");
        getStyleClass().add("stack");
        ObservableValue<Boolean> molecular =
                app.explorer().mixtureProperty().map(mixture -> mixture.model().describesMolecules());
        MarkupText parameters = new MarkupText("", "muted", "small");
        parameters.setId("parameter-source");
        source.setId("kij-source");
        usual.setId("usual-kij");
        usual.getStyleClass().add("compact");
        getChildren()
                .addAll(
                        source,
                        usual,
                        sliders,
                        track,
                        Controls.shownWhen(
                                app.explorer().mixtureProperty().map(Pairs::hasConstants),
                                Controls.fold("Constants", () -> new ConstantsForm(app))),
                        Controls.shownWhen(molecular, parameters),
                        Controls.shownWhen(molecular, Controls.fold("Parameters", () -> new MoleculeForm(app))));
        app.explorer().mixtureProperty().map(RealPanel::sources).subscribe(parameters::set);
        app.explorer().settingProperty().subscribe(this::tellSource);
        track.selectedProperty().subscribe(on -> follow());
        app.explorer().mixtureProperty().subscribe(mixture -> follow());
    }

    private static String sources(Mixture mixture) {
        if (!mixture.model().describesMolecules()) {
            return "";
        }
        Map<String, List<String>> bySource = new LinkedHashMap<>();
        for (Molecule molecule : mixture.model().molecules()) {
            String source = SaftTable.find(molecule.name())
                    .filter(row -> Provenance.of(molecule) != Provenance.OWN)
                    .map(row -> "from " + row.source())
                    .orElse("your own");
            bySource.computeIfAbsent(source, key -> new ArrayList<>()).add(Markup.literal(molecule.name()));
        }
        return bySource.entrySet().stream()
                .map(entry -> entry.getKey()
                        + (bySource.size() > 1 ? " for " + entry.getValue().get(0) : ""))
                .collect(Collectors.joining(
                        ", and ",
                        Captions.isHypothetical(mixture) ? "The other parameters are " : "The parameters are ",
                        "."));
    }

    private void tellSource(Setting setting) {
        Mixture mixture = setting.mixture();
        boolean real = Captions.isItsSubstances(mixture);
        Optional<KnownKij> other = KnownKij.of(setting).stream()
                .filter(known -> !known.isIn(mixture))
                .findFirst();
        Controls.show(source, real);
        source.set(KnownKij.inUse(setting).map(known -> origin(known, mixture)).orElseGet(() -> {
            String opening = KnownKij.isUsersOwn(setting) ? "Your own value. The " : "0, since the ";
            return opening
                    + other.map(known -> known.kind() + " one is from " + Markup.literal(known.source()) + ".")
                            .orElse("table has no published value for this pair and model.");
        }));
        Controls.show(usual, real && other.isPresent());
        other.ifPresent(known -> {
            usual.setText("Use the " + known.kind() + " "
                    + (known.value().beyondKij().isEmpty()
                            ? Numerals.significant(known.value().kij(), 4)
                            : "values"));
            usual.setOnAction(
                    event -> app.editor().mixture(Editor.Pace.STEP, now -> now.withInteraction(known.value())));
        });
    }

    private static String origin(KnownKij known, Mixture mixture) {
        boolean named =
                known.isFitted() || !known.model().id().equals(mixture.model().id());
        return known.kind().substring(0, 1).toUpperCase(Locale.ROOT)
                + known.kind().substring(1) + " value"
                + (named ? " for " + Captions.model(known.model()) : "")
                + ", from " + Markup.literal(known.source()).replace(" K", "\u00A0K")
                + (known.error() > 0 ? ", with a standard error of " + Numerals.significant(known.error(), 2) : "")
                + ".";
    }

    private void follow() {
        Setting setting = app.explorer().setting();
        Mixture mixture = setting.mixture();
        track.setDisable(mixture.substances().isEmpty());
        if (track.isDisable() || !track.isSelected()) {
            lane.cancel();
            app.overlays().set(OVERLAY, Panel.MAP, List.of());
            return;
        }
        Substance solvent = mixture.substances().get(0);
        boolean tabulated = !KnownKij.isUsersOwn(setting)
                && KnownKij.inUse(setting).filter(KnownKij::isFitted).isEmpty();
        EquationOfState table = KnownKij.inUse(setting).map(KnownKij::model).orElse(mixture.model());
        Function<Substance, Mixture> pair = member -> !tabulated
                ? mixture.withPartner(member)
                : table.describesMolecules()
                        ? PairRecord.mixture(mixture.model(), solvent, member)
                        : mixture.withPartner(member).withInteraction(PairRecord.orNone(table, solvent, member));
        lane.<Track>request(
                app.explorer().moving(),
                reporter -> Track.of(solvent, Substances.alkanes(), pair),
                found -> app.overlays()
                        .set(OVERLAY, Panel.MAP, RealPlots.track(found, solvent.name() + " + n-alkanes")));
    }
}
