/** The manual and its glossary, from the same files as the folder docs. */
@NullMarked
package phaseatlas.io.manual;

import org.jspecify.annotations.NullMarked;
