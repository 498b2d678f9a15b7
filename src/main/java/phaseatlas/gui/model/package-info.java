/** What the window shows, as observable immutable values. */
@NullMarked
package phaseatlas.gui.model;

import org.jspecify.annotations.NullMarked;
