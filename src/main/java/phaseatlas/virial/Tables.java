package phaseatlas.virial;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The sampled coefficients at hand, by potential and order. Immutable. */
public final class Tables {
    /** The first order that needs sampling. */
    public static final int FIRST_ORDER = 4;

    /** B₄ to B₆ for z = 1.8, and B₄ to B₈ for z = 4. */
    public static final Tables SHIPPED = new Tables(
            Stream.concat(shipped("1.8", 6), shipped("4.0", 8)).collect(Collectors.toMap(Key::of, table -> table)));

    private final Map<Key, SampledCoefficient> byKey;

    private record Key(Yukawa potential, int order) {
        static Key of(SampledCoefficient table) {
            return new Key(table.source().potential(), table.source().order());
        }
    }

    private Tables(Map<Key, SampledCoefficient> byKey) {
        this.byKey = byKey;
    }

    /** These tables, with that one in place of any of its potential and order. */
    public Tables with(SampledCoefficient table) {
        Map<Key, SampledCoefficient> more = new HashMap<>(byKey);
        more.put(Key.of(table), table);
        return new Tables(more);
    }

    /** As {@link #with}, unless there is already a table from more samples. */
    public Tables withIfLonger(SampledCoefficient table) {
        return improvedBy(table.source()) ? with(table) : this;
    }

    /** Whether that run has more samples than any table of its coefficient. */
    public boolean improvedBy(MayerSampler run) {
        return find(run.potential(), run.order())
                .map(old -> run.samples() > old.source().samples())
                .orElse(true);
    }

    private Optional<SampledCoefficient> find(Yukawa potential, int order) {
        return Optional.ofNullable(byKey.get(new Key(potential, order)));
    }

    /** The tables from B₄ up to the first gap. */
    public List<SampledCoefficient> of(Yukawa potential) {
        return IntStream.rangeClosed(FIRST_ORDER, MayerSampler.MAX_ORDER)
                .mapToObj(order -> find(potential, order))
                .takeWhile(Optional::isPresent)
                .map(Optional::orElseThrow)
                .toList();
    }

    private static Stream<SampledCoefficient> shipped(String z, int highest) {
        return IntStream.rangeClosed(FIRST_ORDER, highest)
                .mapToObj(order -> SampledCoefficient.parse(TableText.resource("z" + z + "-b" + order + ".txt")));
    }
}
