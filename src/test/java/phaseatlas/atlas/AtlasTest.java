package phaseatlas.atlas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import phaseatlas.equilibrium.Classification;
import phaseatlas.equilibrium.Diagram;
import phaseatlas.equilibrium.DiagramType;
import phaseatlas.equilibrium.ReferenceCases;
import phaseatlas.equilibrium.Segments;
import phaseatlas.equilibrium.State;
import phaseatlas.fluid.Cubic;
import phaseatlas.fluid.Mixture;
import phaseatlas.fluid.Models;
import phaseatlas.fluid.StabilityTest;

class AtlasTest {
    private static final Map<Mixture, Atlas> ATLASES = new HashMap<>();
    private static final Mixture VDW = Mixture.of(Models.VDW, 0, 0);

    static Atlas atlas(Mixture mixture) {
        return ATLASES.computeIfAbsent(mixture, key -> Atlas.of(key, progress -> {}));
    }

    private static Atlas atlas(String model) {
        return atlas(VDW.withModel(Models.named(model)));
    }

    static Stream<JsonNode> references() {
        return Stream.of("map", "map-moved").flatMap(name -> ReferenceCases.read(name).stream());
    }

    static double distance(GlobalMap map, Predicate<BoundaryLine> wanted, double zeta, double lambda) {
        Window window = map.window();
        return Segments.distanceFromOrigin(map.lines().stream()
                .filter(wanted)
                .map(line -> line.points().stream()
                        .map(point -> new double[] {
                            (point.zeta() - zeta) / window.width(), (point.lambda() - lambda) / window.height()
                        })
                        .toList())
                .toList());
    }

    @ParameterizedTest
    @MethodSource("references")
    void linesPassThroughTheReferencePoints(JsonNode reference) {
        assertPasses(reference, ReferenceCases.mixture(reference.get("case")));
    }

    @ParameterizedTest
    @MethodSource("references")
    void soDoThoseOfTheSameEquationsTyped(JsonNode reference) {
        Mixture mixture = ReferenceCases.mixture(reference.get("case"));
        assertPasses(
                reference,
                mixture.withModel(Models.typed(mixture.model().formula().orElseThrow())));
        if (mixture.model().id().equals("cs")) {
            assertPasses(reference, mixture.withModel(Models.named("bmcsl")));
        }
    }

    private static void assertPasses(JsonNode reference, Mixture mixture) {
        JsonNode edges = reference.get("case").get("window");
        Window window = new Window(
                edges.get(0).asDouble(),
                edges.get(1).asDouble(),
                edges.get(2).asDouble(),
                edges.get(3).asDouble());
        GlobalMap map = atlas(mixture).view(window);

        assertThat(map.warnings()).isEmpty();
        for (JsonNode point : reference.get("boundary")) {
            double tolerance = point.has("tolerance")
                    ? point.get("tolerance").asDouble() / Math.max(window.width(), window.height())
                    : 5e-4;
            Predicate<BoundaryLine> kind =
                    line -> point.get("kind").asText().contains(line.kind().id());
            assertThat(distance(
                            map,
                            kind,
                            point.get("zeta").asDouble(),
                            point.get("lambda").asDouble()))
                    .as("%s", point)
                    .isLessThan(tolerance);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "vdw, VAN_LAAR, 0.485140, 0.125563, 5e-7, 5e-7",
        "cs, VAN_LAAR, 0.348890, 0.073597, 5e-7, 5e-7",
        "quartic, VAN_LAAR, 0.344141, 0.082894, 5e-7, 5e-7",
        "cubic, VAN_LAAR, 0.303267, 0.097150, 5e-7, 5e-7",
        "vdw, TCP_AT_ZERO_LAMBDA, 0.561355, 0, 5e-7, 0",
        "cs, TCP_AT_ZERO_LAMBDA, 0.397481, 0, 5e-7, 0",
        "quartic, TCP_AT_ZERO_LAMBDA, 0.401873, 0, 5e-7, 0",
        "cubic, TCP_AT_ZERO_LAMBDA, 0.378214, 0, 5e-7, 0",
        "vdw, TCP_AT_ZERO_ZETA, 0, 0.436406, 0, 5e-7",
        "cs, TCP_AT_ZERO_ZETA, 0, 0.346626, 0, 5e-7",
        "quartic, TCP_AT_ZERO_ZETA, 0, 0.347882, 0, 5e-7",
        "cubic, TCP_AT_ZERO_ZETA, 0, 0.332280, 0, 5e-7",
        "cs, DCEP_CUSP, 0.4448, -0.03205, 1e-4, 1e-5",
        "quartic, DCEP_CUSP, 0.4426, -0.01839, 1e-4, 1e-5",
        "cubic, DCEP_CUSP, 0.4100, -0.00196, 1e-4, 1e-5",
        "cs, CPSP_CUSP, 0.5074, -0.0650, 1e-4, 1e-4",
        "quartic, CPSP_CUSP, 0.5047, -0.0439, 1e-4, 1e-4",
        "cubic, CPSP_CUSP, 0.4533, -0.01354, 1e-4, 1e-5",
        "vdw, DCEP_END, 0.707107, 0, 5e-7, 0",
        "cs, DCEP_END, 0, 0, 0, 0",
        "quartic, DCEP_END, 0.262613, 0, 5e-7, 0",
        "cubic, DCEP_END, 0.388514, 0, 5e-7, 0",
        "vdw, CPSP_END, 0.848, 0, 1e-3, 0",
        "cs, CPSP_END, 0, 0, 0, 0",
        "quartic, CPSP_END, 0.136, 0, 1e-3, 0",
        "cubic, CPSP_END, 0.359, 0, 1e-3, 0"
    })
    void findsEachSpecialPointOnce(
            String model, SpecialPoint.Kind kind, double zeta, double lambda, double across, double up) {
        assertThat(atlas(model).view(new Window(0, 1, -1, 1)).points())
                .filteredOn(point -> point.kind() == kind)
                .singleElement()
                .satisfies(point -> assertThat(point.zeta()).isCloseTo(zeta, within(across)))
                .satisfies(point -> assertThat(point.lambda()).isCloseTo(lambda, within(up)));
    }

    /** The dCPM is where the loop's pressure maximum cools to 0 K: there it has a finite pressure, but T falls with λ. */
    @Test
    void thePressureMaximumReachesZeroKelvinOnTheDcpm() {
        double[] temperatures = DoubleStream.of(-1e-4, -1e-6, -1e-8)
                .map(lambda -> Diagram.of(VDW.withModel(Models.named("cubic")).at(0.4, lambda)).criticalLines().stream()
                        .filter(line -> line.name().equals("CEP-CEP") && line.counts())
                        .flatMap(line -> line.points().stream())
                        .max(Comparator.comparingDouble(State::pressure))
                        .orElseThrow()
                        .temperature())
                .toArray();

        assertThat(temperatures[1] / temperatures[0]).isCloseTo(0.1, within(0.03));
        assertThat(temperatures[2] / temperatures[1]).isCloseTo(0.1, within(0.03));
        assertThat(distance(atlas("cubic").view(Window.FULL), line -> line.kind() == BoundaryKind.DCPM, 0.4, 0))
                .isLessThan(1e-15);
    }

    @Test
    void movingThePoleShrinksTheClosedLoopRegionToNothing() {
        double[] depths = DoubleStream.of(4.0 / 3, 1.4, 1.5, 2.5, 4)
                .map(pole -> atlas(VDW.withModel(new Cubic(pole))).view(new Window(0, 1, -1, 1)).points().stream()
                        .filter(point -> point.kind() == SpecialPoint.Kind.DCEP_CUSP)
                        .mapToDouble(point -> -point.lambda())
                        .sum())
                .toArray();

        assertThat(depths[1]).isStrictlyBetween(depths[2], depths[0]);
        assertThat(depths[4]).isZero();
        assertThat(atlas("cubic").closedLoopWindow().orElseThrow().contains(0.4065, -0.0008))
                .isTrue();
        assertThat(atlas(VDW.withModel(new Cubic(4))).closedLoopWindow()).isEmpty();
    }

    @Test
    void followedLinesDoNotDependOnTheWay() {
        Atlas followed = atlas(VDW);
        for (double xi : new double[] {0.04, 0.1, 0.14, 0.2}) {
            followed = followed.follow(VDW.withXi(xi));
        }
        Window window = new Window(0.2, 0.8, -0.2, 0.2);
        GlobalMap moved = followed.view(window);

        for (BoundaryLine fresh : atlas(VDW.withXi(0.2)).view(window).lines()) {
            assertThat(fresh.points())
                    .filteredOn(point -> window.contains(point.zeta(), point.lambda()))
                    .allMatch(point ->
                            distance(moved, line -> line.kind() == fresh.kind(), point.zeta(), point.lambda()) < 5e-4);
        }
    }

    @ParameterizedTest
    @CsvSource({"TCP, 0.56, -0.1, I, V", "DCEP, 0.6, 0.034, IV, III"})
    void aSnappedPointLiesExactlyBetweenTwoTypes(
            BoundaryKind kind, double zeta, double lambda, DiagramType left, DiagramType right) {
        BoundaryPoint point = atlas(VDW).snap(kind, zeta, lambda, Window.FULL).orElseThrow();

        assertThat(Classification.of(VDW.at(point.zeta() - 1e-6, point.lambda()))
                        .type())
                .isEqualTo(left);
        assertThat(Classification.of(VDW.at(point.zeta() + 1e-6, point.lambda()))
                        .type())
                .isEqualTo(right);
        assertThat(Diagram.of(VDW.at(point.zeta(), point.lambda())).warnings()).isEmpty();
    }

    /** At λ = −0.1 the gap opens at ζ = 0.5291, c₄ touches zero at 0.5298, and the tricritical point is at 0.5303. */
    @Test
    void aHomologuesTricriticalLineSplitsInThree() {
        Window window = new Window(0.52, 0.54, -0.11, -0.09);
        GlobalMap exact = atlas(VDW.withVariance(347)).view(window);
        GlobalMap frozen = atlas(VDW.withVariance(347).withStability(StabilityTest.SAME_DISTRIBUTION))
                .view(window);
        double digit = 1e-4 / window.width();

        assertThat(distance(exact, line -> line.kind() == BoundaryKind.DCEP, 0.5291, -0.1))
                .isLessThan(digit);
        assertThat(distance(frozen, line -> line.kind() == BoundaryKind.DCEP, 0.5298, -0.1))
                .isLessThan(digit);
        assertThat(distance(exact, line -> line.kind() == BoundaryKind.TCP, 0.5303, -0.1))
                .isLessThan(digit);
    }

    static Stream<GlobalMap> maps() {
        return Stream.of(
                atlas("vdw").view(new Window(-0.15, 0.15, 0.3, 0.55)),
                atlas("cs").view(atlas("cs").closedLoopWindow().orElseThrow()),
                atlas(VDW.withVariance(347)).view(new Window(0.4, 0.9, -0.1, 0.15)));
    }

    @ParameterizedTest
    @MethodSource("maps")
    void mapAndDiagramsAgree(GlobalMap map) {
        RegionMap regions = RegionMap.of(map, partial -> {});
        MapAgreement agreement = MapAgreement.of(regions, 14, new SplittableRandom(3).nextDouble());

        assertThat(agreement.pairs()).isGreaterThan(20);
        assertThat(agreement.misses()).isEmpty();
        assertThat(regions.regions())
                .filteredOn(region -> region.room() > 0.01)
                .hasSizeGreaterThan(3)
                .allSatisfy(region -> assertThat(Classification.of(map.mixture()
                                        .at(
                                                region.label().across(),
                                                region.label().up()))
                                .type())
                        .isEqualTo(region.classification().type()));
    }

    @Test
    void theSeriesPassesThroughTypeFourBetweenTwoAndThree() {
        Mixture solvent = ReferenceCases.mixture(
                ReferenceCases.read("polydisperse").get(0).get("case"));
        List<Region> regions = new ArrayList<>(
                SeriesMap.of(solvent, 70, 84, 340, 350, partial -> {}).regions());
        regions.sort(Comparator.comparingDouble(region -> region.label().across()));

        assertThat(regions)
                .extracting(region -> region.classification().type())
                .containsExactly(DiagramType.II, DiagramType.IV, DiagramType.III);
    }
}
