package phaseatlas.atlas;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import phaseatlas.equilibrium.Classification;
import phaseatlas.equilibrium.Diagram;
import phaseatlas.equilibrium.DiagramType;
import phaseatlas.fluid.Mixture;
import phaseatlas.fluid.Models;
import phaseatlas.io.Substances;
import phaseatlas.numerics.Cancellation;

/** Equations whose diagrams are hard, and parts of the plane where a model has no meaning. */
class HardMapsTest {
    private static final Mixture DIETERICI = Mixture.of(Models.typed("Z = exp(-a*rho/T)/(1 - b*rho)"), 0, 0);
    private static final Mixture LATTICE = Mixture.of(Models.typed("Z = -ln(1 - b*rho)/(b*rho) - a*rho/T"), 0, 0);

    static List<Mixture> families() {
        return List.of(DIETERICI, LATTICE);
    }

    @ParameterizedTest
    @MethodSource("families")
    void diagramsAcrossThePlaneHaveATypeAndNoWarning(Mixture family) {
        for (double zeta = 0.1; zeta < 1; zeta += 0.2) {
            for (double lambda = -0.9; lambda < 1; lambda += 0.3) {
                Diagram diagram = Diagram.of(family.at(zeta, lambda));
                assertThat(diagram.warnings()).as("%s, %s", zeta, lambda).isEmpty();
                assertThat(diagram.classification().type()).isNotEqualTo(DiagramType.UNKNOWN);
            }
        }
    }

    /** Trial phases there are pressed so hard against the pole that their last step is rounding alone. */
    @Test
    void aLineToUnboundedPressureIsCutInFewSteps() {
        assertThat(Cancellation.within(
                        5000, () -> Classification.of(DIETERICI.at(0.9871271609003798, 0.849327173625197))))
                .hasValueSatisfying(type -> assertThat(type.pieces()).containsExactly("C1-CEP", "C2-INF", "CEP-INF"));
    }

    @Test
    void aLatticeFluidsLiquidsUnmixAsSoonAsTheyDislikeEachOther() {
        assertThat(Classification.of(LATTICE.at(0.3, 0.1)).type()).isEqualTo(DiagramType.II);
        assertThat(Classification.of(LATTICE.at(0.3, -0.1)).type()).isEqualTo(DiagramType.I);
    }

    @Test
    void whereAFittedModelHasNoMeaningOneRegionSaysWhy() {
        Mixture pair = Mixture.of(Models.named("pcsaft"), Substances.named("methane"), Substances.named("n-hexane"), 0);
        GlobalMap bare = new GlobalMap(pair, new Window(0.8, 0.9, -0.7, -0.5), List.of(), List.of(), List.of());

        List<Region> regions = RegionMap.of(bare, partial -> {}).regions();

        assertThat(regions)
                .filteredOn(region -> region.classification().type() == DiagramType.UNKNOWN)
                .singleElement()
                .satisfies(region -> {
                    assertThat(region.reason()).contains("artificial liquids");
                    assertThat(region.label().across()).isGreaterThan(0.85);
                });
        assertThat(RegionMap.of(bare, partial -> {}).regions()).isEqualTo(regions);
    }

    @Test
    void aSketchNamesTheRegionsThatTheSearchConfirms() {
        GlobalMap lines =
                Atlas.of(Mixture.of(Models.VDW, 0, 0), progress -> {}).view(new Window(0.4, 0.7, -0.3, -0.05));

        assertThat(RegionMap.sketch(lines).regions())
                .allMatch(Region::provisional)
                .extracting(region -> region.classification().type())
                .containsExactlyInAnyOrder(DiagramType.I, DiagramType.V);
    }

    @Test
    void aLineThatIsBornDuringADragTurnsUpWithinFiveMoves() {
        Mixture family = Mixture.of(Models.VDW, 0, 0);
        Atlas atlas = Atlas.of(family, progress -> {});
        Set<BoundaryKind> before = kinds(atlas);

        for (int move = 1; move <= 5; move++) {
            atlas = atlas.follow(family.withVariance(20 * move));
        }

        Set<BoundaryKind> fresh = kinds(Atlas.of(atlas.mixture(), progress -> {}));
        assertThat(fresh).anyMatch(kind -> !before.contains(kind));
        assertThat(kinds(atlas)).isEqualTo(fresh);
    }

    private static Set<BoundaryKind> kinds(Atlas atlas) {
        return atlas.view(Window.FULL).lines().stream().map(BoundaryLine::kind).collect(Collectors.toSet());
    }
}
