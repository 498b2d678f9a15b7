package phaseatlas.equilibrium.section;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/** Holds the crossings of an envelope's isotherm against flashes. */
public final class EnvelopeAudit {
    private static final double BESIDE = 1e-5;

    private EnvelopeAudit() {}

    /** The number of phases must change at each crossing, and at none of so many pressures from 1 kPa to 100 MPa without one. */
    public static List<String> faults(Envelope envelope, int samples) {
        List<String> faults = new ArrayList<>(envelope.warnings());
        double pascal = envelope.feed().fluid().scale().orElseThrow().pascal();
        double[] crossings = envelope.crossings().stream()
                .mapToDouble(each -> each.feed().pressure())
                .toArray();
        for (double at : crossings) {
            long near = DoubleStream.of(crossings)
                    .filter(other -> Math.abs(other / at - 1) < 2 * BESIDE)
                    .count();
            if (near == 1 && phases(envelope, at * (1 - BESIDE)) == phases(envelope, at * (1 + BESIDE))) {
                faults.add("nothing changes at " + at * pascal + " Pa");
            }
        }
        double step = Math.pow(1e5, 1.0 / samples);
        for (int i = 0; i < samples; i++) {
            double low = 1e3 / pascal * Math.pow(step, i);
            if (DoubleStream.of(crossings).noneMatch(at -> at > low && at < low * step)
                    && phases(envelope, low) != phases(envelope, low * step)) {
                faults.add("a crossing is missing above " + low * pascal + " Pa");
            }
        }
        return faults;
    }

    private static int phases(Envelope envelope, double pressure) {
        return Flash.of(envelope.feed(), envelope.atTemperature().orElseThrow(), pressure)
                .phases()
                .size();
    }
}
