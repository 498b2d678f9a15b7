package phaseatlas.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static phaseatlas.data.MadeUpData.isotherm;
import static phaseatlas.equilibrium.section.ReferencePairs.pair;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import phaseatlas.data.Residual.Match;
import phaseatlas.equilibrium.Coexistence;
import phaseatlas.equilibrium.State;
import phaseatlas.equilibrium.section.Envelope;
import phaseatlas.equilibrium.section.Region;
import phaseatlas.equilibrium.section.Section;
import phaseatlas.fluid.EquationOfState;
import phaseatlas.fluid.Interaction;
import phaseatlas.fluid.Mixture;
import phaseatlas.fluid.Models;
import phaseatlas.fluid.PairParameter;
import phaseatlas.io.SubstanceIndex;
import phaseatlas.io.Substances;

class PairFitTest {
    private static final double NONE = Double.NaN;
    private static final Mixture TRUTH = pair("CO2", "hexane", 0.12);

    /** T in K, p in bar, and the mole fractions of CO2, from a convex hull at k_ij = 0.12. */
    private static final double[][] TABLE = {
        {313.15, 12, 0.12903, 0.96207}, {313.15, 25, 0.27021, 0.97729}, {313.15, 40, 0.43506, 0.98122},
        {313.15, 55, 0.61833, 0.98112}, {313.15, 68, 0.83135, 0.97868}, {353.15, 12, 0.08277, 0.86047},
        {353.15, 25, 0.18077, 0.92007}, {353.15, 40, 0.28984, 0.93806}, {353.15, 55, 0.39619, 0.94311},
        {353.15, 68, 0.48795, 0.94239}
    };

    @ParameterizedTest
    @CsvSource({"Tpxy, 2e-4", "Tpx, 2e-4", "Tpy, 2e-3", "Txy, 2e-3", "pxy, 2e-3"})
    void recoversTheKijFromAnyThreeColumns(String columns, double tolerance) {
        PairFit fit = PairFit.of(TRUTH.withKd(0), table(columns));
        assertThat(fit.mixture().kd()).isCloseTo(0.12, within(tolerance));
        assertThat(fit.warnings()).isEmpty();
        assertThat(fit.residuals()).hasSize(10).allMatch(residual -> residual.match() == Match.MATCHED);
    }

    @Test
    void comparesABubblePointAtItsOwnTemperatureAndComposition() {
        PairFit fit = PairFit.of(TRUTH, isotherm(TRUTH, 330, Region.Kind.LV, 12, 1));
        Residual residual = fit.residuals().get(4);
        Envelope.Crossing bubble = Envelope.of(
                        fit.mixture(),
                        residual.measurement().x(),
                        OptionalDouble.of(330 / 304.128),
                        OptionalDouble.empty())
                .crossings()
                .get(1);
        assertThat(residual.temperature()).isZero();
        assertThat(residual.x()).isZero();
        assertThat(residual.model().pressure()).isCloseTo(bubble.feed().pressure(), withinPercentage(1e-4));
        assertThat(residual.prediction().y()).isCloseTo(bubble.other().x(), within(1e-6));
    }

    @Test
    void theErrorCoversNoise() {
        PairFit fit = PairFit.of(
                TRUTH,
                join(isotherm(TRUTH, 313, Region.Kind.LV, 100, 1), isotherm(TRUTH, 393, Region.Kind.LV, 100, 1)));
        assertThat(fit.estimates().get(0).error()).isBetween(1e-4, 2e-3);
        assertThat(fit.mixture().kd())
                .isCloseTo(0.12, within(3 * fit.estimates().get(0).error()));
    }

    @Test
    void theErrorShowsIsothermsThatDisagreeHoweverManyPointsTheyHave() {
        PairFit fit = PairFit.of(
                TRUTH,
                join(
                        isotherm(TRUTH.withKd(0.11), 313, Region.Kind.LV, 60, 0),
                        isotherm(TRUTH.withKd(0.13), 333, Region.Kind.LV, 60, 0)));
        assertThat(fit.estimates().get(0).error()).isBetween(0.007, 0.013);
    }

    @Test
    void namesPointsBeyondTheCriticalPointMisprintsAndPureComponents() {
        List<Measurement> points = new ArrayList<>(table("Tpxy"));
        points.add(Measurement.vapourLiquid(353.15, 112e5, 0.08, NONE));
        points.add(Measurement.vapourLiquid(313.15, 250e5, 0.72979, 0.02271));
        points.add(Measurement.vapourLiquid(313.15, 0.37e5, 1, 1));
        points.add(Measurement.vapourLiquid(313.15, 80e5, 0, 0));
        PairFit fit = PairFit.of(TRUTH, points);
        assertThat(fit.mixture().kd()).isCloseTo(0.12, within(0.01));
        assertThat(fit.residuals().subList(10, 14))
                .extracting(Residual::match)
                .containsExactly(Match.NEAREST, Match.MATCHED, Match.PURE, Match.PURE);
        assertThat(fit.residuals().get(12).pressure()).isCloseTo(0, within(0.02));
        assertThat(fit.warnings()).anyMatch(each -> each.contains("nearest") && each.contains("no. 11"));
        assertThat(fit.warnings()).anyMatch(each -> each.contains("misprint") && each.contains("12"));
    }

    @Test
    void goesThroughALiquidThatTheModelSplitsAndSaysSo() {
        Mixture truth = pair("CO2", "decane", 0.12);
        List<Measurement> points = new ArrayList<>(isotherm(truth, 240, Region.Kind.LV, 10, 0));
        Coexistence three =
                Section.atTemperature(truth, 240 / 304.128, false).threePhase().get(0);
        double inside = (three.phases().get(1).x() + three.phases().get(2).x()) / 2;
        points.add(Measurement.vapourLiquid(240, three.pressure() * 7377300, inside, NONE));
        PairFit fit = PairFit.of(truth, points);
        assertThat(fit.mixture().kd()).isCloseTo(0.12, within(0.003));
        assertThat(fit.residuals().get(10).match()).isEqualTo(Match.METASTABLE);
        assertThat(fit.warnings()).anyMatch(each -> each.contains("second liquid"));
    }

    @ParameterizedTest
    @CsvSource({
        "CO2, decane, 0.115, 235, LL",
        "water, hexane, 0.48, 350, LL",
        "water, hydrogen, -0.1, 343, LV",
        "CO2, ethane, 0.13, 250, LV",
        "methane, decane, 0.04, 344, LV"
    })
    void recoversTheKijOfTwoLiquidsTracesAndAzeotropes(
            String first, String second, double kij, double kelvin, Region.Kind kind) {
        Mixture truth = pair(first, second, kij);
        PairFit fit = PairFit.of(truth.withKd(0), isotherm(truth, kelvin, kind, 10, 0));
        assertThat(fit.mixture().kd()).isCloseTo(kij, within(1e-5));
        assertThat(fit.warnings()).isEmpty();
    }

    @Test
    void recoversTheKijOfThreePhaseStatesAloneAndAmongOtherKinds() {
        Mixture truth = pair("CO2", "decane", 0.113);
        Coexistence three =
                Section.atTemperature(truth, 0.76, false).threePhase().get(0);
        double[] xs = three.phases().stream().mapToDouble(State::x).toArray();
        List<Measurement> points = List.of(
                Measurement.threePhase(0.76 * 304.128, three.pressure() * 7377300, xs[2], xs[1], xs[0]),
                Measurement.liquidLiquid(0.76 * 304.128, NONE, xs[1], xs[2]));
        PairFit fit = PairFit.of(truth.withKd(0), points);
        assertThat(fit.mixture().kd()).isCloseTo(0.113, within(1e-5));
        assertThat(fit.warnings()).singleElement().asString().contains("own vapour");
        assertThat(PairFit.of(truth, join(points, isotherm(truth, 344, Region.Kind.LV, 5, 0)))
                        .mixture()
                        .kd())
                .isCloseTo(0.113, within(1e-5));
    }

    @Test
    void callsAFitToTheWrongComponentPoor() {
        List<Measurement> swapped = table("Tpxy").stream()
                .map(point -> Measurement.vapourLiquid(point.kelvin(), point.pascal(), 1 - point.x(), 1 - point.y()))
                .toList();
        assertThat(PairFit.of(TRUTH, swapped).warnings()).anyMatch(each -> each.contains("poor"));
    }

    @Test
    void refusesPointsThatSayNothing() {
        assertThatThrownBy(() -> PairFit.of(TRUTH, List.of(Measurement.vapourLiquid(300, 2e4, 1, 1))))
                .hasMessageContaining("say nothing");
        assertThatThrownBy(() -> PairFit.of(TRUTH, List.of(Measurement.vapourLiquid(300, 2e4, 1.2, 0.5))))
                .hasMessageContaining("Point 1");
    }

    @Test
    void groupsPointsIntoTheirLongestCuts() {
        List<Measurement> points = new ArrayList<>(table("Tpxy"));
        for (double kelvin : new double[] {280, 290, 300}) {
            points.add(Measurement.vapourLiquid(kelvin, 101325 + kelvin, 0.99, NONE));
        }
        points.add(Measurement.vapourLiquid(313.2, 30e5, 0.7, NONE));
        List<MeasuredCut> cuts = MeasuredCut.in(points);
        assertThat(cuts).extracting(MeasuredCut::value).containsExactly(313.15, 353.15, 101615.0);
        assertThat(cuts).extracting(cut -> cut.points().size()).containsExactly(6, 5, 3);
    }

    private static List<Measurement> table(String columns) {
        return Arrays.stream(TABLE)
                .map(row -> Measurement.vapourLiquid(
                        columns.contains("T") ? row[0] : NONE,
                        columns.contains("p") ? 1e5 * row[1] : NONE,
                        columns.contains("x") ? 1 - row[2] : NONE,
                        columns.contains("y") ? 1 - row[3] : NONE))
                .toList();
    }

    private static List<Measurement> join(List<Measurement> some, List<Measurement> more) {
        return Stream.concat(some.stream(), more.stream()).toList();
    }

    @ParameterizedTest
    @CsvSource({"0.11, 2e-4, -0.02", "0.03, -3e-4, 0.04"})
    void recoversKijItsSlopeAndLijTogether(double kij, double slope, double lij) {
        Mixture truth = TRUTH.withInteraction(new Interaction(kij, slope, lij, NONE, NONE));
        List<Measurement> points =
                join(isotherm(truth, 313, Region.Kind.LV, 15, 0), isotherm(truth, 393, Region.Kind.LV, 15, 0));

        PairFit fit = PairFit.of(TRUTH, points, List.of(PairParameter.KIJ, PairParameter.SLOPE, PairParameter.LIJ));

        Interaction found = fit.mixture().interaction();
        assertThat(new double[] {found.kij(), 100 * found.slope(), found.lij()})
                .containsExactly(new double[] {kij, 100 * slope, lij}, within(1e-4));
        assertThat(fit.warnings()).isEmpty();
        assertThat(fit.estimates().get(0).correlations())
                .containsOnlyKeys(PairParameter.SLOPE, PairParameter.LIJ)
                .allSatisfy((other, value) -> assertThat(value).isStrictlyBetween(-1.0, 1.0));
    }

    @Test
    void recoversAnUnlikeBond() {
        EquationOfState model = Models.named("pcsaft");
        Mixture rule = Mixture.of(
                model,
                SubstanceIndex.of(model).named("ethanol"),
                SubstanceIndex.of(model).named("water"),
                -0.03);
        Mixture truth = rule.withInteraction(rule.interaction().with(PairParameter.BOND_ENERGY, 2650));

        PairFit fit = PairFit.of(rule, isotherm(truth, 380, Region.Kind.LV, 10, 0), List.of(PairParameter.BOND_ENERGY));

        assertThat(fit.mixture().interaction().bondEnergy()).isCloseTo(2650, within(0.5));
    }

    @Test
    void oneIsothermCannotFixASlope() {
        PairFit fit = PairFit.of(
                TRUTH.withKd(0),
                isotherm(TRUTH, 353, Region.Kind.LV, 12, 1),
                List.of(PairParameter.KIJ, PairParameter.SLOPE));

        assertThat(fit.warnings()).singleElement().asString().contains("cannot fix dk_ij/dT", "one isotherm");
        assertThat(fit.mixture().interaction().slope()).isZero();
        assertThat(fit.summary("").error(PairParameter.SLOPE)).isNaN();
    }

    @Test
    void reportsMeanDeviationsForEachIsothermAndSaysWhenTheyAreLarge() {
        List<Measurement> points = table("Tpxy").stream()
                .map(point -> Measurement.vapourLiquid(
                        point.kelvin(), point.pascal() / (point.kelvin() < 320 ? 1.1 : 0.96), point.x(), point.y()))
                .toList();

        PairFit compared = PairFit.of(TRUTH, points, List.of());

        assertThat(compared.deviations()).extracting(Deviations::set).containsExactly("313.15 K", "353.15 K", "all");
        assertThat(compared.deviations().stream()
                        .map(set -> set.means().get(Deviations.Quantity.PRESSURE))
                        .flatMapToDouble(mean -> DoubleStream.of(mean.absolute(), mean.bias()))
                        .toArray())
                .containsExactly(new double[] {10, 10, 4, -4, 7, 3}, within(0.05));
        assertThat(compared.warnings()).anyMatch(each -> each.contains("far off") && each.contains("7 % in p"));
    }

    @Test
    void anIsobarIsComparedInTemperature() {
        List<Measurement> points = DoubleStream.of(0.3, 0.5, 0.7)
                .mapToObj(x -> {
                    Envelope.Crossing bubble = Envelope.of(
                                    TRUTH, x, OptionalDouble.empty(), OptionalDouble.of(40e5 / 7377300))
                            .crossings()
                            .stream()
                            .filter(each -> each.kind() == Envelope.Kind.BUBBLE)
                            .findFirst()
                            .orElseThrow();
                    return Measurement.vapourLiquid(bubble.feed().temperature() * 304.128 - 0.5, 40e5, x, NONE);
                })
                .toList();

        Deviations isobar = PairFit.of(TRUTH, points, List.of()).deviations().get(0);

        assertThat(isobar.set()).isEqualTo("4000 kPa");
        assertThat(isobar.absolute(Deviations.Quantity.TEMPERATURE)).isCloseTo(0.5, within(0.01));
    }

    @Test
    void saysWhenASolubilityIsMissedByAFactor() {
        List<Measurement> points = List.of(
                Measurement.liquidLiquid(298.2, NONE, 0.99989, 0.0028),
                Measurement.liquidLiquid(333.2, NONE, 0.99985, 0.0078));

        assertThat(PairFit.of(
                                Mixture.of(
                                        Models.named("pr"), Substances.named("toluene"), Substances.named("water"), 0),
                                points)
                        .warnings())
                .anyMatch(each -> each.contains("far off") && each.contains("solubility"));
    }
}
