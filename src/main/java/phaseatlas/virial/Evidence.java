package phaseatlas.virial;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The simulation data that the equations are judged against. */
public final class Evidence {
    /** Those of the paper, at which both its full and its short-range fluid are simulated. */
    public static final List<Double> TEMPERATURES = List.of(1.0, 1.5, 2.0);

    public static final SimulatedIsotherm HARD_SPHERES =
            SimulatedIsotherm.parse(TableText.resource("hard-spheres.txt"));

    /** Where {@link #coexistence} comes from, and how far to trust it. */
    public static final String COEXISTENCE_SOURCE = "Gibbs-ensemble simulation at z = 1.8 by Shukla, J. Chem. Phys."
            + " 112, 10358 (2000), Table IV, as transcribed in github.com/prttt26/fmsa_mixture. Not checked against"
            + " the paper; the densities are good to about 3 %.";

    private static final List<SimulatedIsotherm> ISOTHERMS = Stream.of("1.8", "4.0")
            .flatMap(z -> TEMPERATURES.stream().map(t -> "z" + z + "-t" + t + ".txt"))
            .map(name -> SimulatedIsotherm.parse(TableText.resource(name)))
            .toList();

    /** Published densities of two coexisting phases. */
    public record Densities(double temperature, double vapour, double liquid) {}

    private Evidence() {}

    public static Optional<SimulatedIsotherm> isotherm(Yukawa potential, double temperature) {
        return nearest(potential, temperature).filter(found -> found.source().temperature() == temperature);
    }

    /** The simulated isotherm of that potential that is closest in temperature. */
    public static Optional<SimulatedIsotherm> nearest(Yukawa potential, double temperature) {
        return ISOTHERMS.stream()
                .filter(isotherm -> isotherm.source().potential().equals(potential))
                .min(Comparator.comparingDouble(
                        isotherm -> Math.abs(isotherm.source().temperature() - temperature)));
    }

    /** Nothing unless z = 1.8. */
    public static List<Densities> coexistence(Yukawa potential) {
        TableText table = new TableText(TableText.resource("coexistence.txt"));
        double[] temperatures = table.numbers("T");
        double[] vapour = table.numbers("vapour");
        double[] liquid = table.numbers("liquid");
        return IntStream.range(0, table.number("z") == potential.z() ? temperatures.length : 0)
                .mapToObj(i -> new Densities(temperatures[i], vapour[i], liquid[i]))
                .toList();
    }
}
