/** The entry point, which chooses between the window and a subcommand. */
@NullMarked
package phaseatlas;

import org.jspecify.annotations.NullMarked;
