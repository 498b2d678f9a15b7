/** Plots of sections and isopleths. */
@NullMarked
package phaseatlas.figure.section;

import org.jspecify.annotations.NullMarked;
