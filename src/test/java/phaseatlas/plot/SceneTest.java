package phaseatlas.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SceneTest {
    private static final Look LOOK = new Look(Theme.LIGHT, 13, true);
    private static final Rule PLANE = new Rule("plane", Style.of(Ink.ORANGE, Dash.SOLID), true, 0.5, true);
    /** An upright wall at z = 0.5, which reaches beyond the box, and a line through it from back to front. */
    private static final Plot PLOT = Plot.of(
                    Axis.linear("x", 0, 1),
                    Axis.linear("y", 0, 1),
                    List.of(
                            new Mesh(
                                    "wall",
                                    Ink.SKY,
                                    1,
                                    1,
                                    Mesh.Body.THICK,
                                    List.of(line(-1, 0, 0.5, 2, 0, 0.5), line(-1, 1, 0.5, 2, 1, 0.5))),
                            new Curve("line", Style.of(Ink.BLUE, Dash.SOLID), line(0.5, 0.4, 0, 0.5, 0.4, 1)),
                            PLANE))
            .in(new Space(Axis.linear("z", 0, 1), new Camera(20, 15)));

    private static Points line(double... ends) {
        return Points.of(List.of(0, 3), i -> ends[i], i -> ends[i + 1], i -> ends[i + 2]);
    }

    private static Scene scene(Camera camera) {
        return new Layout(PLOT.seenFrom(camera), LOOK, new Rectangle2D.Double(0, 0, 800, 600), 0, List.of(), true)
                .scene()
                .orElseThrow();
    }

    @Test
    void aViewAlongAnAxisIsTheFlatPlot() {
        Scene front = scene(new Camera(0, 0));
        assertThat(front.place(0.3, 0.6, 0)).containsExactly(front.place(0.3, 0.6, 1), within(1e-9));
        Scene above = scene(new Camera(90, 90));
        assertThat(above.place(0.3, 0, 0.6)).containsExactly(above.place(0.3, 1, 0.6), within(1e-9));
        assertThat(above.place(0, 0, 1)[0]).isGreaterThan(above.place(0, 0, 0)[0]);
        assertThat(above.place(1, 0, 0)[1]).isLessThan(above.place(0, 0, 0)[1]);
    }

    @Test
    void thePartOfALineBehindASurfaceIsHidden() {
        for (int end = 0; end <= 1; end++) {
            Scene scene = scene(new Camera(20 + 180 * end, 15));
            double far = scene.place(0.5, 0.4, end)[0];
            assertThat(scene.hidden)
                    .filteredOn(curve -> curve.name().equals("line"))
                    .singleElement()
                    .satisfies(curve -> {
                        Points points = curve.points();
                        assertThat(List.of(points.x(0), points.x(points.size() - 1)))
                                .anyMatch(x -> Math.abs(x - far) < 1e-6);
                    });
        }
    }

    @Test
    void thePointerFindsThePointOfASurfaceButNothingBeyondTheBox() {
        Scene scene = scene(new Camera(20, 15));
        double[] on = scene.place(0.8, 0.9, 0.5);
        Scene.Spot spot = scene.spotAt(on[0], on[1], 3).orElseThrow();
        assertThat(new double[] {spot.x(), spot.y(), spot.z()})
                .containsExactly(new double[] {0.8, 0.9, 0.5}, within(1e-6));
        double[] beyond = scene.place(1.05, 0.9, 0.5);
        assertThat(scene.spotAt(beyond[0], beyond[1], 3)).isEmpty();
    }

    @Test
    void aPlaneFollowsTheHandUnlessItIsSeenFaceOn() {
        Scene scene = scene(new Camera(20, 15));
        double[] from = scene.place(1, 0.5, 1);
        double[] to = scene.place(1, 0.75, 1);
        assertThat(scene.planeAt(from[0], from[1], 3)).contains(PLANE);
        assertThat(scene.dragged(PLANE, 40, to[1] - from[1])).hasValue(0.75);
        assertThat(scene(new Camera(90, 90)).dragged(PLANE, 0, 10)).isEmpty();
    }

    @Test
    void theScreenHasThePixelsThatJava2dWouldPaint() {
        BufferedImage direct = new BufferedImage(400, 300, BufferedImage.TYPE_INT_ARGB_PRE);
        BufferedImage usual = new BufferedImage(400, 300, BufferedImage.TYPE_INT_ARGB_PRE);
        Painter.on(direct, 1, LOOK).paint(PLOT, 400, 300, 0, List.of());
        new Painter(usual.createGraphics(), LOOK).paint(PLOT, 400, 300, 0, List.of());
        assertThat(IntStream.range(0, 400 * 300)
                        .filter(i -> Math.abs((direct.getRGB(i % 400, i / 400) >> 16 & 255)
                                        - (usual.getRGB(i % 400, i / 400) >> 16 & 255))
                                > 3))
                .hasSizeLessThan(20);
    }
}
