package phaseatlas.virial;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What a {@link Simulation} measured at each of its densities. */
public record SimulatedIsotherm(Simulation source, List<Point> points) {
    /**
     * One state.
     *
     * @param pairCorrelation g(r) in equal bins from r = 1; see {@link #radius}
     */
    public record Point(double density, Estimate compressibility, List<Estimate> pairCorrelation) {
        /** The middle of a bin. */
        public static double radius(int bin) {
            return 1 + (bin + 0.5) * Simulation.KEPT_WIDTH;
        }

        /** −2π∫g u r² dr, with g = 1 beyond the last bin. */
        public double cohesion(Yukawa potential) {
            double sum = potential.cohesionBeyond(1);
            for (int bin = 0; bin < pairCorrelation.size(); bin++) {
                double from = 1 + bin * Simulation.KEPT_WIDTH;
                sum += (pairCorrelation.get(bin).value() - 1)
                        * (potential.cohesionBeyond(from) - potential.cohesionBeyond(from + Simulation.KEPT_WIDTH));
            }
            return sum;
        }
    }

    /** Reads what {@link #toText} wrote. */
    static SimulatedIsotherm parse(String text) {
        TableText table = new TableText(text);
        double[] densities = table.numbers("density");
        List<Estimate> z = estimates(table, "Z");
        return new SimulatedIsotherm(
                new Simulation(
                        new Yukawa(table.number("z")),
                        table.has("T") ? table.number("T") : Double.POSITIVE_INFINITY,
                        Arrays.stream(densities).boxed().toList(),
                        (int) table.number("sweeps"),
                        (long) table.number("seed")),
                IntStream.range(0, densities.length)
                        .mapToObj(i -> new Point(densities[i], z.get(i), estimates(table, "g" + (i + 1))))
                        .toList());
    }

    public String toText() {
        boolean hard = Double.isInfinite(source.temperature());
        String z = Double.toString(source.potential().z());
        String command = "simulate " + (hard ? "--hard-spheres" : "--z " + z + " --t " + source.temperature())
                + " --densities "
                + source.densities().stream().map(String::valueOf).collect(Collectors.joining(","))
                + " --sweeps " + source.sweeps() + " --seed " + source.seed();
        StringBuilder text = new StringBuilder(TableText.head(
                "Z and g(r) by Monte Carlo. g1, g2, ... belong to the densities, in bins of " + Simulation.KEPT_WIDTH
                        + " from r = 1.",
                command));
        text.append("z = " + z + (hard ? "" : "\nT = " + source.temperature()) + "\nsweeps = " + source.sweeps()
                + "\nseed = " + source.seed() + "\n");
        text.append(TableText.line(
                "density", 12, points.stream().mapToDouble(Point::density).toArray()));
        text.append(lines("Z", 6, points.stream().map(Point::compressibility).toList()));
        for (int i = 0; i < points.size(); i++) {
            text.append(lines("g" + (i + 1), 4, points.get(i).pairCorrelation()));
        }
        return text.toString();
    }

    private static String lines(String name, int digits, List<Estimate> estimates) {
        return TableText.line(
                        name,
                        digits,
                        estimates.stream().mapToDouble(Estimate::value).toArray())
                + TableText.line(
                        name + ".error",
                        2,
                        estimates.stream().mapToDouble(Estimate::error).toArray());
    }

    private static List<Estimate> estimates(TableText table, String name) {
        double[] values = table.numbers(name);
        double[] errors = table.numbers(name + ".error");
        return IntStream.range(0, values.length)
                .mapToObj(i -> new Estimate(values[i], errors[i]))
                .toList();
    }
}
