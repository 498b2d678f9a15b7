package phaseatlas.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import phaseatlas.equilibrium.section.Region;
import phaseatlas.equilibrium.section.Section;
import phaseatlas.equilibrium.section.TieLine;
import phaseatlas.fluid.Mixture;
import phaseatlas.fluid.Scale;

/** Measurements that a model gives, with seeded noise. */
public final class MadeUpData {
    private MadeUpData() {}

    /** So many tie lines of one kind, spread over an isotherm, with noise as a multiple of the usual errors. */
    public static List<Measurement> isotherm(
            Mixture mixture, double kelvin, Region.Kind kind, int count, double noise) {
        Scale scale = PairFit.scaleOf(mixture);
        List<TieLine> lines = Section.atTemperature(mixture, kelvin / scale.kelvin(), false).regions().stream()
                .filter(region -> region.kind() == kind)
                .flatMap(region -> region.tieLines().stream().skip(1))
                .filter(line -> line.second().x() - line.first().x() > 0.005 && line.pressure() * scale.pascal() < 5e7)
                .toList();
        Random random = new Random(Math.round(1000 * kelvin));
        List<Measurement> points = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            TieLine line = lines.get((2 * i + 1) * lines.size() / (2 * count));
            boolean denser = line.first().y() > line.second().y();
            double pascal = line.pressure() * scale.pascal() * (1 + 0.01 * noise * random.nextGaussian());
            double x = blur((denser ? line.first() : line.second()).x(), noise * random.nextGaussian());
            double y = blur((denser ? line.second() : line.first()).x(), noise * random.nextGaussian());
            points.add(
                    kind == Region.Kind.LV
                            ? Measurement.vapourLiquid(kelvin, pascal, x, y)
                            : Measurement.liquidLiquid(kelvin, pascal, x, y));
        }
        return points;
    }

    private static double blur(double x, double units) {
        return x + 0.02 * units * x * (1 - x);
    }
}
