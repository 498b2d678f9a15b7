/** Work that is done off the FX thread. */
@NullMarked
package phaseatlas.gui.service;

import org.jspecify.annotations.NullMarked;
