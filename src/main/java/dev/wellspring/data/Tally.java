package dev.wellspring.data;

import dev.wellspring.core.generator.Source;
import dev.wellspring.core.spec.Budget;
import java.util.Arrays;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** The distinct values of a sample, in increasing order, and how often each occurs. */
public final class Tally {
    private final double[] values;
    private final int[] counts;
    private final int distinct;
    private final long size;
    private final Budget budget;

    private Tally(double[] values, int[] counts, int distinct, Budget budget) {
        this.values = values;
        this.counts = counts;
        this.distinct = distinct;
        this.budget = budget;
        size = Arrays.stream(counts, 0, distinct).asLongStream().sum();
    }

    static Tally of(NumberList sample, Budget budget) {
        budget.reserve((Double.BYTES + Integer.BYTES) * sample.size());
        double[] values = sample.toArray();
        Arrays.sort(values);
        int[] counts = new int[values.length];
        int distinct = 0;
        for (double value : values) {
            if (distinct == 0 || value != values[distinct - 1]) {
                values[distinct++] = value + 0.0;
            }
            counts[distinct - 1]++;
        }
        return new Tally(values, counts, distinct, budget);
    }

    /** The values that meet a condition. */
    public Tally where(DoublePredicate condition) {
        int[] kept = IntStream.range(0, distinct)
                .filter(i -> condition.test(values[i]))
                .toArray();
        if (kept.length == distinct) {
            return this;
        }
        budget.reserve((long) (Double.BYTES + Integer.BYTES) * kept.length);
        return new Tally(
                Arrays.stream(kept).mapToDouble(i -> values[i]).toArray(),
                Arrays.stream(kept).map(i -> counts[i]).toArray(),
                kept.length,
                budget);
    }

    /** The same counts at other values. The function never falls. */
    public Tally moved(DoubleUnaryOperator function) {
        return new Tally(Arrays.stream(values, 0, distinct).map(function).toArray(), counts, distinct, budget);
    }

    public long size() {
        return size;
    }

    public int distinct() {
        return distinct;
    }

    /** The distinct value at a position, from 0. */
    public double value(int index) {
        return values[index];
    }

    public int count(int index) {
        return counts[index];
    }

    public double min() {
        return values[0];
    }

    public double max() {
        return values[distinct - 1];
    }

    /** The mean of a function of the values. */
    public double mean(DoubleUnaryOperator function) {
        double total = 0;
        for (int from = 0; from < distinct; from += Source.BLOCK) {
            budget.check();
            double sum = 0;
            for (int i = from; i < Math.min(distinct, from + Source.BLOCK); i++) {
                sum += counts[i] * function.applyAsDouble(values[i]);
            }
            total += sum;
        }
        return total / (double) size;
    }

    public double mean() {
        return mean(x -> x);
    }

    /** With the divisor n, as maximum likelihood has it. */
    public double sd(DoubleUnaryOperator function) {
        double mean = mean(function);
        return Math.sqrt(mean(x -> Math.pow(function.applyAsDouble(x) - mean, 2)));
    }

    public double sd() {
        return sd(x -> x);
    }

    /** The value of this rank, from 0. */
    public double ranked(long rank) {
        long reached = 0;
        for (int i = 0; i < distinct - 1; i++) {
            reached += counts[i];
            if (reached > rank) {
                return values[i];
            }
        }
        return max();
    }

    public double median() {
        return ranked((size - 1) / 2) / 2 + ranked(size / 2) / 2;
    }

    /** The chance that two values picked at random are equal. */
    public double tieChance() {
        return Arrays.stream(counts, 0, distinct)
                        .mapToDouble(count -> count * (count - 1.0))
                        .sum()
                / ((double) size * ((double) size - 1));
    }

    /** The position of a value among the distinct ones. */
    public int indexOf(double value) {
        return Arrays.binarySearch(values, 0, distinct, value + 0.0);
    }
}
