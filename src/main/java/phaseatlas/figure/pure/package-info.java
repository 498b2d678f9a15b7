/** The plots of pure fluids: hard-sphere equations and the Yukawa fluid. */
@NullMarked
package phaseatlas.figure.pure;

import org.jspecify.annotations.NullMarked;
