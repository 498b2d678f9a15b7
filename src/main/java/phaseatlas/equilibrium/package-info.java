/** One mixture: critical lines, stability, end points, coexistence and the type. */
@NullMarked
package phaseatlas.equilibrium;

import org.jspecify.annotations.NullMarked;
