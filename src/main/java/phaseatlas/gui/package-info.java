/** The window. */
@NullMarked
package phaseatlas.gui;

import org.jspecify.annotations.NullMarked;
