/** What the user can do to the model. */
@NullMarked
package phaseatlas.gui.controller;

import org.jspecify.annotations.NullMarked;
