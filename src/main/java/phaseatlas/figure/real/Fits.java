package phaseatlas.figure.real;

import java.util.List;
import java.util.stream.Stream;
import phaseatlas.data.KijFit;
import phaseatlas.data.Measurement;
import phaseatlas.figure.Inputs;
import phaseatlas.figure.Measured;
import phaseatlas.figure.Panel;
import phaseatlas.figure.View;
import phaseatlas.fluid.Mixture;
import phaseatlas.numerics.Recent;

/** Fits of k_ij, and the figure that shows one. */
public final class Fits {
    /** A workspace holds no results, so its figure asks again for the fit that was just made. */
    private static final Recent<Question, KijFit> LATEST = new Recent<>(1);

    private record Question(Mixture mixture, List<Measurement> points) {}

    private Fits() {}

    public static KijFit of(Mixture mixture, List<Measurement> points) {
        return LATEST.get(new Question(mixture.withKd(0), points), asked -> KijFit.of(asked.mixture, asked.points));
    }

    /** The measured isotherms and isobars, the p–T diagram for whatever lies on none, and the residuals. */
    public static List<Panel> panels(View view) {
        Measured measured = view.get(Inputs.MEASURED);
        List<Panel> sections = measured.sectionPanels();
        boolean lines = sections.isEmpty()
                || measured.points().stream().anyMatch(point -> !point.kind().isTwoPhase());
        return Stream.of(lines ? List.of(Panel.PT) : List.<Panel>of(), sections, List.of(Panel.RESIDUALS))
                .flatMap(List::stream)
                .toList();
    }
}
