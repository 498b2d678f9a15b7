/** The cells of an .xlsx workbook, as a spreadsheet shows them. */
@NullMarked
package phaseatlas.io.workbook;

import org.jspecify.annotations.NullMarked;
