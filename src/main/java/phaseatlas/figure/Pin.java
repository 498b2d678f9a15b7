package phaseatlas.figure;

import phaseatlas.fluid.Mixture;

/** A mixture whose curves stay on the plots. The label is plain text as the user typed it, or empty for the name that {@link Comparison} gives it. */
public record Pin(String label, Mixture mixture) {}
