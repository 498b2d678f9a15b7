package phaseatlas.gui.real;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import phaseatlas.figure.Captions;
import phaseatlas.fluid.Interaction;
import phaseatlas.fluid.Mixture;
import phaseatlas.fluid.Substance;
import phaseatlas.gui.controller.Editor.Pace;
import phaseatlas.gui.controller.Pairs;
import phaseatlas.gui.model.KnownKij;
import phaseatlas.gui.model.Setting;
import phaseatlas.gui.view.AppContext;
import phaseatlas.gui.view.control.Commands;
import phaseatlas.gui.view.control.Controls;
import phaseatlas.gui.view.control.MarkupText;
import phaseatlas.plot.Markup;
import phaseatlas.plot.Numerals;
import phaseatlas.units.PhysicalUnit;

/** The two substances, and the way back to them once the marker has left. */
public final class PairControls extends VBox {
    private static final int DIGITS = 4;

    private final AppContext app;
    private final List<SubstanceField> names = new ArrayList<>();
    private final MarkupText departure = new MarkupText("");
    private final Button back = new Button();
    private final VBox notice = new VBox(departure, back);
    /** The latest mixture that was a real pair, whose k_ij the way back restores. */
    private @Nullable Mixture lastReal;

    public PairControls(AppContext app) {
        this.app = app;
        getStyleClass().addAll("stack", "pair");
        ButtonBase swap = Commands.button(
                "Swap the two substances", Feather.REPEAT, () -> app.editor().changeSlowly(Pace.STEP, Pairs::swapped));
        swap.setId("swap");
        getChildren().addAll(row(0), row(1), notice, new PcSaftOffer(app));
        ((HBox) getChildren().get(1)).getChildren().add(swap);
        notice.setId("hypothetical");
        notice.getStyleClass().add("notice");
        back.setId("back-to-pair");
        back.getStyleClass().add("compact");
        back.setMnemonicParsing(false);
        back.setMaxWidth(Double.MAX_VALUE);
        back.setOnAction(event -> {
            Optional<Mixture> last = Optional.ofNullable(lastReal);
            app.editor().changeSlowly(Pace.STEP, setting -> Pairs.restored(setting, kijToRestore(setting, last)));
        });
        app.explorer().mixtureProperty().subscribe(mixture -> {
            if (!mixture.substances().isEmpty()) {
                refresh(mixture);
            }
        });
        // A k_ij that the marker swept through on its way out is not one to return to.
        app.explorer().movingProperty().subscribe(moving -> noteIfReal());
    }

    private HBox row(int index) {
        SubstanceField name = new SubstanceField(
                "Substance " + (index + 1),
                app.messages(),
                (chosen, then) -> app.editor()
                        .changeSlowly(
                                Pace.STEP,
                                setting -> Pairs.withSubstance(setting, index, chosen.get()),
                                before -> then.accept(
                                        app.explorer().mixture().substances().get(index))));
        name.setId("substance-" + (index + 1));
        HBox.setHgrow(name, Priority.ALWAYS);
        names.add(name);
        return new HBox(MarkupText.line(Integer.toString(index + 1), "muted"), name);
    }

    private void noteIfReal() {
        if (!app.explorer().moving() && Captions.isItsSubstances(app.explorer().mixture())) {
            lastReal = app.explorer().mixture();
        }
    }

    private static Interaction kijToRestore(Setting setting, Optional<Mixture> last) {
        Mixture mixture = setting.mixture();
        return last.filter(real -> real.substances().equals(mixture.substances())
                        && real.model().id().equals(mixture.model().id()))
                .map(Mixture::interaction)
                .orElseGet(() -> KnownKij.usual(Pairs.restored(setting, Interaction.NONE)));
    }

    private void refresh(Mixture mixture) {
        noteIfReal();
        boolean hypothetical = Captions.isHypothetical(mixture);
        List<String> gone = new ArrayList<>();
        for (int i = 0; i < 2; i++) {
            String name = mixture.substances().get(i).name();
            boolean itself = Captions.isItself(mixture, i);
            names.get(i).setModel(mixture.model());
            names.get(i).follow(itself ? name : "hypothetical");
            if (!itself) {
                gone.add(name);
            }
        }
        Controls.show(notice, hypothetical);
        if (hypothetical) {
            departure.set("This is a hypothetical mixture. "
                    + (gone.size() > 1
                            ? "The components are"
                            : "Component " + (Captions.isItself(mixture, 0) ? 2 : 1) + " is")
                    + " no longer " + Markup.literal(String.join(" and ", gone)) + ": " + difference(mixture) + ".");
            // An acentric factor that the equation's text defines can only be changed there.
            Controls.show(
                    back,
                    !mixture.liesAtItsSubstances()
                            || mixture.polydisperse()
                            || !mixture.model().parameters().isEmpty());
            back.setText("Back to " + String.join(" + ", gone));
        }
    }

    private static String difference(Mixture mixture) {
        if (mixture.polydisperse()) {
            return "it is a homologous series";
        }
        if (mixture.model().describesMolecules()) {
            List<String> moved = new ArrayList<>(Captions.moved(mixture));
            if (Pairs.epsilon(mixture, 1) != mixture.model().molecules().get(1).epsilon()) {
                moved.add("$ε$_2 = " + Numerals.significant(Pairs.epsilon(mixture, 1), DIGITS) + " K");
            }
            return String.join(", ", moved).replace(" K", "\u00A0K");
        }
        if (mixture.liesAtItsSubstances()) {
            return "the equation has " + String.join(", ", Captions.moved(mixture));
        }
        Substance actual = Pairs.component(mixture, 1);
        return "it has $T$_c = " + Numerals.significant(actual.tc(), DIGITS) + "\u00A0K and $p$_c = "
                + Numerals.significant(PhysicalUnit.MEGAPASCAL.fromSi(actual.pc()), DIGITS) + "\u00A0MPa";
    }
}
