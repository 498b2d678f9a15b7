/** Results as plot descriptions, and the one painter that draws them for the screen, PNG, SVG and PDF. */
@NullMarked
package phaseatlas.figure;

import org.jspecify.annotations.NullMarked;
