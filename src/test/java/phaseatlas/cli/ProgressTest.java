package phaseatlas.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ProgressTest {
    @Test
    void itSaysWhatIsBeingDoneUnlessItIsWaitingForInput() {
        List<String> said = new ArrayList<>();
        Progress progress = new Progress(said::add);

        progress.report(2);
        progress.of("Tracing the lines").accept(0.404);
        progress.report(6);
        progress.awaitInput();
        progress.report(10);

        assertThat(said).containsExactly("Working (2 s)", "Tracing the lines: 40 % (6 s)");
    }
}
