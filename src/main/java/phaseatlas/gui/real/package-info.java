/** The side panel for real substances and measured data. */
@NullMarked
package phaseatlas.gui.real;

import org.jspecify.annotations.NullMarked;
