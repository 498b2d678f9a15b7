package phaseatlas.atlas.regions;

import phaseatlas.atlas.BoundaryLine;
import phaseatlas.atlas.BoundaryStretch.Change;
import phaseatlas.equilibrium.Classification;
import phaseatlas.equilibrium.Stability;
import phaseatlas.fluid.Mixture;

/** Which lines part types, and how much two types differ. */
final class TypeChanges {
    private TypeChanges() {}

    /** Whether the type can change across a line. A homologue's dCPM is its mean member's. */
    static boolean separates(BoundaryLine line, Mixture mixture) {
        return switch (line.kind()) {
            case GEOMETRIC_MEAN -> false;
            case DCPM -> mixture.polydisperse();
            case ZERO_KELVIN -> true;
            default -> line.stability() == Stability.STABLE;
        };
    }

    static Change between(Classification one, Classification other) {
        if (one.type() != other.type()
                || !one.pieces().equals(other.pieces())
                || !one.iupac().equals(other.iupac())) {
            return Change.TYPE;
        }
        return one.suffixes().equals(other.suffixes()) ? Change.NOTHING : Change.SUFFIX;
    }
}
