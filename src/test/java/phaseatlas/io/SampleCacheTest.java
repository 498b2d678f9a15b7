package phaseatlas.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import phaseatlas.virial.Estimate;
import phaseatlas.virial.MayerSampler;
import phaseatlas.virial.Yukawa;

class SampleCacheTest {
    @Test
    void aRunIsMadeOnceAndADamagedOneIsPassedOver(@TempDir Path folder) throws IOException {
        List<String> remarks = new ArrayList<>();
        SampleCache cache = new SampleCache(folder.resolve("cache"), remarks::add);
        List<MayerSampler> runs = List.of(new MayerSampler(new Yukawa(3), 4, 10_000, 1));
        List<Estimate> results = new ArrayList<>();
        List<Double> progress = new ArrayList<>();
        cache.run(runs, 1, progress::add, table -> results.add(table.at(1)));
        assertThat(progress).isSorted().isNotEmpty();

        progress.clear();
        cache.run(runs, 1, progress::add, table -> results.add(table.at(1)));
        assertThat(progress).isEmpty();
        assertThat(results)
                .hasSize(2)
                .containsOnly(cache.tables().of(new Yukawa(3)).get(0).at(1));

        Files.writeString(cache.folder().resolve("z3.0-b4-10000-1.txt"), "version = 1\nz = 3");
        assertThat(cache.tables().of(new Yukawa(3))).isEmpty();
        assertThat(remarks).singleElement().asString().contains("passed over");
    }
}
