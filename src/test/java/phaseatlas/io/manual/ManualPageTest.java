package phaseatlas.io.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.commonmark.node.Heading;
import org.commonmark.node.Link;
import org.junit.jupiter.api.Test;

class ManualPageTest {
    @Test
    void theManualHasEveryPageOfTheFolder() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("docs"))) {
            assertThat(ManualPage.all())
                    .extracting(ManualPage::path)
                    .containsAll(files.map(file -> "docs/" + file.getFileName())
                            .filter(name -> name.endsWith(".md"))
                            .toList());
        }
    }

    @Test
    void everyLinkLeadsToAFileAndItsHeading() {
        List<String> broken = new ArrayList<>();
        for (ManualPage page : ManualPage.all()) {
            for (Link link : ManualPage.within(page.document(), Link.class)) {
                URI target = page.resolve(link.getDestination());
                if (!target.isAbsolute()
                        && !(Files.exists(Path.of(target.getPath()))
                                && (target.getFragment() == null
                                        || anchors(target.getPath()).contains(target.getFragment())))) {
                    broken.add(page.path() + ": " + link.getDestination());
                }
            }
        }
        assertThat(broken).isEmpty();
    }

    @Test
    void theGlossaryTakesTheLongestTermOfAName() {
        assertThat(Glossary.meaning("pure critical point").orElseThrow()).contains("pure fluid's");
        assertThat(Glossary.meaning("$x$_2 = 0.5: feed in three phases").orElseThrow())
                .contains("gains a third phase");
        assertThat(Glossary.meaning("A pin")).isEmpty();
    }

    private static List<String> anchors(String path) {
        return ManualPage.within(ManualPage.read(path).document(), Heading.class).stream()
                .map(ManualPage::anchor)
                .toList();
    }
}
