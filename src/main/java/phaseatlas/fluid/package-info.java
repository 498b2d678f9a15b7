/** Equations of state, distributions and the mixture that the sliders describe. */
@NullMarked
package phaseatlas.fluid;

import org.jspecify.annotations.NullMarked;
