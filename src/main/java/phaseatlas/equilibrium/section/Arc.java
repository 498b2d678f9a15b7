package phaseatlas.equilibrium.section;

import java.util.List;
import phaseatlas.numerics.Node;

/** The stable tie lines between two ports. A very short arc has no nodes. */
record Arc(Port from, List<Node> nodes, Port to) {}
