/** Continuation, Newton's method and small linear algebra. No thermodynamics. Internal: it may change in any release. */
@NullMarked
package phaseatlas.numerics;

import org.jspecify.annotations.NullMarked;
