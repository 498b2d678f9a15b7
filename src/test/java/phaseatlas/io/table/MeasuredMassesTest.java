package phaseatlas.io.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import phaseatlas.data.MassSpectrum;
import phaseatlas.fluid.BadInputException;
import phaseatlas.fluid.Distribution;
import phaseatlas.fluid.Mixture;
import phaseatlas.fluid.Models;

/** In these tables, ¶ ends a line. */
class MeasuredMassesTest {
    private Path file = Path.of("");

    @BeforeEach
    void name(@TempDir Path folder) {
        file = folder.resolve("data.csv");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "M (g/mol),mole fraction¶100,0.5¶80,0.25¶120,0.25",
                "molar mass [kg/mol];wt %¶0,08;20¶0,1;50¶0,12;30¶;100",
                "MW,dw/dlogM¶60,0¶80,16¶100,50¶120,36",
                "M,n¶80,1¶100,2¶120,1",
                "n,M,Density (g/cm3),x (wt%)¶1,80,0.7,20¶2,100,0.8,50¶3,120,0.9,30¶Total,,,100",
                "M,mol %,wt %¶80,25,20¶100,50,50¶120,25,30",
                "log M,weight fraction¶1.903089986991944,0.2¶2,0.5¶2.079181246047625,0.3",
                "M,cumulative wt %¶80,20¶100,70¶120,100",
                "M,Cum. mole fraction¶120,0.25¶100,0.75¶80,1",
                "M,W(log M)¶20,0.3¶40,-0.4¶60,0.2¶80,16¶100,50¶120,36¶140,-0.1",
                "Sample,PS 1¶Mn,Mw,PDI¶100,102,1.02¶¶RT (min),Slice MW (Daltons),Slice Log MW,dwt/d(logM),Cumulative %¶9,120,2.08,36,30¶10,100,2,50,80¶11,80,1.9,16,100",
                "M        x¶g/mol    -¶80       1¶100      2¶120      1¶Mn = 100 g/mol",
                "M/10^3 g mol^-1,w¶0.08,20¶0.1,50¶0.12,30"
            })
    void everyKindOfAmountGivesTheSameMoments(String text) throws IOException {
        Distribution fitted = read(text, "").spectrum().fitted();
        assertThat(new double[] {fitted.mean(), fitted.variance(), fitted.lightest(), fitted.heaviest()})
                .containsExactly(new double[] {100, 200, 70, 130}, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"n,mole fraction¶5,1¶6,2¶7,1", "Cut,mol %¶C5,25¶C6,50¶C7,25¶Sum,100", "SCN;z¶5;1¶6;2¶7;1"})
    void carbonNumbersStandForAlkanes(String text) throws IOException {
        assertThat(read(text, "").spectrum().fitted().mean()).isCloseTo(86.178, within(1e-9));
    }

    @Test
    void aFileWithoutAHeaderIsReadAsTheUserSays() throws IOException {
        MeasuredMasses masses = read("Mw=102;Mn=100;¶80 16¶100 50¶120 36", "M,dw/dlogM");
        assertThat(masses.spectrum().fitted().mean()).isCloseTo(100, within(1e-9));
        assertThat(masses.reading().rows()).isEqualTo(3);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            n,M¶5,72¶6,86¶7,100                        | 1 "n"
            M,RI signal¶72,5¶86,9                      | 2 "RI signal"
            M,vol %¶72,5¶86,9                          | 2 "vol %"
            M,Cumulative %¶72,5¶86,100                 | 2 "Cumulative %"
            M (lb/mol),x¶72,5¶86,9                     | neither g/mol nor kg/mol
            M,w¶1,5¶2,20¶3,60¶4,90¶5,99¶6,100          | looks cumulative
            M,w¶72,5¶86,-2¶100,9                       | negative at 86 g/mol
            M,x,x¶72,1,9¶86,9,1                        | different distributions
            M,x,M,x¶72,1,72,9¶86,9,86,1                | one of several samples
            M,x¶72,1¶86,9¶M,x¶72,9¶86,1                | several samples
            sample,M,x¶a,72,1¶a,86,9¶b,70,9¶b,90,1     | names several samples
            cut,mol %¶C5,50¶C6,30¶C7+,20               | "C7+" is no carbon number
            M,x¶72,1¶86,9¶plus fraction,3              | line 4, column 1
            """)
    void doubtIsARefusalThatNamesItsPlace(String text, String message) {
        assertThatThrownBy(() -> read(text, ""))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void everyChoiceOfAPreviewIsReadAsItself() {
        for (Meaning meaning : Preview.Content.MASSES
                .meanings()
                .subList(1, Preview.Content.MASSES.meanings().size())) {
            for (String unit : meaning.units().isEmpty() ? List.of("") : meaning.units()) {
                assertThat(MassHeading.of(Heading.of(meaning.heading(unit))))
                        .map(MassHeading::meaning)
                        .containsExactly(meaning);
            }
        }
    }

    @Test
    void aDistributionBeyondTheOldRangeKeepsTheSolvent() throws IOException {
        MassSpectrum spectrum = read("M,x¶280,1¶300,2¶320,1", "").spectrum();
        Mixture before = Mixture.of(Models.VDW, 0.4, 0.1).withVariance(100);
        Mixture after = spectrum.in(before);
        assertThat(after.distribution()).isEqualTo(spectrum.fitted());
        assertThat(after.kd()).isCloseTo(before.kd(), within(1e-12));
        assertThat(after.scale().orElseThrow().kelvin())
                .isCloseTo(before.scale().orElseThrow().kelvin(), within(1e-9));
    }

    private MeasuredMasses read(String text, String columns) throws IOException {
        return MeasuredMasses.read(
                Files.writeString(file, text.replace('¶', '\n')), ReadingChoices.NONE.withColumns(columns));
    }
}
