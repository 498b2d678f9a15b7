package phaseatlas.cli;

import java.util.List;
import phaseatlas.fluid.BadInputException;
import phaseatlas.fluid.EquationOfState;
import phaseatlas.fluid.Models;
import phaseatlas.io.SaftSubstances;
import phaseatlas.io.Substances;
import phaseatlas.io.options.Option;
import phaseatlas.io.options.Options;
import phaseatlas.io.options.Vocabulary;
import phaseatlas.io.report.Listing;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        description = "The table of real substances, with their constants and sources.",
        footer = {"", "Example: phase-atlas substances decane"})
final class SubstancesCommand extends Subcommand {
    private static final Option MODEL =
            Option.text("model", "pcsaft lists its parameters in place of the critical constants.");

    @Parameters(paramLabel = "TEXT", description = "Part of a name or formula to search for.")
    List<String> words = List.of();

    @Mixin
    final Output output = new Output();

    SubstancesCommand(Console console) {
        super(console, new Vocabulary(List.of(MODEL)));
    }

    @Override
    public Integer call() {
        OutputFormat format = output.format();
        if (format.isFigure()) {
            throw new BadInputException("The table is no figure: write a .csv, .json or .txt file");
        }
        String text = String.join(" ", words);
        boolean saft = given().text(MODEL)
                .map(Models::named)
                .filter(EquationOfState::describesMolecules)
                .isPresent();
        Listing found = saft ? Listing.ofSaft(SaftSubstances.matching(text)) : Listing.of(Substances.search(text));
        return output.write(
                console,
                out -> Answer.of(Options.NONE, found, List.of(), format).print(out, console));
    }
}
