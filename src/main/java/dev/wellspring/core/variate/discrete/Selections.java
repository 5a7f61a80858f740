package dev.wellspring.core.variate.discrete;

import dev.wellspring.core.generator.Source;
import dev.wellspring.core.math.Elementary;
import dev.wellspring.core.variate.Law;
import dev.wellspring.core.variate.Mapping;
import dev.wellspring.core.variate.RejectionCounter;
import dev.wellspring.core.variate.Sampler;
import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Samplers of positions in a list, for shuffles and samples. */
public final class Selections {
    private Selections() {}

    /** Fisher-Yates from the last place down, as in Durstenfeld, "Algorithm 235", CACM 7 (1964), for some places. */
    public static void shuffle(double[] values, int from, int n, int places, BoundedIntegers integers) {
        int last = Math.max(1, n - places);
        for (int i = n - 1; i >= last; i--) {
            i -= integers.swapQuickly(values, from, i + 1, i + 1 - last);
            if (i >= last) {
                swap(values, from + i, from + (int) integers.next(i + 1));
            }
        }
    }

    static void swap(double[] values, int i, int j) {
        double moved = values[j];
        values[j] = values[i];
        values[i] = moved;
    }

    /** All n positions, in shuffled order. */
    public static Sampler shuffled(int n, boolean exact) {
        return new AllAtOnce(
                exact ? Sampler.VARIES : Math.max(0, n - 1),
                (source, trials) -> shuffledPositions(n, n, new BoundedIntegers(source, trials, exact)));
    }

    /** The positions that a shuffle would put last, last but one, and so on. */
    public static Sampler withoutReplacement(int n, int count, boolean exact) {
        return new AllAtOnce(exact ? Sampler.VARIES : Math.max(0, Math.min(count, n - 1)), (source, trials) -> {
            double[] positions = shuffledPositions(n, count, new BoundedIntegers(source, trials, exact));
            return IntStream.range(0, count)
                    .mapToDouble(i -> positions[n - 1 - i])
                    .toArray();
        });
    }

    /**
     * Each next item in proportion to its weight among those left, as a race of exponentials. Efraimidis and Spirakis,
     * "Weighted random sampling with a reservoir", Information Processing Letters 97 (2006).
     */
    public static Sampler withoutReplacement(double[] weights) {
        return new AllAtOnce(weights.length, (source, trials) -> {
            double[] times = new double[weights.length];
            source.fill(times, times.length);
            Arrays.setAll(
                    times,
                    i -> Elementary.log(-Elementary.log1p(-Law.positive(times[i]))) - Elementary.log(weights[i]));
            return IntStream.range(0, times.length)
                    .boxed()
                    .sorted(Comparator.comparingDouble(i -> times[i]))
                    .mapToDouble(i -> i)
                    .toArray();
        });
    }

    public static Sampler withReplacement(int n, boolean exact) {
        UniformInteger positions = new UniformInteger(0, n - 1);
        return exact ? positions.rejection() : new Mapping(positions::quantiles);
    }

    public static Sampler withReplacement(double[] weights) {
        return new Mapping(FiniteDiscrete.weighted(positions(weights.length), weights)::quantiles);
    }

    private static double[] positions(int n) {
        return IntStream.range(0, n).asDoubleStream().toArray();
    }

    private static double[] shuffledPositions(int n, int places, BoundedIntegers integers) {
        double[] positions = positions(n);
        shuffle(positions, 0, n, places, integers);
        return positions;
    }

    /** Works out the whole result at the first block, and hands it out from there. */
    private static final class AllAtOnce implements Sampler {
        private final long outputs;
        private final BiFunction<Source, RejectionCounter, double[]> whole;
        private final RejectionCounter trials = new RejectionCounter();
        private @Nullable DoubleBuffer rest;

        AllAtOnce(long outputs, BiFunction<Source, RejectionCounter, double[]> whole) {
            this.outputs = outputs;
            this.whole = whole;
        }

        @Override
        public void fill(Source source, double[] values, int count) {
            if (rest == null) {
                rest = DoubleBuffer.wrap(whole.apply(source, trials));
            }
            rest.get(values, 0, count);
        }

        @Override
        public long outputs(long count) {
            return count == 0 ? 0 : outputs;
        }

        @Override
        public boolean isMemoryless() {
            return false;
        }

        @Override
        public OptionalDouble acceptanceRate() {
            return trials.rate();
        }
    }
}
