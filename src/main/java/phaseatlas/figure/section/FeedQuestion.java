package phaseatlas.figure.section;

import java.util.Optional;
import java.util.OptionalDouble;
import phaseatlas.equilibrium.section.Envelope;
import phaseatlas.equilibrium.section.Flash;
import phaseatlas.figure.Cut;
import phaseatlas.figure.Feature;
import phaseatlas.figure.Inputs;
import phaseatlas.figure.View;
import phaseatlas.fluid.Mixture;
import phaseatlas.units.Dimension;

/** A binary's feed, with its reduced T and p as far as they are given. */
public record FeedQuestion(Mixture mixture, double x, OptionalDouble temperature, OptionalDouble pressure) {
    /** That of the view's isopleth. With {@link Feature#FLASH} it lies on the section, and at the level if there is one. */
    public static Optional<FeedQuestion> of(Mixture mixture, View view) {
        OptionalDouble held =
                view.has(Feature.FLASH) ? OptionalDouble.of(view.section().value()) : OptionalDouble.empty();
        OptionalDouble level = view.has(Feature.FLASH) ? view.level() : OptionalDouble.empty();
        boolean isobar = view.section().isobar();
        return view.get(Inputs.ISOPLETH).stream()
                .mapToObj(x -> new FeedQuestion(mixture, x, isobar ? level : held, isobar ? held : level))
                .findFirst();
    }

    /** The view from which {@link #of} gives this question again. With both T and p, its section is the isotherm. */
    public View shownIn(View start) {
        View view = start.with(Inputs.ISOPLETH, OptionalDouble.of(x))
                .with(Feature.FLASH, temperature.isPresent() || pressure.isPresent());
        if (temperature.isPresent()) {
            View isotherm = view.withSection(new Cut(Cut.Kind.ISOTHERM, temperature.getAsDouble()));
            return pressure.isPresent() ? isotherm.withLevel(pressure.getAsDouble()) : isotherm;
        }
        return pressure.isPresent() ? view.withSection(new Cut(Cut.Kind.ISOBAR, pressure.getAsDouble())) : view;
    }

    public OptionalDouble value(Dimension dimension) {
        return dimension == Dimension.TEMPERATURE ? temperature : pressure;
    }

    /** Whether the feed is one component, which has no envelope. */
    public boolean isPure() {
        return x == 0 || x == 1;
    }

    /** Solves its envelope, with the crossings. */
    public Envelope envelope() {
        return Envelope.of(mixture, x, temperature, pressure);
    }

    /** Solves its phases, if both T and p are given. */
    public Optional<Flash> flash() {
        return temperature.isPresent() && pressure.isPresent()
                ? Optional.of(Flash.of(mixture, temperature.getAsDouble(), pressure.getAsDouble(), x))
                : Optional.empty();
    }
}
