package phaseatlas.figure;

import phaseatlas.fluid.Mixture;

/** A mixture whose curves stay on the plots. The label is plain text, as the user typed it. */
public record Pin(String label, Mixture mixture) {}
