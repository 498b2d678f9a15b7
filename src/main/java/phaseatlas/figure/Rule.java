package phaseatlas.figure;

/** A straight line across the whole plot, at one value of y (if horizontal) or of x. */
public record Rule(String name, Style style, boolean horizontal, double value) implements Layer {}
