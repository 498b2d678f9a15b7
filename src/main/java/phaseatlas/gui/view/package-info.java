/** The panes and controls of the window. */
@NullMarked
package phaseatlas.gui.view;

import org.jspecify.annotations.NullMarked;
