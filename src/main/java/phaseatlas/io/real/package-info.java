/** Real substances and measurements: the table of constants, measured data, and fits to them. */
@NullMarked
package phaseatlas.io.real;

import org.jspecify.annotations.NullMarked;
