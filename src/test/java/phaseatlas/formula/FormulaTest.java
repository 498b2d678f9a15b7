package phaseatlas.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulaTest {
    private static Formula parse(String text) {
        return Formula.parse(text, List.of("x", "y"), Set.of("y"), Set.of());
    }

    private static double value(String text) {
        return parse(text).definitions().get("r").value(name -> name.equals("x") ? 2 : 3);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            r = 1 + 2*3 - 4/8           | 6.5
            r = -x^2                    | -4
            r = 2^-x                    | 0.25
            r = x^y^2                   | 512
            r = 8/2/2 - 1 - 1           | 0
            r = ln(exp(x)) + sqrt(y*3)  | 5
            r = .5e1 + 1. + 2E-1        | 6.2
            r = x² − y³ × [x**2]        | -104
            s = x + 1; r = s*s # square | 9
            y = x + 5; r = y            | 7
            """)
    void readsArithmeticAsItIsWritten(String text, double expected) {
        assertThat(value(text)).isCloseTo(expected, within(1e-14));
    }

    @Test
    void aStatementGoesOnInsideBracketsAndAfterASign() {
        assertThat(value("\uFEFFr = (x\r\n + y) *\r\n  2\r\n\r\n")).isEqualTo(10);
        assertThat(value("r = x # the first\n\n + y")).isEqualTo(value("r = x + y"));
    }

    @Test
    void aParameterHasItsRange() {
        assertThat(parse("parameter f = 4/3 in [-1, 2*2]").parameters())
                .containsExactly(new Formula.Parameter("f", 4.0 / 3, -1, 4));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            r = 4x                    | 5  | A product needs its *
            r = 1 + z                 | 8  | unknown name "z"
            r = X                     | 4  | did you mean x?
            r = log(x)                | 4  | ln, exp and sqrt
            r = (1 + x                | 4  | not closed
            r = 1 + x)                | 9  | not ")"
            r = 1 +                   | 7  | the end of the line
            r = 0,5                   | 5  | Decimals take a point
            r = x $ 2                 | 6  | has no meaning
            r = 1e999                 | 4  | too large
            x = 1                     | 0  | x is given
            r = y; y = 1              | 7  | used above
            r = 1; r = 2              | 7  | defined twice
            1 + x                     | 0  | name = expression
            parameter f = 1           | 15 | needs its range
            parameter f = 5 in [1, 4] | 10 | must hold its value
            parameter f = x in [1, 4] | 14 | without names
            """)
    void saysWhatIsWrongAndWhere(String text, int place, String cause) {
        assertThatThrownBy(() -> parse(text))
                .hasMessageContaining(cause)
                .hasMessageStartingWith("line 1, column " + (place + 1))
                .isInstanceOfSatisfying(
                        FormulaException.class,
                        fault -> assertThat(fault.from()).isEqualTo(place));
    }

    @Test
    void refusesWhatIsTooLongOrTooDeep() {
        assertThatThrownBy(() -> parse("r = " + "(".repeat(4000) + "1")).hasMessageContaining("nesting");
        assertThatThrownBy(() -> parse("r = " + "-".repeat(4000) + "1")).hasMessageContaining("nesting");
        assertThatThrownBy(() -> parse("r = 1" + "+x".repeat(501))).hasMessageContaining("500 operations");
        assertThatThrownBy(() -> parse("#".repeat(10_001))).hasMessageContaining("10000 characters");
    }

    @Test
    void aNameThatIsUsedTwiceIsWorkedOutOnce() {
        StringBuilder text = new StringBuilder("s0 = x");
        for (int i = 1; i <= 400; i++) {
            text.append("; s%d = s%d + s%d".formatted(i, i - 1, i - 1));
        }
        assertThat(value(text + "; r = s400")).isEqualTo(Math.pow(2, 401));
    }

    @Test
    void randomTextIsParsedOrRefusedAtAPlaceInIt() {
        String[] words = "r|=|r =|x|y|2|.|1e|+|-|*|/|^|(|)|[|]|,|;|\n|#|ln|ln(|parameter f =|in| |²|\u0000|\uD835|é"
                .split("\\|", -1);
        SplittableRandom random = new SplittableRandom(1);
        int parsed = 0;
        for (int i = 0; i < 20_000; i++) {
            StringBuilder text = new StringBuilder(random.nextBoolean() ? "r = " : "");
            random.ints(random.nextInt(9), 0, words.length).forEach(word -> text.append(words[word]));
            try {
                parsed += parse(text.toString()).definitions().size();
            } catch (FormulaException fault) {
                assertThat(fault.from()).as(text.toString()).isBetween(0, fault.to());
                assertThat(fault.to()).isLessThanOrEqualTo(text.length());
            }
        }
        assertThat(parsed).isGreaterThan(50);
    }
}
