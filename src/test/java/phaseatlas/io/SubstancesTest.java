package phaseatlas.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import phaseatlas.fluid.Mixture;
import phaseatlas.fluid.Models;
import phaseatlas.fluid.Substance;
import phaseatlas.fluid.models.BuiltInTable;

class SubstancesTest {
    @Test
    void everyRowHasAValidCasNumberAndPlausibleConstants() {
        assertThat(Substances.all())
                .hasSizeGreaterThan(500)
                .extracting(Substances.Entry::cas)
                .doesNotHaveDuplicates();
        for (Substances.Entry entry : Substances.all()) {
            String digits = entry.cas().replace("-", "");
            int last = digits.length() - 1;
            int sum = IntStream.range(0, last)
                    .map(i -> (last - i) * (digits.charAt(i) - '0'))
                    .sum();
            assertThat(sum % 10).as(entry.name()).isEqualTo(digits.charAt(last) - '0');
            assertThat(Substances.named(entry.cas())).isEqualTo(entry.substance());
            assertThat(entry.substance().pc()).as(entry.name()).isBetween(2e5, 2.3e7);
            assertThat(entry.meltingPoint().orElse(0))
                    .as(entry.name())
                    .isLessThan(0.8 * entry.substance().tc());
        }
    }

    @ParameterizedTest
    @CsvSource({
        "He, 5.195, false",
        "neon, 44.4, false",
        "R1234ze, 382.52, false",
        "ethanol, 514.71, true",
        "acetone, 508.1, false",
        "C6H12, 553.6, false"
    })
    void aRowKnowsItsConstantsAndItsHydrogenBonds(String name, double tc, boolean bonds) {
        Substances.Entry entry = Substances.entryOf(Substances.named(name)).orElseThrow();
        assertThat(entry.substance().tc()).isEqualTo(tc);
        assertThat(entry.hydrogenBonds()).isEqualTo(bonds);
    }

    @Test
    void aTabulatedKijBelongsToOneModelAndToEitherOrder() {
        Substance co2 = Substances.named("CO2");
        Substance hexane = Substances.named("hexane");
        assertThat(TabulatedKij.of(Models.named("pr"), hexane, co2))
                .map(TabulatedKij::value)
                .contains(0.11);
        assertThat(TabulatedKij.of(Models.named("srk"), co2, hexane))
                .map(TabulatedKij::value)
                .contains(0.112);
        assertThat(TabulatedKij.of(Models.VDW, co2, hexane)).isEmpty();
        for (List<String> row : BuiltInTable.rows("kij.csv")) {
            SubstanceIndex index = SubstanceIndex.of(Models.named(row.get(0)));
            Mixture pair = Mixture.of(Models.named(row.get(0)), index.named(row.get(2)), index.named(row.get(1)), 0);
            assertThat(TabulatedKij.of(
                            pair.model(),
                            pair.substances().get(0),
                            pair.substances().get(1)))
                    .map(TabulatedKij::value)
                    .contains(Double.parseDouble(row.get(3)));
        }
    }
}
