/** The subcommands. They need no display and never start JavaFX. */
@NullMarked
package phaseatlas.cli;

import org.jspecify.annotations.NullMarked;
