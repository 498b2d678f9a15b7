package phaseatlas.fluid.models;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import phaseatlas.fluid.EquationOfState;
import phaseatlas.numerics.Recent;

/**
 * The ζ and ξ at which a model gives component 2 a critical point. By corresponding states T_c ∝ a/b and p_c ∝ a/b²,
 * which fails once the attraction depends on T itself, or the components differ in more than a and b.
 */
public record Placement(double zeta, double xi) {
    /** In ln T and ln p: a little above what the critical points themselves are solved to. */
    private static final double TOLERANCE = 1e-10;

    private static final double DIFFERENCE = 1e-6;
    private static final int MAX_ITERATIONS = 30;
    private static final double MAX_STEP = 1;

    /** The least part of the way from equal components that is tried in one stride. */
    private static final double LEAST_STRIDE = 0.01;

    /** Captions ask at every frame whether a pair still lies in its own place. */
    private static final Recent<Key, Optional<Placement>> RECENT = new Recent<>(64);

    private record Key(EquationOfState model, double temperature, double pressure) {}

    /** For the critical T and p of component 2 over those of component 1. */
    public static Placement corresponding(double temperature, double pressure) {
        return new Placement(contrast(pressure), contrast(temperature / pressure));
    }

    /** The same in any model, if it can give component 2 that point. */
    public static Optional<Placement> of(EquationOfState model, double temperature, double pressure) {
        return RECENT.get(new Key(model, temperature, pressure), Placement::solve);
    }

    /** ζ or ξ from the ratio of the second component's value to the first's. */
    public static double contrast(double ratio) {
        return (ratio - 1) / (ratio + 1);
    }

    /** That ratio from ζ or ξ. */
    public static double ratio(double contrast) {
        return (1 + contrast) / (1 - contrast);
    }

    /** Whether a model gives component 2 this reduced critical point here. */
    public boolean gives(EquationOfState model, double temperature, double pressure) {
        double[] miss = miss(model, Math.log(temperature), Math.log(pressure));
        return Math.abs(miss[0]) + Math.abs(miss[1]) < TOLERANCE;
    }

    /** Goes there from equal components, in shorter strides where Newton's method fails. */
    private static Optional<Placement> solve(Key key) {
        Placement usual = corresponding(key.temperature, key.pressure);
        if (usual.gives(key.model, key.temperature, key.pressure)) {
            return Optional.of(usual);
        }
        Placement reached = new Placement(0, 0);
        double part = 0;
        for (double stride = 1; part < 1 && stride > LEAST_STRIDE; ) {
            double next = Math.min(1, part + stride);
            Placement found =
                    reached.correct(key.model, next * Math.log(key.temperature), next * Math.log(key.pressure));
            stride *= found == null ? 0.5 : 1;
            reached = found == null ? reached : found;
            part = found == null ? part : next;
        }
        return part == 1 ? Optional.of(reached) : Optional.empty();
    }

    private @Nullable Placement correct(EquationOfState model, double logT, double logP) {
        Placement here = this;
        for (int i = 0; i < MAX_ITERATIONS && Math.abs(here.zeta) < 1 && Math.abs(here.xi) < 1; i++) {
            double[] miss = here.miss(model, logT, logP);
            if (Math.abs(miss[0]) + Math.abs(miss[1]) < TOLERANCE) {
                return here;
            }
            double[] stronger = here.scaled(DIFFERENCE, 0).miss(model, logT + miss[0], logP + miss[1]);
            double[] larger = here.scaled(0, DIFFERENCE).miss(model, logT + miss[0], logP + miss[1]);
            double unit = DIFFERENCE / (stronger[0] * larger[1] - stronger[1] * larger[0]);
            double attraction = unit * (larger[0] * miss[1] - larger[1] * miss[0]);
            double size = unit * (stronger[1] * miss[0] - stronger[0] * miss[1]);
            double damping = Math.min(1, MAX_STEP / Math.hypot(attraction, size));
            here = here.scaled(damping * attraction, damping * size);
        }
        return null;
    }

    /** With d₂₂ and b₂ changed by these logarithms. */
    private Placement scaled(double attraction, double size) {
        return new Placement(contrast(ratio(zeta) * Math.exp(attraction)), contrast(ratio(xi) * Math.exp(size)));
    }

    private double[] miss(EquationOfState model, double logT, double logP) {
        return model.secondCriticalPoint(zeta, xi)
                .map(point -> new double[] {Math.log(point.temperature()) - logT, Math.log(point.pressure()) - logP})
                .orElse(new double[] {Double.NaN, Double.NaN});
    }
}
