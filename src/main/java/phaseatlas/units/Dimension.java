package phaseatlas.units;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import phaseatlas.fluid.Scale;

/** What a quantity measures. */
public enum Dimension {
    TEMPERATURE,
    PRESSURE;

    /** The usual ones first. */
    public List<PhysicalUnit> units() {
        return Arrays.stream(PhysicalUnit.values())
                .filter(unit -> unit.dimension() == this)
                .toList();
    }

    /** The symbols of all its units, for help and messages. */
    public String symbols() {
        return units().stream().map(PhysicalUnit::symbol).collect(Collectors.joining(", "));
    }

    /** K or Pa. */
    public PhysicalUnit si() {
        return this == TEMPERATURE ? PhysicalUnit.KELVIN : PhysicalUnit.PASCAL;
    }

    /** T_c in K or p_c in Pa: what the reduced value 1 stands for. */
    public double critical(Scale scale) {
        return this == TEMPERATURE ? scale.kelvin() : scale.pascal();
    }

    /** T or p. */
    public String letter() {
        return this == TEMPERATURE ? "T" : "p";
    }

    /** Tc or pc, which marks a reduced value. */
    public String criticalSymbol() {
        return letter() + "c";
    }

    /** "temperature" or "pressure". */
    public String noun() {
        return name().toLowerCase(Locale.ROOT);
    }
}
