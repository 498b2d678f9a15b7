package phaseatlas.io.workspace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import phaseatlas.figure.Display;
import phaseatlas.figure.Panel;
import phaseatlas.figure.Plots;
import phaseatlas.figure.View;
import phaseatlas.fluid.BadInputException;
import phaseatlas.fluid.Mixture;
import phaseatlas.fluid.Models;
import phaseatlas.plot.Camera;
import phaseatlas.plot.Figure;
import phaseatlas.plot.FigureFormat;
import phaseatlas.plot.Page;

class CameraTest {
    private static final Mixture TYPE_IV = Mixture.of(Models.VDW, 0.58, 0.04);

    @TempDir
    Path folder;

    @Test
    void aFigureInSpaceIsVectorsOfModestSizeAndKeepsItsCamera() throws IOException {
        View view = View.DEFAULT.with(Display.CAMERA, Optional.of(new Camera(-40.5, 12)));
        Workspace saved = Workspace.of(TYPE_IV, view)
                .withFigure(List.of(Panel.PTX), Page.standard(1).resolved(60));
        Figure figure = new Figure(Plots.of(TYPE_IV, view, saved.shownPanels()), saved.shownPage());
        for (FigureFormat format : List.of(FigureFormat.PNG, FigureFormat.SVG, FigureFormat.PDF)) {
            byte[] bytes = figure.export(format, saved.toJson());
            assertThat(bytes.length).isLessThan(700_000);
            assertThat(new String(bytes, StandardCharsets.ISO_8859_1)).doesNotContain("<image", "/Subtype /Image");
            assertThat(Workspace.open(Files.write(folder.resolve("a." + format.extension()), bytes)))
                    .isEqualTo(saved);
        }
        assertThat(new String(figure.export(FigureFormat.CSV, ""), StandardCharsets.UTF_8))
                .contains("panel,curve,piece,T/Tc₁,p/pc₁,x₂");
    }

    @Test
    void aCameraPutsItsPanelInPlaceOfTheMap() {
        Workspace open = Workspace.of(TYPE_IV, View.DEFAULT.with(Display.CAMERA, Optional.of(new Camera(0, 0))));
        assertThat(open.shownPanels()).containsExactly(Panel.PTX, Panel.PT, Panel.SECTION);
    }

    @Test
    void aCameraGoesRoundButNotOverTheTop() {
        assertThat(new Camera(395, 20)).isEqualTo(new Camera(35, 20));
        assertThat(new Camera(170, 0).towards(new Camera(-150, 40), 0.5)).isEqualTo(new Camera(-170, 20));
        assertThatThrownBy(() -> new Camera(0, 91))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("elevation");
    }
}
