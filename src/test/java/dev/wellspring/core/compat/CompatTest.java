package dev.wellspring.core.compat;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wellspring.support.Client;
import dev.wellspring.support.RunningService;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Java is its own oracle here. The other libraries are compared in RealLibrariesIT. */
class CompatTest {
    private static final Client CLIENT = RunningService.shared().client();

    @ParameterizedTest
    @ValueSource(longs = {0, -1, 42, Long.MIN_VALUE})
    void javaMatchesTheJdk(long seed) {
        assertThat(CLIENT.get("/v1/compat/java/nextGaussian?count=999&seed=" + seed)
                        .values())
                .isEqualTo(DoubleStream.generate(new Random(seed)::nextGaussian)
                        .limit(999)
                        .toArray());
        for (int bound : new int[] {1, 6, 1 << 20, (1 << 30) + 1, Integer.MAX_VALUE}) {
            Random random = new Random(seed);
            assertThat(CLIENT.get("/v1/compat/java/nextInt?count=999&seed=" + seed + "&bound=" + bound)
                            .values())
                    .isEqualTo(DoubleStream.generate(() -> random.nextInt(bound))
                            .limit(999)
                            .toArray());
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "numpy/random?seed=-1|seed",
                "numpy-legacy/rand?seed=4294967296|seed",
                "r/runif?seed=2147483648|seed",
                "r/runif?seed=-2147483648|seed",
                "java/nextDouble?seed=2^63|seed",
                "python/random?seed=1.5|seed",
                "python/randint?a=2&b=1|b",
                "python/sample?n=3&k=4|k",
                "python/shuffle?n=3&count=2|count",
                "numpy/integers?low=3&high=3|high",
                "numpy/normal?scale=-1|scale",
                "r/sample?n=3&size=4|size",
                "c/rand?substream=1|substream",
                "python/randint?a=0&b=2^60|b"
            })
    void refusesWhatItDoesNotReproduce(String request, String parameter) {
        CLIENT.get("/v1/compat/" + request).isProblem(400, parameter + ":");
    }

    @Test
    void suggestsTheNearestName() {
        CLIENT.get("/v1/compat/r/rnrom").isProblem(404, "nearest is 'rnorm'");
        CLIENT.get("/v1/compat/numpi/random").isProblem(404, "nearest is 'numpy'");
    }
}
