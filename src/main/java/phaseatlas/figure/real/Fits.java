package phaseatlas.figure.real;

import java.util.List;
import java.util.stream.Stream;
import phaseatlas.figure.Inputs;
import phaseatlas.figure.Measured;
import phaseatlas.figure.Panel;
import phaseatlas.figure.View;

/** The figure that shows a fit. */
public final class Fits {
    private Fits() {}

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
