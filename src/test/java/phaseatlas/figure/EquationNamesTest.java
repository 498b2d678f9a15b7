package phaseatlas.figure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import phaseatlas.fluid.EquationOfState;
import phaseatlas.fluid.Mixture;
import phaseatlas.fluid.Models;
import phaseatlas.plot.Markup;

class EquationNamesTest {
    private static final String FORMULA = "Z = 1/(1 - y)^4 - a*rho/T";

    @Test
    void theNameIsTheFirstCommentOrElseTheFormula() {
        assertThat(name("## Mine, k_1 = $2 (new) ##\n" + FORMULA)).isEqualTo("Mine, k_1 = $2 (new)");
        assertThat(name("#-----\nu = 1\n" + FORMULA + " # last")).isEqualTo(FORMULA);
        assertThat(name(FORMULA + " + 0*y".repeat(9))).startsWith(FORMULA).endsWith("…");
    }

    @Test
    void aShippedTitleAboveAnotherFormulaSaysSo() {
        String text = Models.named("cs").formula().orElseThrow();
        assertThat(name(text)).isEqualTo("Carnahan–Starling");
        assertThat(name(text.replace("- y^3", ""))).isEqualTo("Carnahan–Starling (edited)");
    }

    @Test
    void onlyMovedParametersAreNamed() {
        EquationOfState model = Models.typed(
                "# Mine\nparameter k_1 = 4 in [1, 4]\nparameter c = 1 in [1, 2]\nZ = 1/(1 - y)^k_1 - c*a*rho/T");
        assertThat(Markup.plain(Captions.model(model.withParameter("k_1", 2.5))))
                .isEqualTo("Mine (k_1 = 2.5)");
    }

    @Test
    void namesakesQuoteWhereTheyDiffer() {
        List<EquationOfState> both = List.of(
                Models.typed("# Mine\nn = 4\nZ = 1/(1 - y)^n - a*rho/T"),
                Models.typed("# Mine\nn = 3\nZ = 1/(1 - y)^n - a*rho/T"));
        assertThat(EquationNames.among(both.get(0), both)).startsWith("Mine [n = 4");
        assertThat(EquationNames.among(both.get(1), both)).startsWith("Mine [n = 3");
    }

    @Test
    void formulasAreComparedAtTheSameSizes() {
        View view = View.DEFAULT.with(Inputs.GHOST, Optional.of(Models.named("cs")));
        assertThat(Plots.ghosts(Mixture.of(Models.named("bmcsl"), 0.3, 0.1).withXi(0.2), view))
                .containsExactly(Mixture.of(Models.named("cs"), 0, 0).withXi(0.2));
    }

    private static String name(String text) {
        return Markup.plain(Captions.model(Models.typed(text)));
    }
}
