package phaseatlas.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import phaseatlas.figure.Inputs;
import phaseatlas.fluid.Models;
import phaseatlas.fluid.saft.PcSaft;
import phaseatlas.io.workspace.Workspace;

/** Typed equations and PC-SAFT from the command line. */
class EquationOptionsTest {
    private static final String CUBIC = """
            # The cubic of Yelash et al.
            parameter f = 4/3 in [4/3, 4]
            Z = (1 + (4 - f)*y + 7*(1 - f/4)*y^2)/(1 - f*y) - a*rho/T
            """;

    @TempDir
    Path folder;

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            diagram --equation Z=1/(1-y                                   | line 1
            diagram --equation Z=1/(1-q)-a*rho/T                          | q
            diagram --equation Z=2/(1-y)-a*rho/T                          | zero density
            diagram --equation Z=1/(1-4*y)                                | critical point
            diagram --equation Z=1/(1-4*y)-a*rho/T --model cs             | give only one
            diagram --equation Z=1/(1-4*y)-a*rho/T --set f=2              | no parameter
            diagram --model cubic --set f=2,f=3                           | set twice
            diagram --model cubic --set f=5                               | from 4/3 to 4
            diagram --model mine.eos.txt                                  | must end in .eos
            diagram --model Z=1/(1-4*y)-a*rho/T                           | a formula goes in equation
            diagram --model missing.eos                                   | missing.eos
            diagram --model pr --segments 1,2                             | belongs to the model pcsaft
            diagram --model pcsaft --segments 1,2 --sigma 3.7,3.5         | epsilon is missing
            diagram --model pcsaft --substances methane,ethne             | ethane
            diagram --model bmcsl --zeta 0 --variance 100                          | homologue
            """)
    void aFaultIsNamed(String command, String cause) {
        assertThat(run(command.split(" +", -1))).isEqualTo(2);
        assertThat(err.toString(StandardCharsets.UTF_8)).contains(cause);
    }

    @Test
    void aFigureCarriesItsEquationsAndNeedsTheirFileNoMore() throws IOException {
        Path file = Files.writeString(folder.resolve("my.EOS"), CUBIC);
        Path figure = folder.resolve("a.svg");
        String model = file.toString();
        assertThat(run(
                        "diagram",
                        "--zeta",
                        "0.3",
                        "--model",
                        model,
                        "--set",
                        "f=2",
                        "--ghost",
                        model,
                        "-o",
                        figure.toString()))
                .isZero();
        Files.delete(file);
        Workspace opened = Workspace.open(figure);
        assertThat(opened.mixture().model()).isEqualTo(Models.typed(CUBIC).withParameter("f", 2));
        assertThat(opened.view().get(Inputs.GHOST)).contains(Models.typed(CUBIC));
    }

    @Test
    void aPairKeepsItsMoleculesWithTheirSlidersMoved() {
        Path figure = folder.resolve("a.svg");
        assertThat(run(
                        "diagram",
                        "--model",
                        "pcsaft",
                        "--substances",
                        "CO2,ethanol",
                        "--set",
                        "segments2=3",
                        "-o",
                        figure.toString()))
                .isZero();
        Workspace opened = Workspace.open(figure);
        assertThat(((PcSaft) opened.mixture().model()).molecules().get(1).segments())
                .isEqualTo(3);
        opened.save(folder.resolve("a.json"));
        assertThat(Workspace.open(folder.resolve("a.json"))).isEqualTo(opened);
    }

    @Test
    void ownParametersGiveTheDiagramOfTheTables() {
        String own = "--segments 1,1.6069 --sigma 3.7039,3.5206 --epsilon 150.03,191.42 --names methane,ethane";
        assertThat(run(("diagram --model pcsaft " + own).split(" ", -1))).isZero();
        String typed = out.toString(StandardCharsets.UTF_8);
        out.reset();
        assertThat(run("diagram", "--model", "pcsaft", "--substances", "CH4,C2", "--kij", "0"))
                .isZero();
        assertThat(out.toString(StandardCharsets.UTF_8)).isEqualTo(typed).contains("191.4");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ' '           | is empty
            {\\rtf1 Z = 1} | rich text
            """)
    void aFileThatHoldsNoEquationIsNamedAsSuch(String content, String cause) throws IOException {
        Path file = Files.writeString(folder.resolve("a.eos"), content);
        assertThat(run("pure", "--model", file.toString())).isEqualTo(2);
        assertThat(err.toString(StandardCharsets.UTF_8)).contains(cause);
    }

    @ParameterizedTest
    @CsvSource({
        "--model, rk, rk",
        "--model, csrk, csrk",
        "--model, bmcsl, bmcsl",
        "--equation, Z=1/(1-y)^4-a*rho/T, Z=1/(1-y)^4-a*rho/T"
    })
    void theFigureOfAPureFluidHasItsFormulaAndCanBeDrawnAgain(String option, String value, String entry)
            throws IOException {
        Path figure = folder.resolve("pure.svg");
        Path again = folder.resolve("again.svg");
        assertThat(run("pure", option, value, "--panels", "coexistence", "-o", figure.toString()))
                .isZero();
        assertThat(run("render", figure.toString(), "-o", again.toString())).isZero();
        assertThat(Files.readString(again)).contains(">" + entry + "<", ">quartic<");
    }

    private int run(String... arguments) {
        return Cli.run(List.of(arguments), InputStream.nullInputStream(), out, err);
    }
}
