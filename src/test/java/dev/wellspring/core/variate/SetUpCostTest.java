package dev.wellspring.core.variate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wellspring.core.input.TimeLimitException;
import dev.wellspring.core.input.TooLargeException;
import dev.wellspring.core.spec.Budget;
import dev.wellspring.core.spec.CurrentBudget;
import dev.wellspring.core.variate.registry.Distributions;
import dev.wellspring.parallel.Parallel;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever a law builds is charged to the current budget first, and its set-up can be stopped. */
class SetUpCostTest {
    private static final class Limited implements Budget {
        private final long mostBytes;
        private long checksLeft;
        private long held;

        Limited(long mostBytes, long checks) {
            this.mostBytes = mostBytes;
            checksLeft = checks;
        }

        @Override
        public void check() {
            if (checksLeft-- == 0) {
                throw new TimeLimitException("out of time");
            }
        }

        @Override
        public void reserve(long bytes) {
            held += bytes;
            if (held > mostBytes) {
                throw new TooLargeException("out of memory");
            }
        }

        @Override
        public void release(long bytes) {
            held -= bytes;
        }
    }

    private static String mixture(int count, IntFunction<String> component, String more) {
        return IntStream.range(0, count)
                .mapToObj(component)
                .collect(Collectors.joining(":", "mixture(of=", more + ")"));
    }

    private static double median(String spec, Budget budget) {
        return CurrentBudget.call(
                budget,
                () -> Distributions.parse(Distributions.SCALARS, "spec", spec)
                        .inverse("spec")
                        .quantile(0.5));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "poisson(mean=10000000%02d)",
                "zipf(n=10000%02d,exponent=1)",
                "truncated(of=geometric(p=0.001),min=100%02d)",
                "from-cdf(cdf=x^1.%02d,min=0,max=1)"
            })
    void theTablesOfAllComponentsAreCharged(String component) {
        Limited one = new Limited(Long.MAX_VALUE, -1);
        median(component.formatted(0), one);

        assertThat(one.held).isGreaterThan(50_000);
        assertThatThrownBy(() -> median(mixture(20, component::formatted, ""), new Limited(10 * one.held, -1)))
                .isInstanceOf(TooLargeException.class);
    }

    @Test
    void buildingAnInverseTableHeedsTheTimeLimit() {
        String spec = mixture(99, i -> "beta(alpha=" + 1000 * (i + 1) + ",beta=50000)", ",method=table");

        assertThatThrownBy(() -> median(spec, new Limited(Long.MAX_VALUE, 20))).isInstanceOf(TimeLimitException.class);
    }

    @Test
    void helperThreadsWorkUnderTheCallersBudget() {
        Budget budget = new Limited(0, -1);
        Set<Budget> seen = ConcurrentHashMap.newKeySet();

        CurrentBudget.call(budget, () -> {
            Parallel.run(1000, 2, piece -> seen.add(CurrentBudget.get()));
            return null;
        });

        assertThat(seen).containsExactly(budget);
        assertThat(CurrentBudget.get()).isSameAs(Budget.UNLIMITED);
    }
}
