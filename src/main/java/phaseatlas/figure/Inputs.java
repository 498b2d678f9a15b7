package phaseatlas.figure;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import phaseatlas.fluid.BadInputException;
import phaseatlas.fluid.EquationOfState;

/** The parts of a {@link View} that say what is computed and compared beside the mixture. T and p are reduced. */
public final class Inputs {
    /** Beyond this, isotherms on one plot can no longer be told apart. */
    public static final int MAX_CUTS = 12;

    /** The isotherms, or else the isobars, of the section. The first is the one in hand: see {@link View#section}. */
    public static final Key<List<Cut>> CUTS = new Key<>(List.of(), Inputs::cuts);

    /** The cut of the other kind that fixes one state on the section, for a flash or an excess enthalpy. */
    public static final Key<Optional<Cut>> LEVEL = new Key<>(Optional.empty());

    /** The composition whose envelope is drawn on the p–T diagram. A flash may also be of a pure component. */
    public static final Key<OptionalDouble> ISOPLETH = new Key<>(OptionalDouble.empty(), x -> {
        x.ifPresent(
                value -> BadInputException.require(value >= 0 && value <= 1, "the isopleth's x", value, "from 0 to 1"));
        return x;
    });

    /** Another model, whose lines are drawn faintly on the map. */
    public static final Key<Optional<EquationOfState>> GHOST = new Key<>(Optional.empty());

    public static final Key<List<Pin>> PINS = new Key<>(List.of(), List::copyOf);

    public static final Key<Measured> MEASURED = new Key<>(Measured.NONE);

    private Inputs() {}

    private static List<Cut> cuts(List<Cut> cuts) {
        List<Cut> distinct = cuts.stream().distinct().toList();
        if (distinct.size() > MAX_CUTS) {
            throw new BadInputException("One plot takes at most " + MAX_CUTS + " sections, not " + distinct.size());
        }
        if (distinct.stream().map(Cut::kind).distinct().count() > 1) {
            throw new BadInputException("One plot takes isotherms or isobars, not both");
        }
        return distinct;
    }
}
