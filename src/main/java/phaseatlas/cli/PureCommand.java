package phaseatlas.cli;

import java.util.List;
import phaseatlas.figure.View;
import phaseatlas.figure.pure.PureView;
import phaseatlas.fluid.BadInputException;
import phaseatlas.fluid.Cubic;
import phaseatlas.fluid.EquationOfState;
import phaseatlas.fluid.HardSphereModel;
import phaseatlas.fluid.Mixture;
import phaseatlas.fluid.typed.TypedEquation;
import phaseatlas.io.options.MixtureOptions;
import phaseatlas.io.options.ModelOptions;
import phaseatlas.io.options.Option;
import phaseatlas.io.options.Options;
import phaseatlas.io.options.PureOptions;
import phaseatlas.io.options.Vocabulary;
import phaseatlas.io.report.PureReport;
import phaseatlas.io.workspace.Workspace;
import picocli.CommandLine.Command;

@Command(
        description = "One model's pure fluid: critical constants, virial coefficients and coexistence."
                + " Its figure compares it with the hard-sphere models.",
        footer = {"", "Example: phase-atlas pure --model quartic"})
final class PureCommand extends CaseCommand<PureReport> {
    private static final Option OMEGA =
            Option.number("omega", "", "The acentric factor, for pr and srk. Default: 0.", "ω");

    PureCommand(Console console) {
        super(
                console,
                new Vocabulary(ModelOptions.OWN.all()).plus(OMEGA, MixtureOptions.LABEL),
                PureOptions.FIGURE,
                new Answer.Columns(PureReport.COLUMNS, List.of()));
    }

    @Override
    PureReport solve(Options options) {
        EquationOfState model = MixtureOptions.model(options);
        if (model.describesMolecules()) {
            throw new BadInputException(
                    model.id()
                            + " has no one pure fluid. For the critical points and vapour pressures of two substances, use diagram");
        }
        double omega = options.number(OMEGA).orElse(0);
        if (model.usesAcentricFactor()) {
            BadInputException.require(omega >= -0.5 && omega <= 2, "omega", omega, "from -0.5 to 2");
        } else if (options.has(OMEGA)) {
            throw new BadInputException("omega belongs to pr and srk, not to " + model.id());
        }
        return new PureReport(model, omega);
    }

    @Override
    Workspace workspace(Options options) {
        EquationOfState model = MixtureOptions.model(options);
        PureView view = PureView.DEFAULT;
        if (model instanceof TypedEquation) {
            return Workspace.of(Mixture.of(model, 0.5, 0.05), View.DEFAULT).withPure(view);
        }
        if (!(model instanceof HardSphereModel)) {
            throw new BadInputException("The figure compares hard-sphere models and typed equations, and " + model.id()
                    + " is neither. Its curves can be written as CSV");
        }
        return Workspace.of(model instanceof Cubic cubic ? view.withPole(cubic.pole()) : view);
    }
}
