package phaseatlas.io.options;

import phaseatlas.fluid.Mixture;
import phaseatlas.fluid.Substance;
import phaseatlas.fluid.models.Placement;
import phaseatlas.io.PairRecord;

/**
 * Reads a mixture that release 1 or 2 saved. Those placed every real pair by corresponding states, which misses the
 * critical point of component 2 where the attraction depends on T. Their λ stands for a k_ij at that old ζ.
 */
public final class MixtureMigration {
    private MixtureMigration() {}

    /** A pair that was not moved lies at its right place, with the k_ij that it had. Any other mixture is as saved. */
    public static Mixture read(Options options) {
        Mixture saved = MixtureOptions.readSaved(options);
        if (options.isAuto(MixtureOptions.KD)
                && PairRecord.of(saved).filter(PairRecord::isRehners).isPresent()) {
            // Those releases had no such records.
            return MixtureOptions.readSaved(options.with(MixtureOptions.KD, 0));
        }
        if (saved.substances().isEmpty()
                || saved.model().describesMolecules()
                || options.has(PairOptions.MOVED_TO)
                || !options.has(MixtureOptions.LAMBDA)) {
            return saved;
        }
        Substance first = saved.substances().get(0);
        Substance second = saved.substances().get(1);
        double oldZeta = Placement.corresponding(second.tc() / first.tc(), second.pc() / first.pc())
                .zeta();
        return oldZeta == saved.zeta()
                ? saved
                : saved.withKd(saved.withZeta(oldZeta).kd());
    }
}
