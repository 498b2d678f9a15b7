package phaseatlas.cli;

import java.util.ArrayList;
import java.util.List;
import phaseatlas.figure.pure.PureView;
import phaseatlas.figure.pure.Topic;
import phaseatlas.fluid.BadInputException;
import phaseatlas.io.SampleCache;
import phaseatlas.io.options.MixtureOptions;
import phaseatlas.io.options.Option;
import phaseatlas.io.options.Options;
import phaseatlas.io.options.PureOptions;
import phaseatlas.io.options.Vocabulary;
import phaseatlas.io.report.VirialReport;
import phaseatlas.io.workspace.Workspace;
import phaseatlas.virial.MayerSampler;
import phaseatlas.virial.SampledCoefficient;
import phaseatlas.virial.Study;
import phaseatlas.virial.Tables;
import picocli.CommandLine.Command;

@Command(
        description = "The conventional and augmented virial series of the Yukawa fluid.",
        footer = {"", "Example: phase-atlas virial --z 1.8 --z0 4 --t 1.5"})
final class VirialCommand extends CaseCommand<VirialReport> {
    private static final Option SAMPLES = Option.number(
            "samples", "", "Sample B4 up to --order, or to B6, in place of the tables. The runs are cached.");

    /** The order at which the paper stops. */
    private static final int USUAL_ORDER = 6;

    private final SampleCache cache;

    VirialCommand(Console console) {
        super(
                console,
                new Vocabulary(PureOptions.STUDY).plus(SAMPLES, SampleCommand.SEED, MixtureOptions.LABEL),
                PureOptions.FIGURE,
                new Answer.Columns(VirialReport.COLUMNS, List.of()));
        cache = SampleCache.standard(console::say);
    }

    @Override
    VirialReport solve(Options options) {
        Study study = PureOptions.study(options);
        return new VirialReport(study, tables(options, study));
    }

    @Override
    Workspace workspace(Options options) {
        Study study = PureOptions.study(options);
        // A figure finds any new runs in the cache.
        tables(options, study);
        return Workspace.of(PureView.DEFAULT.withStudy(study).withPanels(Topic.EQUATION.panels()));
    }

    private Tables tables(Options options, Study study) {
        if (!options.has(SAMPLES)) {
            if (options.has(SampleCommand.SEED)) {
                throw new BadInputException("seed has no effect without samples");
            }
            return cache.tables();
        }
        List<MayerSampler> runs = MayerSampler.upTo(
                study.split(),
                study.order().orElse(USUAL_ORDER),
                options.whole(SAMPLES).orElseThrow(),
                SampleCommand.seed(options));
        List<SampledCoefficient> sampled = new ArrayList<>();
        cache.run(runs, threads.count(), console.progress().of("Sampling"), sampled::add);
        Tables tables = cache.tables();
        for (SampledCoefficient table : sampled) {
            tables = tables.with(table);
        }
        return tables;
    }
}
