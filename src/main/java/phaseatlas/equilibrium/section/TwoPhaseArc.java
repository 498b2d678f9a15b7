package phaseatlas.equilibrium.section;

import org.jspecify.annotations.Nullable;
import phaseatlas.coexistence.PhasePair;
import phaseatlas.numerics.ImplicitCurve;

/** An arc of an isopleth as a curve of an envelope. */
record TwoPhaseArc(Network network, Regions regions, SlicedPair pair, Arc arc) implements EnvelopeArc.States {
    /** Phases nearer than this may have changed places by rounding, so a neighbour says which is the vapour. */
    private static final double UNPARTED = 1e-6;

    EnvelopeArc traced() {
        EnvelopeArc curve = new EnvelopeArc(pair, new ImplicitCurve(pair), this, end(arc.from()), end(arc.to()));
        curve.vertices.add(new EnvelopeArc.Vertex(arc.from().z, null, regions.end(arc.from())));
        curve.add(regions.nodes(arc));
        curve.vertices.add(new EnvelopeArc.Vertex(arc.to().z, null, regions.end(arc.to())));
        return curve;
    }

    @Override
    public TieLine line(double[] z) {
        return regions.tieLine(arc, z);
    }

    @Override
    public Envelope.@Nullable Kind kind(double[] z) {
        if (PhasePair.length(z) <= UNPARTED) {
            return null;
        }
        if (PhaseKinds.beside(pair.second(z), pair.first(z)) == PhaseKind.VAPOUR) {
            return Envelope.Kind.BUBBLE;
        }
        boolean vapour = PhaseKinds.beside(pair.first(z), pair.second(z)) == PhaseKind.VAPOUR;
        return vapour ? Envelope.Kind.DEW : Envelope.Kind.CLOUD;
    }

    @Override
    public void warn(String sentence, double[] z) {
        network.warn(sentence, z);
    }

    private static EnvelopeArc.End end(RegionEnd end) {
        return switch (end.kind) {
            case EDGE -> EnvelopeArc.End.OPEN;
            case FAILED -> EnvelopeArc.End.FAILED;
            default -> EnvelopeArc.End.CLOSED;
        };
    }
}
