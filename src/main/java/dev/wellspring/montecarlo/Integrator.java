package dev.wellspring.montecarlo;

import dev.wellspring.core.address.Address;
import dev.wellspring.core.generator.Algorithm;
import dev.wellspring.core.generator.Source;
import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.spec.Budget;
import dev.wellspring.core.variate.continuous.StudentT;
import dev.wellspring.parallel.Parallel;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;

/**
 * Plain Monte Carlo in constant memory. The points are cut into slabs of a fixed size, whose sums are merged in order,
 * so the result is the same for any number of threads.
 */
public final class Integrator {
    private static final int SLAB = 1 << 19;
    private static final int SLABS_AT_ONCE = 64;

    private final Integral integral;
    private final Address address;
    private final long count;
    private final double confidence;
    private final Budget budget;

    /** The moments of a slab, and of its first points up to each traced count that it holds. */
    private record Slab(Moments whole, long hits, List<Moments> prefixes, List<Estimate.Point> points) {}

    public Integrator(Integral integral, Address address, long count, double confidence, Budget budget) {
        this.integral = integral;
        this.address = address;
        this.count = count;
        this.confidence = confidence;
        this.budget = budget;
    }

    public long outputs() {
        return count * integral.bounds().size();
    }

    public Estimate estimate(int traceLength, int shownPoints, int threads) {
        Source first = address.open(outputs());
        boolean jumps = address.algorithm().reach() == Algorithm.Reach.JUMPS;
        NavigableSet<Long> traced = tracedCounts(traceLength);
        Moments total = Moments.NONE;
        long hits = 0;
        List<Estimate.Stage> trace = new ArrayList<>();
        List<Estimate.Point> points = new ArrayList<>();
        for (long done = 0; done < count; done += (long) SLAB * SLABS_AT_ONCE) {
            long base = done;
            Slab[] slabs = new Slab[(int) Math.min(SLABS_AT_ONCE, (count - done + SLAB - 1) / SLAB)];
            Parallel.run(slabs.length, jumps ? threads : 1, i -> {
                long start = base + (long) i * SLAB;
                slabs[i] = slab(
                        start == 0 || !jumps ? first : sourceAt(start), start, traced, start == 0 ? shownPoints : 0);
            });
            for (Slab slab : slabs) {
                for (Moments prefix : slab.prefixes()) {
                    trace.add(stage(total.plus(prefix)));
                }
                total = total.plus(slab.whole());
                hits += slab.hits();
                points.addAll(slab.points());
            }
        }
        return new Estimate(stage(total), hits, trace, points);
    }

    private Source sourceAt(long point) {
        return address.plus(point * integral.bounds().size()).openFor(Source.BLOCK);
    }

    private Slab slab(Source source, long start, NavigableSet<Long> traced, int shownPoints) {
        PointBlock block = new PointBlock(integral);
        Moments whole = Moments.NONE;
        List<Moments> prefixes = new ArrayList<>();
        List<Estimate.Point> points = new ArrayList<>();
        long end = Math.min(count, start + SLAB);
        for (long done = start; done < end; done += PointBlock.SIZE) {
            budget.check();
            int n = (int) Math.min(PointBlock.SIZE, end - done);
            double[] values = block.next(source, n);
            for (long upTo : traced.subSet(done, false, done + n, true)) {
                prefixes.add(whole.plus(Moments.of(values, (int) (upTo - done))));
            }
            for (int i = 0; i < n && points.size() < shownPoints; i++) {
                points.add(block.point(i));
            }
            whole = whole.plus(Moments.of(values, n));
        }
        return new Slab(whole, block.hits(), prefixes, points);
    }

    /** Evenly spaced in the logarithm, from 10 points to all of them. */
    private NavigableSet<Long> tracedCounts(int length) {
        NavigableSet<Long> counts = new TreeSet<>();
        double least = (double) Math.min(10, count);
        for (int i = 0; i < length; i++) {
            counts.add(
                    i == 0
                            ? count
                            : Math.round((double) count * StrictMath.pow(least / (double) count, i / (length - 1.0))));
        }
        return counts;
    }

    private Estimate.Stage stage(Moments moments) {
        double estimate = integral.volume() * moments.mean();
        double error = integral.volume() * moments.standardError();
        double margin =
                -error * new StudentT(Math.min(1e9, (double) (moments.count() - 1))).quantile((1 - confidence) / 2);
        if (!Double.isFinite(Math.abs(estimate) + margin)) {
            throw new BadInputException(
                    "integrand", "is so large over these bounds that the estimate or its error overflows.");
        }
        if (moments.mean() != 0
                && Math.abs(moments.mean()) < 1e-140
                && moments.squares() < Double.MIN_NORMAL
                && moments.count() == count) {
            throw new BadInputException(
                    "integrand", "is so small that its variance underflows. Multiply it by a constant.");
        }
        return new Estimate.Stage(
                moments.count(), estimate, error, new double[] {estimate - margin, estimate + margin});
    }
}
