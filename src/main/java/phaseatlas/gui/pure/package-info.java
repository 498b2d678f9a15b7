/** The Pure fluid tab. */
@NullMarked
package phaseatlas.gui.pure;

import org.jspecify.annotations.NullMarked;
