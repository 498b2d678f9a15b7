/** Phase equilibria of binaries in ThermoML, the IUPAC's XML for thermodynamic data. */
@NullMarked
package phaseatlas.io.thermoml;

import org.jspecify.annotations.NullMarked;
