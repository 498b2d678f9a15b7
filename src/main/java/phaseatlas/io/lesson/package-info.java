/** Examples and guided lessons. They are data files that hold parameters and words, never results. */
@NullMarked
package phaseatlas.io.lesson;

import org.jspecify.annotations.NullMarked;
