/** The λ–ζ plane: boundary lines, special points and regions. */
@NullMarked
package phaseatlas.atlas;

import org.jspecify.annotations.NullMarked;
