/** Pure fluids: cluster integrals, virial series and simulation of the Yukawa fluid, in units of σ and ε. */
@NullMarked
package phaseatlas.virial;

import org.jspecify.annotations.NullMarked;
