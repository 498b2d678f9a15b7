/** The interactive plot that every tab uses. */
@NullMarked
package phaseatlas.gui.view.plot;

import org.jspecify.annotations.NullMarked;
