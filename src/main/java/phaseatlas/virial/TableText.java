package phaseatlas.virial;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Objects;
import java.util.Properties;
import java.util.stream.Collectors;
import phaseatlas.fluid.BadInputException;

/** The text in which the results of long runs are kept: lines of "name = numbers". */
final class TableText {
    private static final String VERSION = "1";

    private final Properties fields = new Properties();

    TableText(String text) {
        try {
            fields.load(new StringReader(text));
        } catch (IOException | IllegalArgumentException e) {
            throw new BadInputException("The table is damaged", e);
        }
        if (!VERSION.equals(fields.getProperty("version"))) {
            throw new BadInputException("The table is not of version " + VERSION);
        }
    }

    /** A table that ships with the program. */
    static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(TableText.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String head(String meaning, String command) {
        return "# " + meaning + "\n# Made by: phase-atlas " + command + "\nversion = " + VERSION + "\n";
    }

    static String line(String name, int digits, double... numbers) {
        return Arrays.stream(numbers)
                .mapToObj(number -> new BigDecimal(number, new MathContext(digits))
                        .stripTrailingZeros()
                        .toPlainString())
                .collect(Collectors.joining(" ", name + " = ", "\n"));
    }

    double[] numbers(String name) {
        try {
            double[] numbers = Arrays.stream(fields.getProperty(name, "").split(" "))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            if (numbers.length > 0 && Arrays.stream(numbers).allMatch(Double::isFinite)) {
                return numbers;
            }
        } catch (NumberFormatException e) {
            throw new BadInputException("The table's line " + name + " is damaged", e);
        }
        throw new BadInputException("The table's line " + name + " is damaged");
    }

    boolean has(String name) {
        return fields.containsKey(name);
    }

    double number(String name) {
        return numbers(name)[0];
    }
}
