package phaseatlas.figure.section;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import phaseatlas.equilibrium.section.Section;
import phaseatlas.figure.Comparison;
import phaseatlas.figure.Cut;
import phaseatlas.figure.Feature;
import phaseatlas.figure.Inputs;
import phaseatlas.figure.Pin;
import phaseatlas.figure.Rescaling;
import phaseatlas.figure.Units;
import phaseatlas.figure.View;
import phaseatlas.fluid.BadInputException;
import phaseatlas.fluid.Mixture;
import phaseatlas.numerics.Recent;
import phaseatlas.plot.Markup;

/**
 * The sections of one plot: each cut of the live mixture, and of the pins that are the same pair, at the same kelvins
 * or pascals. All are on the live mixture's axes.
 *
 * @param cuts by rising value
 * @param warnings what the solvers could not finish
 */
public record Sections(Mixture mixture, List<Cut> cuts, List<Pin> pins, List<Solved> all, List<String> warnings) {
    /** While one cut or the live mixture is dragged the others stay as they are, and several panels draw the same ones. */
    private static final Recent<Request, Section> LATEST = new Recent<>(2 * Inputs.MAX_CUTS);

    private record Request(Mixture mixture, Cut cut, boolean spinodal) {}

    /**
     * One of them.
     *
     * @param pin its place among the pins, or empty for the live mixture
     */
    public record Solved(Cut cut, OptionalInt pin, Section section, LiquidTest liquids) {}

    /** Computes them. A cut that the model refuses is left out with a warning, unless that leaves none. */
    public static Sections of(Mixture mixture, View view) {
        List<Cut> cuts = view.cuts().stream()
                .sorted(Comparator.comparingDouble(Cut::value))
                .toList();
        List<Pin> pins = view.get(Inputs.PINS);
        List<Solved> all = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        for (Cut cut : cuts) {
            try {
                Section section = LATEST.get(new Request(mixture, cut, view.has(Feature.SPINODAL)), Sections::compute);
                all.add(new Solved(cut, OptionalInt.empty(), section, LiquidTest.of(mixture)));
                warnings.addAll(section.warnings());
            } catch (BadInputException beyondTheModel) {
                if (warnings.size() == cuts.size() - 1 && all.isEmpty()) {
                    throw beyondTheModel;
                }
                warnings.add(beyondTheModel.getMessage() + ", so that section is left out.");
            }
        }
        for (int i = 0; i < pins.size(); i++) {
            Mixture pinned = pins.get(i).mixture();
            if (Comparison.samePair(pinned, mixture) && !pinned.equals(mixture)) {
                String name = Markup.plain(Comparison.of(mixture, view).pins().get(i));
                for (Cut cut : cuts) {
                    ofPin(pinned, i, mixture, cut, warning -> warnings.add(name + ": " + warning))
                            .ifPresent(all::add);
                }
            }
        }
        return new Sections(mixture, cuts, pins, List.copyOf(all), List.copyOf(warnings));
    }

    public static Section compute(Mixture mixture, Cut cut, boolean spinodal) {
        return cut.isobar()
                ? Section.atPressure(mixture, cut.value(), spinodal)
                : Section.atTemperature(mixture, cut.value(), spinodal);
    }

    /** The live mixture's own on that cut. */
    public Optional<Section> on(Cut cut) {
        return all.stream()
                .filter(each -> each.pin.isEmpty() && each.cut.equals(cut))
                .map(Solved::section)
                .findFirst();
    }

    public boolean isobar() {
        return cuts.get(0).isobar();
    }

    /** Whether any pin has a section here. */
    boolean compared() {
        return all.stream().anyMatch(each -> each.pin.isPresent());
    }

    private static Section compute(Request request) {
        return compute(request.mixture, request.cut, request.spinodal);
    }

    private static Optional<Solved> ofPin(Mixture pinned, int place, Mixture live, Cut cut, Consumer<String> warnings) {
        try {
            Cut own = cut.rescaled(live.scale().orElseThrow(), pinned.scale().orElseThrow());
            Section section = LATEST.get(new Request(pinned, own, false), Sections::compute);
            section.warnings().forEach(warnings);
            Rescaling rescaling = Rescaling.of(pinned, live, Units.SI);
            return Optional.of(new Solved(
                    cut,
                    OptionalInt.of(place),
                    rescaling.apply(section),
                    LiquidTest.of(pinned).after(rescaling)));
        } catch (BadInputException beyondTheModel) {
            warnings.accept(beyondTheModel.getMessage() + ".");
            return Optional.empty();
        }
    }
}
