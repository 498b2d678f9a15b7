package phaseatlas.gui.controller;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import phaseatlas.data.MassSpectrum;
import phaseatlas.data.MeasuredCut;
import phaseatlas.data.Measurement;
import phaseatlas.data.PairFit;
import phaseatlas.figure.Cut;
import phaseatlas.figure.Display;
import phaseatlas.figure.Inputs;
import phaseatlas.figure.MeasuredLayers;
import phaseatlas.figure.Panel;
import phaseatlas.figure.View;
import phaseatlas.gui.model.Setting;

/** What loading a table, fitting it and choosing among its isotherms and isobars do to the setting. */
public final class Measurements {
    private Measurements() {}

    /** The section shows all measured isotherms, or else all isobars. */
    public static Setting loaded(Setting setting, String source, List<Measurement> points) {
        Setting next = setting.with(setting.view()
                .with(Inputs.MEASURED, setting.view().get(Inputs.MEASURED).withPoints(source, points)));
        List<Cut> cuts = next.mixture()
                .scale()
                .map(next.view().get(Inputs.MEASURED)::cuts)
                .orElse(List.of());
        return cuts.isEmpty() ? next : on(next, cuts);
    }

    /** The homologue takes the distribution's mean, variance and range. */
    public static Setting loaded(Setting setting, MassSpectrum spectrum) {
        Setting next = setting.with(spectrum.in(setting.mixture()));
        return next.with(next.view()
                .with(Inputs.MEASURED, next.view().get(Inputs.MEASURED).withSpectrum(Optional.of(spectrum))));
    }

    /** The mixture takes the fitted k_ij. That of a real pair is remembered, with its model and error. */
    public static Setting fitted(Setting setting, PairFit fit) {
        Setting next = setting.with(fit.mixture());
        return next.with(next.view()
                .with(Inputs.MEASURED, next.view().get(Inputs.MEASURED).withFit(fit)));
    }

    /** With the section on those cuts. */
    public static Setting on(Setting setting, List<Cut> cuts) {
        View view = Edits.withCuts(setting.view(), cuts);
        return setting.with(view.cutting() ? view : view.with(Display.LOWER, Panel.SECTION));
    }

    /** With the section on that cut too, or no longer. The last one stays. */
    public static Setting toggled(Setting setting, MeasuredCut measured) {
        Cut cut = Cut.of(measured, PairFit.scaleOf(setting.mixture()));
        List<Cut> cuts = new ArrayList<>(setting.view().cuts());
        cuts.removeIf(other -> other.kind() != cut.kind());
        if (!cuts.removeAll(lyingOn(setting, measured)) || cuts.isEmpty()) {
            cuts.add(0, cut);
        }
        return on(setting, cuts);
    }

    /** The sections that show points of that cut. */
    public static List<Cut> lyingOn(Setting setting, MeasuredCut measured) {
        return setting.mixture().scale().filter(scale -> setting.view().cutting()).stream()
                .flatMap(scale -> setting.view().cuts().stream()
                        .filter(cut -> cut.isobar() == measured.isobar()
                                && !MeasuredLayers.near(cut, measured.points(), scale)
                                        .isEmpty()))
                .toList();
    }
}
