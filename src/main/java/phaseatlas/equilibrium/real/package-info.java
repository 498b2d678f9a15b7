/** Compares a mixture with measurements, and follows a series of real pairs. */
@NullMarked
package phaseatlas.equilibrium.real;

import org.jspecify.annotations.NullMarked;
