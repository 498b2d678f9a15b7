package phaseatlas.gui.real;

import java.util.List;
import javafx.scene.control.Button;
import javafx.scene.layout.VBox;
import phaseatlas.figure.Captions;
import phaseatlas.fluid.Substance;
import phaseatlas.gui.controller.Editor;
import phaseatlas.gui.controller.Pairs;
import phaseatlas.gui.service.Background;
import phaseatlas.gui.view.AppContext;
import phaseatlas.gui.view.control.Controls;
import phaseatlas.gui.view.control.MarkupText;
import phaseatlas.io.PairRecord;

/** Offers PC-SAFT for a polar pair that it has published parameters for. */
final class PcSaftOffer extends VBox {
    PcSaftOffer(AppContext app) {
        Button accept = new Button("Use PC-SAFT");
        accept.setId("use-pcsaft");
        accept.getStyleClass().add("compact");
        accept.setMaxWidth(Double.MAX_VALUE);
        accept.setOnAction(event -> app.editor().changeSlowly(Editor.Pace.STEP, Pairs::inPcSaft));
        getChildren()
                .addAll(new MarkupText("This pair is polar, and PC-SAFT has published parameters for it."), accept);
        getStyleClass().add("notice");
        Controls.show(this, false);
        // The first answer reads the tables, which is no work for the FX thread.
        Background lane = app.newBackground("offer");
        app.explorer()
                .mixtureProperty()
                .map(mixture -> mixture.model().describesMolecules() || !Captions.isItsSubstances(mixture)
                        ? List.<String>of()
                        : mixture.substances().stream().map(Substance::name).toList())
                .subscribe(names -> lane.<Boolean>submit(
                        reporter -> !names.isEmpty() && PairRecord.callForPcSaft(names),
                        offered -> Controls.show(this, offered)));
    }
}
