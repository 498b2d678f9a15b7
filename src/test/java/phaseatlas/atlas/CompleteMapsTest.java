package phaseatlas.atlas;

import static org.assertj.core.api.Assertions.assertThat;
import static phaseatlas.atlas.AtlasTest.atlas;
import static phaseatlas.atlas.AtlasTest.distance;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import phaseatlas.atlas.BoundaryStretch.Change;
import phaseatlas.equilibrium.Classification;
import phaseatlas.equilibrium.DiagramType;
import phaseatlas.equilibrium.Stability;
import phaseatlas.fluid.Distribution;
import phaseatlas.fluid.Mixture;
import phaseatlas.fluid.Models;
import phaseatlas.fluid.StabilityTest;
import phaseatlas.io.Substances;

/** Maps away from equal sizes: real pairs, broad homologues and the general kernel. */
class CompleteMapsTest {
    private static final Mixture VDW = Mixture.of(Models.VDW, 0, 0);
    private static final Mixture PAIR = pair("srk", "1-pentene", "p-xylene");

    private static final Mixture HOMOLOGUE = VDW.withXi(-0.38021575716205086)
            .withDistribution(new Distribution(100.46140312107866, 199.0658681937633, 16, 200));

    private static Mixture pair(String model, String first, String second) {
        return Mixture.of(Models.named(model), Substances.named(first), Substances.named(second), 0);
    }

    private static RegionMap filled(Mixture family, Window window) {
        return RegionMap.of(atlas(family).view(window), partial -> {});
    }

    static List<Mixture> unequalSizes() {
        return List.of(VDW.withXi(-0.109555204722384), VDW.withXi(0.6974979382801239), PAIR, HOMOLOGUE);
    }

    @ParameterizedTest
    @MethodSource("unequalSizes")
    void mapsHaveNoWarningAndNoUnnamedEdge(Mixture family) {
        GlobalMap map = filled(family, Window.FULL).map();
        assertThat(map.warnings()).isEmpty();
        assertThat(map.lines()).noneMatch(line -> line.kind() == BoundaryKind.TYPE_CHANGE);
    }

    /** A maximum enters at C2; a minimum becomes a liquid's; a line's end at c₄ = 0 passes the limit of pressure. */
    static List<Arguments> elusiveEdges() {
        Mixture unsorted = VDW.withModel(Models.named("cs"))
                .withDistribution(new Distribution(145.57531336695823, 314.3287143866307, 16, 200))
                .withStability(StabilityTest.SAME_DISTRIBUTION);
        return List.of(
                Arguments.of(HOMOLOGUE, BoundaryKind.PRESSURE_EXTREMUM, 0.5, 0.4196),
                Arguments.of(
                        pair("srk", "2,3,3-trimethylpentane", "tetrahydrofuran"),
                        BoundaryKind.PRESSURE_EXTREMUM,
                        0.6841,
                        -0.5625),
                Arguments.of(unsorted, BoundaryKind.PRESSURE_LIMIT, -0.5938, 0.0032));
    }

    @ParameterizedTest
    @MethodSource("elusiveEdges")
    void edgesOfTheSuffixMAndOfLocalEndsAreTraced(Mixture family, BoundaryKind kind, double zeta, double lambda) {
        GlobalMap map = filled(family, new Window(zeta - 0.05, zeta + 0.05, lambda - 0.02, lambda + 0.02))
                .map();

        assertThat(distance(
                        map, line -> line.kind() == kind && line.points().get(0).state() != null, zeta, lambda))
                .isLessThan(0.03);
    }

    @ParameterizedTest
    @CsvSource({"srk, tert-pentanol, dodecamethylpentasiloxane", "pr, 2-propanol, n-hexane"})
    void linesThatEndInRoundingAreNoFailure(String model, String first, String second) {
        assertThat(atlas(pair(model, first, second)).view(Window.FULL).warnings())
                .isEmpty();
    }

    @Test
    void aTangentThatRoundingHasTurnedIsNoCusp() {
        assertThat(atlas(VDW.withXi(-0.18491868968559433)).view(Window.FULL).points())
                .noneMatch(point -> point.kind() == SpecialPoint.Kind.CPSP_CUSP);
    }

    @ParameterizedTest
    @CsvSource({"cs, 0, 75, 422", "quartic, 0, 62, 847", "csrk, -0.769, 96, 0"})
    void linesThatNeedOtherDifferencesAreFinished(String model, double xi, double mean, double variance) {
        Mixture family = VDW.withModel(Models.named(model))
                .withXi(xi)
                .withDistribution(Distribution.DEFAULT.withMean(mean).withVariance(variance));
        assertThat(atlas(family).view(Window.FULL).warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"vdw, 0.2", "cs, 0.2", "rk, 0.3"})
    void oppositeSizesMirrorEachOther(String model, double xi) {
        for (int sign : new int[] {-1, 1}) {
            Mixture family = VDW.withModel(Models.named(model)).withXi(sign * xi);
            GlobalMap image = atlas(family.withXi(-sign * xi)).view(Window.FULL);
            assertThat(image.warnings()).isEmpty();
            for (BoundaryLine line : atlas(family).view(Window.FULL).lines()) {
                BoundaryPoint middle = line.points().get(line.points().size() / 2);
                if (line.stability() == Stability.STABLE && Window.FULL.contains(middle.zeta(), middle.lambda())) {
                    assertThat(distance(image, other -> other.kind() == line.kind(), -middle.zeta(), middle.lambda()))
                            .as("%s at %s", line.kind(), middle)
                            .isLessThan(5e-4);
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"CLOSE_PACKING, 0.297, -0.0386, 0, 1e-4, V, III", "LOWER_END_POINT, 0.73, -0.36, 1e-4, 0, OTHER, III"})
    void aRealPairsFurtherLinesLieBetweenTwoTypes(
            BoundaryKind kind,
            double zeta,
            double lambda,
            double across,
            double up,
            DiagramType before,
            DiagramType after) {
        BoundaryPoint point = atlas(PAIR).snap(kind, zeta, lambda, Window.FULL).orElseThrow();
        assertThat(Classification.of(PAIR.at(point.zeta() - across, point.lambda() - up))
                        .type())
                .isEqualTo(before);
        assertThat(Classification.of(PAIR.at(point.zeta() + across, point.lambda() + up))
                        .type())
                .isEqualTo(after);
    }

    /** A line comes in from infinite pressure, then starts to count, and then crosses the one from C2. */
    @Test
    void threeLinesLeadFromTypeFiveToAnArtefact() {
        RegionMap map = filled(PAIR, new Window(0.47, 0.52, -0.47, -0.43));
        assertThat(map.map().lines())
                .extracting(BoundaryLine::kind)
                .containsOnly(BoundaryKind.CLOSE_PACKING, BoundaryKind.HIGH_PRESSURE, BoundaryKind.DOUBLE_POINT);
        assertThat(map.regions())
                .hasSize(3)
                .allMatch(
                        region -> region.artefact() == (region.classification().type() != DiagramType.V));
    }

    @Test
    void aLineThatTheMapLacksIsTracedFromTheDiagramsBesideIt() {
        GlobalMap whole = atlas(VDW).view(new Window(0.4, 0.7, -0.3, -0.05));
        List<BoundaryLine> rest = whole.lines().stream()
                .filter(line -> line.kind() != BoundaryKind.TCP)
                .toList();
        List<Region> first = new ArrayList<>();
        RegionMap found = RegionMap.of(new GlobalMap(VDW, whole.window(), rest, List.of(), List.of()), first::addAll);
        assertThat(first).singleElement().matches(Region::provisional);
        assertThat(found.regions()).hasSize(2).noneMatch(Region::provisional);
        BoundaryPoint point =
                atlas(VDW).snap(BoundaryKind.TCP, 0.55, -0.2, whole.window()).orElseThrow();
        assertThat(distance(found.map(), line -> line.kind() == BoundaryKind.TCP, point.zeta(), point.lambda()))
                .isLessThan(5e-4);
    }

    @Test
    void stretchesSayWhatChangesAcrossThem() {
        RegionMap map = filled(PAIR, Window.FULL);
        Set<Change> seen = EnumSet.noneOf(Change.class);
        for (BoundaryStretch stretch : map.stretches()) {
            List<BoundaryPoint> points = stretch.line().points();
            BoundaryPoint from = points.get((points.size() - 1) / 2);
            BoundaryPoint to = points.get((points.size() + 1) / 2);
            double length = Math.hypot(to.zeta() - from.zeta(), to.lambda() - from.lambda());
            double zeta = to.zeta();
            double lambda = to.lambda();
            // Only where no other line comes between the two diagrams.
            if (points.size() > 2
                    && Math.max(Math.abs(zeta), Math.abs(lambda)) < 0.99
                    && distance(map.map(), line -> !line.points().contains(points.get(points.size() / 2)), zeta, lambda)
                            > 2e-3) {
                double across = 2e-4 * (to.lambda() - from.lambda()) / length;
                double up = 2e-4 * (from.zeta() - to.zeta()) / length;
                Classification one = Classification.of(PAIR.at(zeta + across, lambda + up));
                Classification other = Classification.of(PAIR.at(zeta - across, lambda - up));
                boolean samePieces = one.pieces().equals(other.pieces());
                assertThat(stretch.change())
                        .as("%s at %s", stretch.line().kind(), from)
                        .isEqualTo(
                                !samePieces
                                        ? Change.TYPE
                                        : one.label().equals(other.label()) ? Change.NOTHING : Change.SUFFIX);
                seen.add(stretch.change());
            }
        }
        assertThat(seen).containsExactly(Change.values());
        assertThat(map.regions())
                .filteredOn(Region::artefact)
                .isNotEmpty()
                .allMatch(region -> region.label().up() < 0);
    }

    @Test
    void aLineThatIsBornDuringADragAppearsDuringIt() {
        Atlas atlas = atlas(VDW.withModel(Models.named("cs")));
        Predicate<BoundaryLine> born = line -> line.kind() == BoundaryKind.HIGH_PRESSURE;
        assertThat(atlas.view(Window.FULL).lines()).noneMatch(born);
        for (int step = 1; step <= 30; step++) {
            atlas = atlas.follow(atlas.mixture().withXi(0.01 * step));
        }
        assertThat(atlas.view(Window.FULL).lines()).anyMatch(born);
    }

    @Test
    void theMapRoundAPcSaftPairAgreesWithItsDiagrams() {
        Mixture pair = pair("pcsaft", "methane", "n-hexane");
        Window window = atlas(pair).windowAround(pair.zeta(), pair.lambda());
        assertThat(window.contains(pair.zeta(), pair.lambda())).isTrue();
        assertThat(window.width()).isLessThan(1);
        RegionMap regions = filled(pair, window);
        assertThat(regions.map().warnings()).isEmpty();
        MapAgreement agreement = MapAgreement.of(regions, 8, 0.5);
        assertThat(agreement.pairs()).isGreaterThan(8);
        assertThat(agreement.misses()).isEmpty();
    }
}
