package phaseatlas.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import phaseatlas.fluid.BadInputException;
import phaseatlas.fluid.Mixture;
import phaseatlas.fluid.Models;
import phaseatlas.fluid.Substance;
import phaseatlas.fluid.models.BuiltInTable;
import phaseatlas.fluid.saft.SaftTable;

class SubstancesTest {
    private static final SubstanceIndex SAFT = SubstanceIndex.of(Models.named("pcsaft"));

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
    void aPairRecordBelongsToOneModelAndToEitherOrder() {
        Substance co2 = Substances.named("CO2");
        Substance hexane = Substances.named("hexane");
        assertThat(PairRecord.of(Models.named("pr"), hexane, co2))
                .map(found -> found.interaction().kij())
                .contains(0.11);
        assertThat(PairRecord.of(Models.named("srk"), co2, hexane))
                .map(found -> found.interaction().kij())
                .contains(0.112);
        assertThat(PairRecord.of(Models.VDW, co2, hexane)).isEmpty();
        for (List<String> row : BuiltInTable.rows("kij.csv")) {
            SubstanceIndex index = SubstanceIndex.of(Models.named(row.get(0)));
            Mixture pair = Mixture.of(Models.named(row.get(0)), index.named(row.get(2)), index.named(row.get(1)), 0);
            assertThat(PairRecord.of(
                            pair.model(),
                            pair.substances().get(0),
                            pair.substances().get(1)))
                    .map(found -> found.interaction().kij())
                    .contains(Double.parseDouble(row.get(3)));
        }
    }

    @ParameterizedTest
    @CsvSource({"ethylene", "propylene", "1-butene"})
    void nothingIsPredictedFromMissingGroupParameters(String alkene) {
        assertThat(PairRecord.of(Models.named("pr"), Substances.named("H2S"), Substances.named(alkene)))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"H3N, ammonia", "NH3, ammonia", "ND3, ammonia-d3", "H2O, water", "C6H6, benzene", "O2S, sulfur dioxide"
    })
    void aFormulaMeansTheOrdinaryIsotopes(String formula, String name) {
        Substance taken = SAFT.named(formula);
        assertThat(taken.name()).isEqualTo(name);
        assertThat(Isomers.remark(formula, taken)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"pr", "pcsaft"})
    void noFormulaPicksAnIsomerInSilence(String model) {
        Map<String, Set<String>> isomers = new HashMap<>();
        Substances.all()
                .forEach(row -> isomers.computeIfAbsent(row.formula(), any -> new HashSet<>())
                        .add(row.cas()));
        SaftTable.all()
                .forEach(row -> isomers.computeIfAbsent(row.formula(), any -> new HashSet<>())
                        .add(row.cas()));
        isomers.values().removeIf(all -> all.size() == 1);
        assertThat(isomers).hasSizeGreaterThan(200);
        for (String formula : isomers.keySet()) {
            String said;
            try {
                said = Isomers.remark(
                                formula, SubstanceIndex.of(Models.named(model)).named(formula))
                        .orElse("");
            } catch (BadInputException refused) {
                said = refused.getMessage();
            }
            assertThat(said).as(formula).containsAnyOf("can be", "can also be", "no PC-SAFT parameters", "pcsaft has");
        }
    }

    @Test
    void aMissingSubstanceIsRefusedForTheRightReason() {
        assertThatThrownBy(() -> SAFT.named("He")).hasMessageContaining("no PC-SAFT parameters for helium");
        assertThatThrownBy(() -> SAFT.named("C14H10")).hasMessageContainingAll("phenanthrene", "anthracene");
        assertThatThrownBy(() -> Substances.named("l-nicotine")).hasMessageContaining("pcsaft has parameters");
    }
}
