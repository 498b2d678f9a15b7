/** The explorer's tab: sliders, maps, the p–T diagram, the section and the type. */
@NullMarked
package phaseatlas.gui.view.explorer;

import org.jspecify.annotations.NullMarked;
