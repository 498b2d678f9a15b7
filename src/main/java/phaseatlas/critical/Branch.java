package phaseatlas.critical;

import java.util.List;
import phaseatlas.numerics.Node;

/** A whole critical line, whatever its stability. */
public record Branch(List<Node> nodes, Ending from, Ending to) {}
