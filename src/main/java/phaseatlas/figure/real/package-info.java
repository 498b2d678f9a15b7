/** Measurements, fits and series as plots. */
@NullMarked
package phaseatlas.figure.real;

import org.jspecify.annotations.NullMarked;
