/** Files and text: case lists, workspaces, and results as JSON, CSV or prose. */
@NullMarked
package phaseatlas.io;

import org.jspecify.annotations.NullMarked;
