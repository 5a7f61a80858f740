package dev.wellspring.stats;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wellspring.stats.runner.BatteryReport;
import dev.wellspring.support.Core;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Parameters that break a test's approximations are not blamed on the generator. */
class ControlRunsTest {

    @ParameterizedTest
    @ValueSource(
            strings = {
                "nist-sts?count=1000&sequences=100",
                "nist-sts?count=100&sequences=2000",
                "run-of-bits?n=10000&s=32&repeats=100",
                "max-of-t?n=100000&d=1000&t=2&r=20",
                "permutation?n=10000&t=4&r=28",
                "sample-product?n=100000&t=2&r=24",
                "collision-over?n=100&d=16&t=2&repeats=5000",
                "gcd?n=500&s=6&repeats=300"
            })
    void aGoodGeneratorIsNotRejected(String request) {
        List<BatteryReport> reports = IntStream.rangeClosed(1, 8)
                .mapToObj(seed -> Core.battery(request, Core.address("philox4x64", "" + seed)))
                .toList();
        assertThat(reports).noneMatch(BatteryReport::rejected);
        assertThat(reports.toString()).containsAnyOf("A sound generator fails this too", "the p-values have steps");
    }

    @ParameterizedTest
    @ValueSource(strings = {"nist-sts?count=50000&sequences=60", "birthday-spacings?n=50000&d=2^21&t=2"})
    void aBadOneStillIs(String request) {
        assertThat(Core.battery(request, Core.address("randu", "1")).rejected()).isTrue();
    }
}
