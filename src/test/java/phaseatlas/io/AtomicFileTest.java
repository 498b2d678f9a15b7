package phaseatlas.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "Links need privileges there")
class AtomicFileTest {
    @Test
    void linksStayLinksWhetherOrNotTheirFileExists(@TempDir Path folder) throws IOException {
        Path inner = Files.createDirectory(folder.resolve("inner"));
        Path second = Files.createSymbolicLink(inner.resolve("second"), Path.of("figure.svg"));
        Path first = Files.createSymbolicLink(folder.resolve("first"), Path.of("inner", "second"));
        for (char content : new char[] {'a', 'b'}) {
            AtomicFile.write(first, out -> out.write(content));
            assertThat(first).isSymbolicLink();
            assertThat(second).isSymbolicLink();
            assertThat(inner.resolve("figure.svg")).hasContent(String.valueOf(content));
        }
    }

    @Test
    void aLinkThatLeadsNowhereIsRefusedAndKept(@TempDir Path folder) throws IOException {
        Path circle = Files.createSymbolicLink(folder.resolve("circle"), Path.of("circle"));
        Path astray = Files.createSymbolicLink(folder.resolve("astray"), Path.of("missing", "figure.svg"));
        assertThatThrownBy(() -> AtomicFile.write(circle, out -> out.write(1))).hasMessageContaining("in a circle");
        assertThatThrownBy(() -> AtomicFile.write(astray, out -> out.write(1)))
                .hasMessageContaining("folder is missing");
        assertThat(circle).isSymbolicLink();
        assertThat(astray).isSymbolicLink();
    }
}
