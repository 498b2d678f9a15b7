package phaseatlas.equilibrium.section;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import phaseatlas.equilibrium.section.Oracle.Fluid;
import phaseatlas.fluid.Distribution;
import phaseatlas.fluid.Mixture;

/** Lists what the {@link Oracle} finds wrong with a section or an isopleth. */
final class Audit {
    /** In kT. The oracle's plain densities lose a few digits next to close packing. */
    private static final double EQUAL = 1e-6;

    /** A mole fraction nearer than this to 0 or 1 has too few digits left to give both potentials. */
    private static final double TRACE = 1e-8;

    /** Below this pressure a vapour's density has too few digits, if it has not underflowed. */
    private static final double LEAST_PRESSURE = 1e-250;

    /** The spacing of the oracle's grid in x, and the error of a polyline. */
    private static final double GRID = 0.012;

    private final Mixture mixture;
    private final List<String> faults = new ArrayList<>();

    Audit(Mixture mixture) {
        this.mixture = mixture;
    }

    List<String> faults() {
        return faults;
    }

    /** Checks that every tie line is an equilibrium, and that every n-th is globally stable. */
    Audit tieLines(List<Region> regions, int stride) {
        for (Region region : regions) {
            List<TieLine> lines = region.tieLines();
            for (int i = 0; i < lines.size(); i++) {
                tieLine(lines.get(i), i % stride == stride / 2);
            }
        }
        return this;
    }

    private void tieLine(TieLine line, boolean searching) {
        double sum = line.first().x()
                + line.first().y()
                + line.second().x()
                + line.second().y();
        if (!Double.isFinite(sum + line.temperature() + line.pressure() + line.tilt())
                || line.second().temperature() != line.temperature()
                || line.second().pressure() != line.pressure()) {
            faults.add("not finite, or unequal in T or p: " + line);
        }
        if (line.pressure() < LEAST_PRESSURE || beyondQuadrature(line)) {
            return;
        }
        Oracle oracle = new Oracle(mixture, line.temperature());
        Fluid first = oracle.fluid(line.first(), 0);
        Fluid second = oracle.fluid(line.second(), line.tilt());
        double scale = 1;
        for (Fluid fluid : List.of(first, second)) {
            scale = Math.max(scale, oracle.pressureScale(fluid) / line.temperature() / 1000);
            if (!(Math.abs(oracle.pressure(fluid) - line.pressure()) < EQUAL * oracle.pressureScale(fluid))) {
                faults.add("pressure " + oracle.pressure(fluid) + " in " + line);
            }
        }
        boolean solvent = Math.max(first.x(), second.x()) < 1 - TRACE;
        boolean members = Math.min(first.x(), second.x()) > 1e-24;
        if (solvent && !(Math.abs(oracle.solventPotential(first) - oracle.solventPotential(second)) < EQUAL * scale)) {
            faults.add("unequal potentials of 1 in " + line);
        }
        Distribution masses = mixture.distribution();
        for (int side = -1; members && side <= 1; side += 2) {
            double mass = masses.mean() + side * Math.sqrt(masses.variance());
            double difference = oracle.memberPotential(first, mass) - oracle.memberPotential(second, mass);
            if (!(Math.abs(difference) < EQUAL * scale)) {
                faults.add("potentials of 2 differ by " + difference + " in " + line);
            }
        }
        if (searching && solvent && members) {
            double distance = oracle.leastDistance(first, line.pressure());
            if (!(distance > -10 * EQUAL * scale)) {
                faults.add("a phase lies " + distance + " below " + line);
            }
        }
    }

    /** The solver's 32 masses stand for the distribution only while the shadow stays well inside them. */
    private boolean beyondQuadrature(TieLine line) {
        Distribution masses = mixture.distribution();
        double tilt = Math.abs(line.tilt());
        return tilt * Math.sqrt(masses.variance()) > 5 && tilt * (masses.heaviest() - masses.lightest()) > 40;
    }

    /** Checks at some levels that no demixing is missed and none is invented. */
    Audit coverage(Section section, Random random, int levels) {
        List<TieLine> all = section.regions().stream()
                .flatMap(region -> region.tieLines().stream())
                .toList();
        for (int i = 0; i < levels; i++) {
            double hottest =
                    Math.max(1, (1 + mixture.zeta()) / (1 - mixture.zeta()) * (1 + mixture.xi()) / (1 - mixture.xi()));
            double anywhere = section.isobar()
                    ? 0.06 * Math.pow(25 * hottest, random.nextDouble())
                    : 0.01 * Math.pow(3e4, random.nextDouble());
            double level = all.isEmpty() || i % 2 == 0
                    ? anywhere
                    : section.level(all.get(random.nextInt(all.size())).first()) * (1.001 + 0.02 * random.nextDouble());
            double temperature = section.isobar() ? level : section.value();
            double pressure = section.isobar() ? section.value() : level;
            if (pressure > LEAST_PRESSURE && (section.isobar() || pressure < 500)) {
                Oracle oracle = new Oracle(mixture, temperature);
                if (mixture.polydisperse()) {
                    cloud(section, oracle, level, pressure, random.nextDouble());
                } else {
                    hull(section, oracle, level, pressure);
                }
            }
        }
        return this;
    }

    private void hull(Section section, Oracle oracle, double level, double pressure) {
        List<TieLine> lines = near(section, level);
        for (double[] gap : oracle.hullGaps(pressure, 1e-7)) {
            if (lines.stream()
                    .noneMatch(line -> Math.abs(line.first().x() - gap[0]) < 2 * GRID
                            && Math.abs(line.second().x() - gap[1]) < 2 * GRID)) {
                faults.add("no tie line from " + gap[0] + " to " + gap[1] + " at " + level);
            }
        }
    }

    /** The tie lines at a level and right beside it, since a polyline's level is only good to 0.1 %. */
    private static List<TieLine> near(Section section, double level) {
        List<TieLine> lines = new ArrayList<>();
        for (int i = -10; i <= 10; i++) {
            double beside = level * (1 + 1e-4 * i);
            section.regions().forEach(region -> lines.addAll(section.tieLinesAt(region, beside)));
        }
        return lines;
    }

    /** A point is unstable if an odd number of cloud points lie between it and the pure solvent. */
    private void cloud(Section section, Oracle oracle, double level, double pressure, double x) {
        if (near(section, level).stream().anyMatch(line -> Math.abs(line.first().x() - x) < GRID)) {
            return;
        }
        long crossings = section.regions().stream()
                .flatMap(region -> section.tieLinesAt(region, level).stream())
                .filter(line -> line.first().x() < x)
                .count();
        double distance = oracle.leastDistance(oracle.stable(x, pressure), pressure);
        if (crossings % 2 == 0 && distance < -1e-4) {
            faults.add("x = " + x + " at " + level + " is unstable by " + distance);
        }
    }
}
