/** Cuts through one mixture's phase diagram at a fixed pressure, temperature or composition. */
@NullMarked
package phaseatlas.equilibrium.section;

import org.jspecify.annotations.NullMarked;
