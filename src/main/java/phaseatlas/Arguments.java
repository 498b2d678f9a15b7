package phaseatlas;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** In the POSIX locale, as in most containers, Java garbles every argument that is not ASCII, such as −0.1 or CO₂. */
final class Arguments {
    private static final Path RAW = Path.of("/proc/self/cmdline");

    private Arguments() {}

    /** Reads garbled arguments again as UTF-8, where the system keeps their bytes. */
    static String[] repaired(String[] given) {
        if (Arrays.stream(given).noneMatch(argument -> argument.contains("\uFFFD"))) {
            return given;
        }
        try {
            // Each word ends in a zero byte, and the program's own come last.
            String[] words = new String(Files.readAllBytes(RAW), StandardCharsets.UTF_8).split("\0", -1);
            String[] own = Arrays.copyOfRange(words, Math.max(0, words.length - 1 - given.length), words.length - 1);
            return ascii(own).equals(ascii(given)) ? own : given;
        } catch (IOException e) {
            return given;
        }
    }

    private static String ascii(String[] words) {
        return String.join("\0", words).replaceAll("\\P{ASCII}", "");
    }
}
