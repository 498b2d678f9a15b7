package phaseatlas.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LayoutTest {
    private static final double POINTS_PER_MM = 72 / 25.4;
    private static final String TITLE = "Type IV: Peng–Robinson, carbon dioxide + n-decane, $k$_{ij} = 0.11";

    private static Plot plot(int entries) {
        return Plot.of(
                        Axis.linear("$T$", 0, 1),
                        Axis.linear("$p$", 0, 1),
                        IntStream.range(0, entries)
                                .mapToObj(i -> new Curve(
                                        "pr, carbon dioxide + alkane " + i,
                                        Style.of(Ink.series(i), Dash.SOLID),
                                        Points.of(0, 0)))
                                .toList())
                .titled(TITLE);
    }

    private static Layout first(Figure figure) {
        return figure.layout(
                0, figure.columns(), new Look(Theme.LIGHT, figure.page().fontPoints(), false), 0);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 7})
    void atAJournalsColumnWidthPanelsStackAtAHeightThatShowsThem(int panels) {
        Page standard = Page.standard(panels);
        Figure figure = new Figure(Collections.nCopies(panels, plot(4)), standard.sized(85, standard.heightMm()));
        assertThat(figure.columns()).isOne();
        assertThat(first(figure).frame().height() / POINTS_PER_MM).isGreaterThan(30);
        assertThat(new Figure(figure.panels(), standard.sized(85, 100)).page().heightMm())
                .isEqualTo(100);
    }

    @Test
    void aLongTitleWrapsAndLosesNothing() {
        List<Lettering> lines = first(
                        new Figure(List.of(plot(1)), Page.standard(1).sized(85, 70)))
                .title();
        assertThat(lines).hasSize(2);
        assertThat(lines.get(0).plain() + " " + lines.get(1).plain()).isEqualTo(Markup.plain(TITLE));
    }

    @ParameterizedTest
    @ValueSource(ints = {12, 200})
    void aLongLegendLeavesThePlotItsRoomAndCountsWhatItLeavesOut(int entries) {
        Layout layout = first(new Figure(List.of(plot(entries)), Page.standard(1)));
        assertThat(layout.frame().height()).isGreaterThan(0.5 * layout.box().getHeight());
        List<Legend.Entry> shown = layout.legend().entries();
        assertThat(shown)
                .allMatch(entry -> layout.box().contains(entry.box())
                        && entry.box().getMaxY() <= layout.frame().top());
        assertThat(shown.get(shown.size() - 1).text().plain())
                .endsWith(entries == 12 ? "alkane 11" : "and " + (entries + 1 - shown.size()) + " more");
    }

    @Test
    void aPrintedLegendLeavesOutWhatLiesOffTheAxes() {
        Style style = Style.of(Ink.BLUE, Dash.SOLID);
        Plot plot = plot(0).plus(List.of(
                new Curve("crossing", style, Points.of(new double[] {0.5, 0.5}, new double[] {-3, 3})),
                new Curve("key", style, Points.NONE),
                new Curve("above", style, Points.of(new double[] {0, 1}, new double[] {2, 3})),
                new Markers("beside", Symbol.DOT, Ink.TEXT, Points.of(-1, 0.5))));
        assertThat(first(new Figure(List.of(plot), Page.standard(1))).legend().entries())
                .extracting(Legend.Entry::name)
                .containsExactly("crossing", "key");
    }

    @Test
    void anEntryShowsBothTheLineAndTheSymbolOfItsName() {
        Plot plot = plot(1).plus(
                        List.of(new Markers(plot(1).layers().get(0).name(), Symbol.DOT, Ink.TEXT, Points.of(0, 0))));
        assertThat(first(new Figure(List.of(plot), Page.standard(1))).legend().entries())
                .singleElement()
                .satisfies(entry -> assertThat(entry.samples()).isEqualTo(plot.layers()));
    }
}
