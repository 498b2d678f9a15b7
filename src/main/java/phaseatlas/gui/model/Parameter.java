package phaseatlas.gui.model;

import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * A number in a state S that has a slider.
 *
 * @param set takes a typed value, and throws {@link BadInputException} for one that the state cannot have
 * @param slide takes the nearest value that the state can have, as a hand on a slider expects
 * @param slow whether a move has something to solve, and so is no work for the FX thread
 */
public record Parameter<S>(
        Name name, ToDoubleFunction<S> value, Move<S> set, Move<S> slide, Function<S, Span> span, boolean slow) {
    /**
     * What a parameter is called.
     *
     * @param symbol in the plots' markup
     * @param title in messages, and for a screen reader
     * @param caption beside the slider
     * @param help what moving it holds, if there is anything to tell
     */
    public record Name(String id, String symbol, String title, String caption, String help) {}

    /** Gives a state the value. */
    public interface Move<S> {
        S to(S state, double value);
    }

    /** One whose slider has a fixed span, all of which is allowed. */
    public static <S> Parameter<S> within(Span span, Name name, ToDoubleFunction<S> value, Move<S> set) {
        return new Parameter<>(name, value, set, set, state -> span, false);
    }
}
