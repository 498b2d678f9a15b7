package phaseatlas.gui.model;

import java.util.Comparator;
import java.util.List;
import phaseatlas.fluid.EquationOfState;
import phaseatlas.fluid.Mixture;
import phaseatlas.fluid.Models;

/** The two ways in: a place on the map, or two substances by name. */
public enum Fluids {
    MODEL("Model fluids"),
    REAL("Real substances");

    private final String title;

    Fluids(String title) {
        this.title = title;
    }

    public static Fluids of(Mixture mixture) {
        return mixture.substances().isEmpty() ? MODEL : REAL;
    }

    public String title() {
        return title;
    }

    /** The models on offer. One with molecules of its own has no model fluids. Real substances differ in size, and their own models come first. */
    public List<EquationOfState> models() {
        return this == MODEL
                ? Models.all().stream()
                        .filter(model -> !model.describesMolecules())
                        .toList()
                : Models.all().stream()
                        .filter(EquationOfState::allowsUnequalSizes)
                        .sorted(Comparator.comparing(model -> !model.describesSubstances()))
                        .toList();
    }
}
