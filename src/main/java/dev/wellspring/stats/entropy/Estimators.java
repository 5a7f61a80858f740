package dev.wellspring.stats.entropy;

import dev.wellspring.core.spec.Budget;
import dev.wellspring.parallel.Parallel;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The ten estimators of the non-IID track, section 6.3, run side by side. */
final class Estimators {
    /** Estimators that come from one piece of work. Their figures are NaN where there are too few samples. */
    private record Group(List<String> names, boolean bitsOnly, Function<Samples, double[]> figures) {
        static Group of(String name, boolean bitsOnly, ToDoubleFunction<Samples> figure) {
            return new Group(List.of(name), bitsOnly, samples -> new double[] {figure.applyAsDouble(samples)});
        }
    }

    private static final Group TUPLES = new Group(List.of("t-tuple", "longest-repeated-substring"), false, samples -> {
        TupleEstimates tuples = TupleEstimates.of(samples, TupleEstimates.CUTOFF);
        return new double[] {tuples.tTuple(), tuples.longestRepeat()};
    });

    private static final List<Group> GROUPS = List.of(
            Group.of("most-common-value", false, FrequencyEstimates::mostCommonValue),
            Group.of("collision", true, FrequencyEstimates::collision),
            Group.of("markov", true, FrequencyEstimates::markov),
            Group.of("compression", true, CompressionEstimate.STANDARD::of),
            TUPLES,
            Group.of("most-common-in-window", false, WindowPredictor.STANDARD::of),
            Group.of("lag", false, LagPredictor.STANDARD::of),
            Group.of("multi-markov", false, MarkovPredictor.STANDARD::of),
            Group.of("lz78y", false, DictionaryPredictor.STANDARD::of));

    /** What the predictors' tables take, whatever the length. */
    private static final long TABLE_BYTES = 8 << 20;

    private Estimators() {}

    /** The most memory that so many samples of this width are known to need. Long repeats and large dictionaries take more. */
    static long bytes(long samples, int width) {
        return TABLE_BYTES + (TupleEstimates.BYTES_FOR_A_SYMBOL + 4L) * samples * width + 8 * samples;
    }

    /** {@code bitstring} is null where it is not wanted. {@code progress} is given each estimate as it is found. */
    static List<Estimate> run(
            Samples original, @Nullable Samples bitstring, Budget budget, Consumer<Estimate> progress) {
        // The suffix sort is half of the work, so it starts first.
        List<Group> slowestFirst = Stream.concat(
                        Stream.of(TUPLES), GROUPS.stream().filter(group -> !group.equals(TUPLES)))
                .toList();
        Map<String, Estimate> found = new HashMap<>();
        Parallel.run(slowestFirst.size(), Parallel.CORES, index -> {
            Group group = slowestFirst.get(index);
            double[] ofBits = figures(group, bitstring, budget);
            double[] own = figures(group, group.bitsOnly && !original.areBinary() ? null : original, budget);
            synchronized (found) {
                for (int i = 0; i < own.length; i++) {
                    Estimate estimate = new Estimate(group.names.get(i), present(own[i]), present(ofBits[i]));
                    found.put(estimate.estimator(), estimate);
                    progress.accept(estimate);
                }
            }
        });
        return GROUPS.stream()
                .flatMap(group -> group.names.stream())
                .map(name -> Objects.requireNonNull(found.get(name)))
                .toList();
    }

    private static double[] figures(Group group, @Nullable Samples samples, Budget budget) {
        budget.check();
        return samples == null
                ? group.names.stream().mapToDouble(name -> Double.NaN).toArray()
                : group.figures.apply(samples);
    }

    private static @Nullable Double present(double figure) {
        return Double.isNaN(figure) ? null : figure;
    }
}
