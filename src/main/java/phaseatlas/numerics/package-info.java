/** Continuation, Newton's method and small linear algebra. No thermodynamics. */
@NullMarked
package phaseatlas.numerics;

import org.jspecify.annotations.NullMarked;
