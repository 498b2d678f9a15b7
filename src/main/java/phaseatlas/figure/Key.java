package phaseatlas.figure;

import java.util.function.UnaryOperator;

/**
 * One part of a {@link View}, with the value that it has until it is given another.
 *
 * @param <T> an immutable type
 */
public final class Key<T> {
    private final T initial;
    private final UnaryOperator<T> check;

    /** The check refuses a value with a {@link BadInputException}, or returns an immutable copy of it. */
    Key(T initial, UnaryOperator<T> check) {
        this.initial = initial;
        this.check = check;
    }

    Key(T initial) {
        this(initial, UnaryOperator.identity());
    }

    /** The same as {@link View#get}, for method references. */
    public T in(View view) {
        return view.get(this);
    }

    T initial() {
        return initial;
    }

    T checked(T value) {
        return check.apply(value);
    }
}
