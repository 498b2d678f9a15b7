package phaseatlas.virial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.LongStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MayerSamplerTest {
    private static final Yukawa POTENTIAL = new Yukawa(4);

    /** With f = 1 for every pair, the sum counts the biconnected graphs on n labelled points. */
    @ParameterizedTest
    @CsvSource({"2, 1", "3, 1", "4, 10", "5, 238", "6, 11368", "7, 1014888", "8, 166537616"})
    void theRecursionCountsBiconnectedGraphs(int particles, double graphs) {
        double[][][] boltzmann = new double[particles][particles][];
        Arrays.stream(boltzmann).forEach(row -> Arrays.fill(row, new double[] {2}));
        assertThat(new ClusterSum(particles, 1).of(boltzmann)).containsExactly(graphs);
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 5, 6, 7})
    void reproducesHardSpheres(int order) {
        Estimate found =
                new MayerSampler(POTENTIAL, order, 30_000, 1).run(1, done -> {}).at(0);
        assertThat(found.value()).isCloseTo(HardSpheres.exact(order), within(3 * found.error()));
    }

    /** B₃ is known at every temperature, so each run's miss can be measured in its own stated error. */
    @Test
    void repeatedSeedsShowThatTheErrorsAreHonest() {
        List<SampledCoefficient> runs = LongStream.range(0, 40)
                .mapToObj(seed -> new MayerSampler(POTENTIAL, 3, 10_000, seed).run(1, done -> {}))
                .toList();
        for (double beta : new double[] {0, 0.5, 1.4}) {
            double exact = Quadrature.third(POTENTIAL, beta);
            double[] misses = runs.stream()
                    .mapToDouble(
                            run -> (run.at(beta).value() - exact) / run.at(beta).error())
                    .toArray();
            // Three standard deviations of the mean and of the spread of 40 normal numbers.
            assertThat(StatUtils.mean(misses)).isCloseTo(0, within(0.47));
            assertThat(Math.sqrt(StatUtils.variance(misses))).isCloseTo(1, within(0.34));
        }
    }

    @Test
    void theNumberOfThreadsChangesNothing() {
        MayerSampler sampler = new MayerSampler(POTENTIAL, 2, 400_000, 7);
        assertThat(sampler.run(2, done -> {}).toText())
                .isEqualTo(sampler.run(1, done -> {}).toText());
    }

    @Test
    void interruptingTheCallerCancelsARun() {
        Thread caller = Thread.currentThread();
        assertThatThrownBy(() -> new MayerSampler(POTENTIAL, 4, 10_000_000, 1).run(1, done -> caller.interrupt()))
                .isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
    }
}
