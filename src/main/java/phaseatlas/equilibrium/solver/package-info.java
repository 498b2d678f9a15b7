/**
 * The solvers behind diagrams, sections and the map. Internal: its types are public only so that those packages can
 * share them, and they may change in any release.
 */
@NullMarked
package phaseatlas.equilibrium.solver;

import org.jspecify.annotations.NullMarked;
