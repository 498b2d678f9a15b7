package phaseatlas.surface;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.awt.image.BufferedImage;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntConsumer;
import phaseatlas.equilibrium.Diagram;
import phaseatlas.figure.Panel;
import phaseatlas.figure.Plots;
import phaseatlas.figure.View;
import phaseatlas.figure.space.SpacePlot;
import phaseatlas.fluid.Mixture;
import phaseatlas.fluid.Models;
import phaseatlas.io.options.MixtureOptions;
import phaseatlas.plot.Camera;
import phaseatlas.plot.Look;
import phaseatlas.plot.Painter;
import phaseatlas.plot.Plot;
import phaseatlas.plot.Theme;

/**
 * Times the p–T–x view: its complete surfaces, and the frames of one full turn at 800×600, painted as the window paints
 * them. Beside the clock it reads the processor time of all Java threads, which other work on the machine does not add to.
 */
public final class SpaceBenchmark {
    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();
    private static final int WIDTH = 800;
    private static final int HEIGHT = 600;
    private static final int FRAMES = 60;
    private static final int BUILDS = 3;

    private SpaceBenchmark() {}

    /** Any arguments choose cases by the ends of their names, such as IV or pcsaft. */
    public static void main(String[] arguments) {
        Map<String, Mixture> cases = new LinkedHashMap<>();
        cases.put("type I", Mixture.of(Models.VDW, 0.3, -0.05));
        cases.put("type III", Mixture.of(Models.VDW, 0.6, 0.2));
        cases.put("type IV", Mixture.of(Models.VDW, 0.58, 0.04));
        cases.put("type VII", Mixture.of(Models.named("quartic"), 0.421, -0.004));
        cases.put("bmcsl", Mixture.of(Models.named("bmcsl"), 0.4, 0.05).withXi(0.2));
        for (String model : List.of("pr", "pcsaft")) {
            cases.put(
                    "CO2 + n-decane, " + model,
                    MixtureOptions.read(MixtureOptions.VOCABULARY.read(JsonNodeFactory.instance
                            .objectNode()
                            .put("model", model)
                            .put("substances", "CO2,n-decane")
                            .put("kij", 0.11))));
        }
        if (arguments.length > 0) {
            cases.keySet().removeIf(name -> Arrays.stream(arguments).noneMatch(name::endsWith));
        }
        System.out.println(
                "case: surfaces in ms (processor, clock); frame in ms (processor median, slowest, clock median)");
        // The first pass warms up.
        for (int pass = 0; pass < 2; pass++) {
            for (Map.Entry<String, Mixture> each : cases.entrySet()) {
                String figures = time(each.getValue(), pass == 0 ? 1 : BUILDS);
                System.out.println((pass == 0 ? "cold " : "warm ") + each.getKey() + ": " + figures);
            }
        }
    }

    private static String time(Mixture mixture, int builds) {
        View view = View.DEFAULT.withSection(View.DEFAULT.section());
        Extent extent = SpacePlot.extent(SpacePlot.lines(Diagram.of(mixture), Map.of(), view));
        double[][] surfaces = sorted(
                builds, build -> Surfaces.of(Diagram.of(mixture), extent, draft -> SpacePlot.surfaces(draft, false)));
        Plot plot = Plots.of(mixture, view, Panel.PTX);
        BufferedImage image = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_INT_ARGB_PRE);
        Painter painter = Painter.on(image, 1, new Look(Theme.LIGHT, Look.SCREEN_EM, true));
        double[][] frames = sorted(
                FRAMES,
                frame -> painter.paint(
                        plot.seenFrom(new Camera(360.0 * frame / FRAMES, 20)), WIDTH, HEIGHT, 0, List.of()));
        return String.format(
                Locale.ROOT,
                "%.0f, %.0f; %.1f, %.1f, %.1f",
                surfaces[0][builds / 2],
                surfaces[1][builds / 2],
                frames[0][FRAMES / 2],
                frames[0][FRAMES - 1],
                frames[1][FRAMES / 2]);
    }

    /** The processor times of some runs and their times by the clock, each sorted, in milliseconds. */
    private static double[][] sorted(int runs, IntConsumer work) {
        double[][] times = new double[2][runs];
        for (int run = 0; run < runs; run++) {
            long processor = processorTime();
            long clock = System.nanoTime();
            work.accept(run);
            times[1][run] = (System.nanoTime() - clock) / 1e6;
            times[0][run] = (processorTime() - processor) / 1e6;
        }
        Arrays.stream(times).forEach(Arrays::sort);
        return times;
    }

    private static long processorTime() {
        return Arrays.stream(THREADS.getAllThreadIds())
                .map(id -> Math.max(0, THREADS.getThreadCpuTime(id)))
                .sum();
    }
}
