package phaseatlas.gui.view.explorer;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import phaseatlas.equilibrium.State;
import phaseatlas.equilibrium.section.Envelope;
import phaseatlas.equilibrium.section.Flash;
import phaseatlas.figure.Captions;
import phaseatlas.figure.Units;
import phaseatlas.fluid.Mixture;
import phaseatlas.gui.service.FeedService;
import phaseatlas.plot.Axis;
import phaseatlas.plot.Markup;
import phaseatlas.plot.Numerals;
import phaseatlas.units.Dimension;

/** A flash and an envelope as rows of text under their headings, in the plots' markup and units. */
record FeedTables(Units units, int digits) {
    private static final double CM3_PER_M3 = 1e6;

    /** A column for each phase. */
    List<List<String>> phases(Flash flash) {
        Mixture mixture = flash.mixture();
        List<List<String>> rows = new ArrayList<>();
        rows.add(Stream.concat(
                        Stream.of("phase"),
                        flash.phases().stream().map(part -> part.kind().id()))
                .toList());
        BiConsumer<String, ToDoubleFunction<Flash.Part>> row = (name, value) -> {
            if (flash.phases().stream().mapToDouble(value).noneMatch(Double::isNaN)) {
                rows.add(Stream.concat(
                                Stream.of(name),
                                flash.phases().stream().mapToDouble(value).mapToObj(this::number))
                        .toList());
            }
        };
        row.accept("share of the moles", Flash.Part::fraction);
        for (int place : List.of(0, 1)) {
            row.accept(Captions.fraction(mixture, place), part -> part.z().get(place));
        }
        if (isPhysical(mixture)) {
            row.accept("$ρ$ / mol m^{−3}", part -> part.properties().molarDensity());
            row.accept("$ρ$ / kg m^{−3}", part -> part.properties().density());
            row.accept("$H$^{res} / J mol^{−1}", part -> part.properties().residualEnthalpy());
        } else {
            row.accept("packing fraction", part -> part.state().y());
            row.accept("$H$^{res}/$RT$", part -> part.properties().reducedEnthalpy());
        }
        row.accept("$Z$", part -> part.properties().compressibility());
        for (int place : List.of(0, 1)) {
            row.accept(
                    "ln " + Captions.fraction(mixture, place).replace("$x$", "$φ$"),
                    part -> part.properties().logFugacityCoefficients().get(place));
        }
        return rows;
    }

    List<List<String>> excess(Flash flash, Flash.Excess excess) {
        return isPhysical(flash.mixture())
                ? List.of(
                        List.of("", "$H$^E / J mol^{−1}", "$V$^E / cm^3 mol^{−1}"),
                        List.of("whole feed", number(excess.enthalpy()), number(CM3_PER_M3 * excess.volume())))
                : List.of(
                        List.of("", "$H$^E/$RT$", "$pV$^E/$RT$"),
                        List.of("whole feed", number(excess.reducedEnthalpy()), number(excess.compressibility())));
    }

    /** The crossings, and then the special points. */
    List<List<String>> points(Envelope envelope) {
        Axis t = units.axis(envelope.mixture(), Dimension.TEMPERATURE);
        Axis p = units.axis(envelope.mixture(), Dimension.PRESSURE);
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("point", t.title(), p.title(), "new phase's $x$_2"));
        for (Envelope.Crossing crossing : envelope.crossings()) {
            rows.add(row(
                    crossing.kind() == Envelope.Kind.THREE_PHASE
                            ? "three phases"
                            : crossing.kind().id() + " point",
                    crossing.feed(),
                    t,
                    p,
                    number(crossing.other().x())));
        }
        envelope.threePhasePoints().forEach(state -> rows.add(row("a third phase begins", state, t, p, "")));
        envelope.criticalPoints().forEach(state -> rows.add(row("critical point", state, t, p, "")));
        envelope.cricondentherm().ifPresent(state -> rows.add(row("cricondentherm", state, t, p, "")));
        envelope.cricondenbar().ifPresent(state -> rows.add(row("cricondenbar", state, t, p, "")));
        return rows;
    }

    /** A sentence for each T or p that was asked about and has no crossing. */
    List<String> misses(Envelope envelope) {
        List<String> misses = new ArrayList<>();
        for (Dimension dimension : Dimension.values()) {
            boolean isotherm = dimension == Dimension.TEMPERATURE;
            (isotherm ? envelope.atTemperature() : envelope.atPressure())
                    .stream()
                            .filter(value -> envelope.crossings().stream()
                                    .map(Envelope.Crossing::feed)
                                    .noneMatch(state -> (isotherm ? state.temperature() : state.pressure()) == value))
                            .forEach(value -> misses.add("No bubble or dew point is found at "
                                    + units.words(envelope.mixture(), dimension, value, digits) + "."));
        }
        return misses;
    }

    /** The feed and both tables, as a spreadsheet pastes them. */
    String text(FeedService.Answer answer) {
        List<List<String>> rows = new ArrayList<>();
        answer.question().ifPresent(asked -> {
            rows.add(List.of(Captions.model(asked.mixture().model()) + ", " + Captions.mixture(asked.mixture())));
            rows.add(List.of(Captions.fraction(asked.mixture()), number(asked.x())));
            for (Dimension dimension : Dimension.values()) {
                Axis axis = units.axis(asked.mixture(), dimension);
                asked.value(dimension)
                        .ifPresent(value -> rows.add(
                                List.of(axis.title(), number(axis.unit().show(value)))));
            }
        });
        answer.flash().map(this::phases).ifPresent(rows::addAll);
        answer.flash()
                .flatMap(flash -> answer.excess().map(own -> excess(flash, own)))
                .ifPresent(rows::addAll);
        answer.envelope().map(this::points).ifPresent(rows::addAll);
        return rows.stream()
                .map(row -> Markup.plain(String.join("\t", row)).replace('−', '-') + "\n")
                .collect(Collectors.joining());
    }

    private boolean isPhysical(Mixture mixture) {
        return mixture.scale().isPresent() && !units.equals(Units.REDUCED);
    }

    private List<String> row(String name, State state, Axis t, Axis p, String other) {
        return List.of(
                name,
                number(t.unit().show(state.temperature())),
                number(p.unit().show(state.pressure())),
                other);
    }

    private String number(double value) {
        return Numerals.significant(value, digits);
    }
}
