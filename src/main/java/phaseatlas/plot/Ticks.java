package phaseatlas.plot;

import java.util.ArrayList;
import java.util.List;

/** Round values along an axis. */
final class Ticks {
    private static final int FEW = 3;

    private Ticks() {}

    /** A minor tick has an empty label. */
    record Tick(double fraction, String label) {}

    /** The ticks of an axis that is {@code length} text sizes long, with labels far enough apart not to touch. */
    static List<Tick> of(Axis axis, double length, boolean horizontal) {
        double count = Math.max(2, Math.min(10, length / (horizontal ? 4.2 : 2.8)));
        List<Tick> ticks = about(axis, count);
        while (horizontal && count > 1 && crowded(ticks, length)) {
            count /= 1.5;
            ticks = about(axis, count);
        }
        return ticks;
    }

    private static List<Tick> about(Axis axis, double count) {
        return axis.log() && axis.to() >= 10 * axis.from() ? decades(axis, count) : linear(axis, count);
    }

    private static boolean crowded(List<Tick> ticks, double length) {
        double free = Double.NEGATIVE_INFINITY;
        for (Tick tick : ticks) {
            if (!tick.label().isEmpty()) {
                double half = Lettering.of(tick.label()).width() / 2 + 0.4;
                if (tick.fraction() * length - half < free) {
                    return true;
                }
                free = tick.fraction() * length + half;
            }
        }
        return false;
    }

    private static List<Tick> linear(Axis axis, double count) {
        double from = axis.unit().show(axis.start());
        double to = axis.unit().show(axis.end());
        double step = Numerals.roundStep((to - from) / count);
        List<Tick> ticks = new ArrayList<>();
        double first = Math.ceil(from / step - 1e-6);
        for (int i = 0; i <= count + 1; i++) {
            double value = (first + i) * step;
            add(ticks, axis, value, Numerals.resolved(value, step));
        }
        // Few labels are too far apart to read a value between them.
        int parts = (to - from) / step >= FEW ? 0 : Numerals.roundStep(step / 5) > 1.1 * step / 5 ? 4 : 5;
        for (int i = 1; i < parts * (FEW + 2); i++) {
            if (i % parts != 0) {
                add(ticks, axis, (first - 1 + (double) i / parts) * step, "");
            }
        }
        return ticks;
    }

    private static List<Tick> decades(Axis axis, double count) {
        double low = Math.log10(axis.unit().show(axis.from()));
        double high = Math.log10(axis.unit().show(axis.to()));
        int stride = (int) Math.ceil((high - low) / count);
        boolean plain = low > -3.5 && high < 4.5;
        boolean roomy = 3 * (high - low) <= count;
        List<Tick> ticks = new ArrayList<>();
        for (int power = (int) Math.floor(low); power <= high + 1e-6; power++) {
            double decade = Math.pow(10, power);
            String label = plain ? Numerals.significant(decade, 1) : "1e" + Numerals.significant(power, 3);
            add(ticks, axis, decade, power % stride == 0 ? label : "");
            for (int digit = 2; digit < 10 && stride == 1; digit++) {
                boolean named = roomy && (digit == 2 || digit == 5);
                add(ticks, axis, digit * decade, named ? Numerals.significant(digit * decade, 1) : "");
            }
        }
        return ticks;
    }

    private static void add(List<Tick> ticks, Axis axis, double shown, String number) {
        double fraction = axis.fraction(axis.unit().read(shown));
        if (fraction > -1e-6 && fraction < 1 + 1e-6) {
            int e = number.indexOf('e');
            String label = e < 0 ? number : number.substring(0, e) + "×10^{" + number.substring(e + 1) + "}";
            ticks.add(new Tick(fraction, label.startsWith("1×") ? label.substring(2) : label));
        }
    }
}
