package phaseatlas.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import phaseatlas.fluid.BadInputException;

class NumbersTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            0,53 | 0.53
            −0.1 | -0.1
            –,5 | -0.5
            8e-4 | 0.0008
            8,5E−4 | 0.00085
            8×10⁻⁴ | 0.0008
            1.5D+2 | 150
            3/4 | 0.75
            1,333 | 1.333
            4 598 837 | 4598837
            4,598,837.5 | 4598837.5
            4.598.837,5 | 4598837.5
            4'598'837 | 4598837
            "\u00a00.5\u200b" | 0.5
            """)
    void readsNumbersAsPeopleTypeThem(String text, double value) {
        assertThat(Numbers.parse("x", text)).isEqualTo(value);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "abc", "NaN", "Infinity", "1e999", "1/0", "1f", "0x1p3", "1,2,3", "1.2.3", "5²", "1 2", "5 %"
            })
    void refusesAnythingElseByName(String text) {
        assertThatThrownBy(() -> Numbers.parse("zeta", text))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("zeta = \"" + text + "\"");
    }

    @ParameterizedTest
    @CsvSource({"0.123456789, 0.1235", "1200, 1200", "-8.13361e-28, -8.134e-28", "0, 0", "0.99999, 1"})
    void showsSignificantDigits(double value, String shown) {
        assertThat(Numbers.show(value, 4)).isEqualTo(shown);
    }
}
