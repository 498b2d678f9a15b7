package phaseatlas.gui.controller;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import phaseatlas.data.FittedKij;
import phaseatlas.data.KijFit;
import phaseatlas.data.MassSpectrum;
import phaseatlas.data.MeasuredCut;
import phaseatlas.data.Measurement;
import phaseatlas.figure.Captions;
import phaseatlas.figure.Cut;
import phaseatlas.figure.Display;
import phaseatlas.figure.Inputs;
import phaseatlas.figure.Measured;
import phaseatlas.figure.Panel;
import phaseatlas.gui.model.Setting;

/** What loading a table, fitting it and choosing among its isotherms and isobars do to the setting. */
public final class Measurements {
    private Measurements() {}

    /** The section moves to the first measured isotherm or isobar, unless it lies on one. */
    public static Setting loaded(Setting setting, String source, List<Measurement> points) {
        Setting next = setting.with(setting.view()
                .with(Inputs.MEASURED, setting.view().get(Inputs.MEASURED).withPoints(source, points)));
        List<MeasuredCut> cuts = MeasuredCut.in(points);
        return cuts.isEmpty() ? next : on(next, shown(next, cuts).orElse(cuts.get(0)));
    }

    /** The homologue takes the distribution's mean, variance and range. */
    public static Setting loaded(Setting setting, MassSpectrum spectrum) {
        Setting next = setting.with(spectrum.in(setting.mixture()));
        return next.with(next.view()
                .with(Inputs.MEASURED, next.view().get(Inputs.MEASURED).withSpectrum(Optional.of(spectrum))));
    }

    /** The mixture takes the fitted k_ij. That of a real pair is remembered, with its model and error. */
    public static Setting fitted(Setting setting, KijFit fit) {
        Setting next = setting.with(fit.mixture());
        Measured measured = next.view().get(Inputs.MEASURED);
        return Captions.isItsSubstances(fit.mixture())
                ? next.with(next.view()
                        .with(
                                Inputs.MEASURED,
                                measured.withFit(new FittedKij(fit.mixture(), fit.error(), measured.source()))))
                : next;
    }

    /** With the section on that cut. */
    public static Setting on(Setting setting, MeasuredCut cut) {
        Cut moved = new Cut(
                cut.isobar() ? Cut.Kind.ISOBAR : Cut.Kind.ISOTHERM, cut.reduced(KijFit.scaleOf(setting.mixture())));
        return setting.with(setting.view()
                .with(Display.LOWER, Panel.SECTION)
                .withSection(moved)
                .fitted(Panel.SECTION));
    }

    /** The one of the cuts that the section lies on. */
    public static Optional<MeasuredCut> shown(Setting setting, List<MeasuredCut> cuts) {
        Cut section = setting.view().section();
        return setting.mixture()
                .scale()
                .filter(scale -> setting.view().get(Display.LOWER) == Panel.SECTION)
                .map(scale -> section.value() * section.dimension().critical(scale))
                .flatMap(value -> cuts.stream()
                        .filter(cut -> cut.isobar() == section.isobar()
                                && cut.points().stream()
                                        .anyMatch(point -> MeasuredCut.near(point, cut.isobar(), value)))
                        .min(Comparator.comparingDouble(cut -> Math.abs(cut.value() - value))));
    }
}
