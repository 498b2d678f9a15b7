package phaseatlas.io;

import java.util.List;
import phaseatlas.fluid.EquationOfState;
import phaseatlas.fluid.Substance;

/** The substances that a model has parameters for, searched by name, formula or CAS number in any letter case. */
public interface SubstanceIndex {
    /** One that can be chosen. */
    interface Listed extends NameIndex.Named {
        Substance substance();

        String source();
    }

    static SubstanceIndex of(EquationOfState model) {
        return model.describesMolecules() ? SaftSubstances.INDEX : Substances.BY_CONSTANTS;
    }

    /** Refuses a name that it does not know, or that fits several. */
    Substance named(String name);

    /** Those with the text in a name or formula, exact matches first. If there are none, the nearest. */
    List<? extends Listed> search(String text);
}
