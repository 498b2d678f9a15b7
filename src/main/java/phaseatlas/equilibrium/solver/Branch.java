package phaseatlas.equilibrium.solver;

import java.util.List;
import phaseatlas.equilibrium.LineEnd;
import phaseatlas.numerics.Node;

/** A whole critical line, whatever its stability. */
record Branch(List<Node> nodes, LineEnd from, LineEnd to) {}
