package phaseatlas.equilibrium.section;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import phaseatlas.thermo.Densities;
import phaseatlas.thermo.Phase;
import phaseatlas.thermo.ReducedFeed;

/**
 * Audits a flash with none of the solver's searches: both densities at many random compositions are held against the
 * tangent plane, and the best and the nearly pure ones are refined by successive substitution.
 */
public final class BruteForce {
    private static final double BELOW = -1e-7;
    private static final int REFINED = 8;
    private static final int SUBSTITUTIONS = 40;

    private final ReducedFeed reduced;
    private final Densities densities;
    private final double logT;
    private final double logP;
    private final double[] plane;

    private BruteForce(Flash flash) {
        reduced = ReducedFeed.whole(flash.feed());
        densities = new Densities(reduced);
        logT = Math.log(flash.temperature());
        logP = Math.log(flash.pressure());
        plane = logFugacities(flash.phases().get(0));
    }

    /** What is wrong with a flash, after so many random compositions. */
    public static List<String> faults(Flash flash, int samples) {
        if (flash.phases().isEmpty()) {
            return flash.warnings();
        }
        List<String> faults = new ArrayList<>();
        BruteForce search = new BruteForce(flash);
        for (int i = 0; i < search.plane.length; i++) {
            double total = 0;
            for (Flash.Part part : flash.phases()) {
                total += part.fraction() * part.z().get(i);
                if (!(Math.abs(logFugacities(part)[i] - search.plane[i]) < 1e-7)) {
                    faults.add("unequal fugacities of component " + (i + 1));
                }
            }
            if (!(Math.abs(total / flash.feed().z().get(i) - 1) < 1e-9)) {
                faults.add("component " + (i + 1) + " does not add up");
            }
        }
        double least = search.leastDistance(samples);
        if (least < BELOW) {
            faults.add("a phase lies " + -least + " below the plane of "
                    + flash.phases().size());
        }
        return faults;
    }

    private static double[] logFugacities(Flash.Part part) {
        return IntStream.range(0, part.z().size())
                .mapToDouble(i -> Math.log(part.z().get(i))
                        + part.properties().logFugacityCoefficients().get(i))
                .toArray();
    }

    private double leastDistance(int samples) {
        record Start(List<Double> logAmounts, boolean dense, double distance) {}
        Random random = new Random(1);
        List<Start> starts = new ArrayList<>();
        for (int sample = 0; sample < samples; sample++) {
            double spread = 1 << (sample / 2 % 4);
            int major = sample / 2;
            double[] logs = IntStream.range(0, plane.length)
                    .mapToDouble(
                            i -> major < plane.length ? (i == major ? 0 : -12) : spread * Math.log(random.nextDouble()))
                    .toArray();
            boolean dense = sample % 2 == 0;
            double distance = major < plane.length ? Double.NEGATIVE_INFINITY : substitute(logs.clone(), dense);
            starts.add(new Start(DoubleStream.of(logs).boxed().toList(), dense, distance));
        }
        starts.sort(Comparator.comparingDouble(Start::distance));
        double least = 0;
        for (Start start : starts.subList(0, 2 * plane.length + REFINED)) {
            double[] logs = start.logAmounts.stream().mapToDouble(log -> log).toArray();
            for (int i = 0; i < SUBSTITUTIONS; i++) {
                least = Math.min(least, substitute(logs, start.dense));
            }
        }
        return least;
    }

    /** Returns the Gibbs energy above the plane, and replaces the amounts by those that the plane asks for. */
    private double substitute(double[] logAmounts, boolean dense) {
        double[] composition = new double[plane.length];
        reduced.compose(logAmounts, composition);
        Densities.Place place = new Densities.Place(logT, logP, composition);
        double logitEta = dense ? densities.densest(place) : densities.lightest(place);
        logitEta = Double.isNaN(logitEta) ? densities.stable(place) : logitEta;
        if (Double.isNaN(logitEta) || !densities.phase(place, logitEta).inRange()) {
            return Double.POSITIVE_INFINITY;
        }
        Phase phase = densities.phase(place, logitEta);
        // μ/kT is ln(ρ/ρ_unit) in an ideal gas, so this turns it into ln(f/p).
        double ideal = logP - Math.log(phase.idealPressure() * phase.meanSize * (1 + Math.exp(-logitEta)));
        double distance = 0;
        for (int i = 0; i < plane.length; i++) {
            double excess = reduced.chemicalPotential(i, phase.potentials()) - ideal - plane[i];
            distance += phase.fraction(i) * excess;
            logAmounts[i] = phase.logFraction(i) - excess;
        }
        return distance;
    }
}
