package phaseatlas.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import phaseatlas.io.options.CaseList;
import phaseatlas.io.options.MixtureOptions;
import phaseatlas.io.options.Options;
import phaseatlas.io.report.DiagramReport;
import phaseatlas.io.workspace.Workspace;

class BatchTest {
    @Test
    void aSlowReaderHoldsUpTheWorkHoweverManyThreadsThereAre() throws IOException {
        String large = "x".repeat(1_000_000);
        AtomicInteger read = new AtomicInteger();
        AtomicInteger held = new AtomicInteger();
        AtomicInteger most = new AtomicInteger();
        CaseList cases = () -> read.incrementAndGet() > 2000 ? null : new CaseList.Case("here", 1, () -> Options.NONE);
        OutputStream slow = new OutputStream() {
            @Override
            public void write(int b) {}

            @Override
            public void write(byte[] bytes, int offset, int length) {
                most.accumulateAndGet(held.getAndDecrement(), Math::max);
            }
        };
        Console console = new Console(InputStream.nullInputStream(), slow, new PrintWriter(new StringWriter()));
        int code = new Batch(console, 256)
                .run(
                        cases,
                        (number, one) -> {
                            held.incrementAndGet();
                            return new Answer(large, List.of(), Console.DONE);
                        },
                        slow);
        assertThat(code).isZero();
        assertThat(held).hasValue(0);
        assertThat(most.get()).isLessThanOrEqualTo(256 + 8);
    }

    static List<Runnable> failures() {
        return List.of(
                () -> {
                    throw new StackOverflowError();
                },
                () -> {
                    throw new ArithmeticException("no root");
                },
                () -> {
                    throw new OutOfMemoryError();
                },
                () -> {
                    throw new AssertionError();
                },
                () -> {
                    throw new VerifyError();
                });
    }

    @ParameterizedTest
    @MethodSource("failures")
    void aCaseThatThrowsDoesNotEndTheList(Runnable failure) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        StringWriter err = new StringWriter();
        byte[] list = "zeta,label\n0.1,sound\n0.2,faulty\n0.3,sound".getBytes(StandardCharsets.UTF_8);
        Console console = new Console(new ByteArrayInputStream(list), out, new PrintWriter(err));
        DiagramCommand diagram = new DiagramCommand(console);
        Answer.Columns columns = new Answer.Columns(DiagramReport.COLUMNS, DiagramReport.PHYSICAL_COLUMNS);
        CaseCommand<DiagramReport> faulty = new CaseCommand<>(console, MixtureOptions.VOCABULARY, columns) {
            @Override
            DiagramReport solve(Options options) {
                options.text(MixtureOptions.LABEL).filter("faulty"::equals).ifPresent(label -> failure.run());
                return diagram.solve(options);
            }

            @Override
            Workspace workspace(Options options) {
                return diagram.workspace(options);
            }
        };
        assertThat(faulty.commandLine()
                        .setCaseInsensitiveEnumValuesAllowed(true)
                        .execute("--cases", "-", "--format", "json"))
                .isEqualTo(Console.FAILED);
        assertThat(out.toString(StandardCharsets.UTF_8).lines())
                .satisfiesExactly(
                        first -> assertThat(first).contains("\"type\""),
                        second -> assertThat(second).contains("\"error\"", "line 3", "The calculation failed"),
                        third -> assertThat(third).contains("\"type\""));
        assertThat(err.toString()).contains("1 of 3 cases failed");
    }
}
