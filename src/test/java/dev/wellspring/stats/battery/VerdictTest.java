package dev.wellspring.stats.battery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class VerdictTest {
    /** In R: p.adjust(c(0.01, 0.04, 0.03, 0.005), "holm") */
    @Test
    void adjustsAsHolmDoes() {
        Verdict verdict = Verdict.of(
                DoubleStream.of(0.01, 0.04, 0.03, 0.005)
                        .mapToObj(p -> Outcome.oneSided("p=" + p, 0, p))
                        .toList(),
                0.05);
        assertThat(verdict.results().stream()
                        .mapToDouble(Verdict.Line::adjustedPValue)
                        .toArray())
                .containsExactly(new double[] {0.03, 0.06, 0.06, 0.02}, within(1e-15));
        assertThat(verdict.conclusion()).contains("2 of 4", "p=0.005, p=0.01");
    }

    @Test
    void aSkippedRowDoesNotCountTowardsTheFamily() {
        Verdict verdict = Verdict.of(List.of(Outcome.oneSided("a", 0, 0.04), Outcome.skipped("b", "Too few.")), 0.05);
        assertThat(verdict.rejected()).isTrue();
        assertThat(verdict.results().get(1).verdict()).isEqualTo("skipped");
    }
}
