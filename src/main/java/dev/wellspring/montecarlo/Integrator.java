package dev.wellspring.montecarlo;

import dev.wellspring.core.address.Address;
import dev.wellspring.core.address.Addresses;
import dev.wellspring.core.generator.Algorithm;
import dev.wellspring.core.generator.Source;
import dev.wellspring.core.points.PointSet;
import dev.wellspring.core.points.PointType;
import dev.wellspring.core.spec.Budget;
import dev.wellspring.parallel.Parallel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableSet;

/**
 * Monte Carlo in constant memory. Each run's points are cut into slabs of a fixed size, whose sums are merged in order, so the
 * result is the same for any number of threads, and wherever its slices were made.
 */
public final class Integrator {
    private static final int SLAB = 1 << 19;
    private static final int SLABS_IN_SLICE = 64;
    private static final int MOST_EXTREMES = 1000;

    /** The moments of a slab, and of its first points up to each traced size that it holds. */
    public record Slab(int run, Moments whole, List<Moments> prefixes, List<Estimate.Point> points) {}

    /** Some slabs in a row: the part of an integral that one task makes. */
    public record Slice(List<Slab> slabs, IntervalEvidence evidence) {}

    private final Integral integral;
    private final Address address;
    private final SamplingDesign design;
    private final Budget budget;
    private final long slabsInRun;
    private final int kept;
    private final NavigableSet<Long> traced;

    /** The source at the address. If the generator cannot jump, random points are read from it in order. */
    private final Source start;

    private final List<PointSet> randomisations = new ArrayList<>();

    public Integrator(Integral integral, Address address, SamplingDesign design, Budget budget) {
        this.integral = integral;
        this.address = address;
        this.design = design;
        this.budget = budget;
        slabsInRun = (design.size(0) + SLAB - 1) / SLAB;
        kept = (int) Math.min(MOST_EXTREMES, (design.count() + 1) / 2);
        traced = design.tracedSizes();
        int dimension = integral.bounds().size();
        PointType points = design.points();
        start = points == null ? address.open(outputs()) : address.openFor((long) design.runs() * dimension);
        for (int run = 0; points != null && run < design.runs(); run++) {
            Addresses.refuseAntithetic(address);
            randomisations.add(points.create(PointType.keys(start, dimension), true, design.size(run)));
        }
    }

    /** How many of the generator's outputs it takes. */
    public long outputs() {
        return design.points() == null ? design.count() * integral.bounds().size() : start.consumed();
    }

    public int slices() {
        return Math.toIntExact((slabsInRun * design.runs() + SLABS_IN_SLICE - 1) / SLABS_IN_SLICE);
    }

    /** Whether slices can be made in any order. */
    public boolean isDivisible() {
        return design.points() != null || address.algorithm().reach() == Algorithm.Reach.JUMPS;
    }

    public Estimate estimate(int threads) {
        Totals totals = totals();
        for (int i = 0; i < slices(); i++) {
            totals.add(slice(i, threads));
        }
        return totals.estimate();
    }

    /** Creates an empty accumulator, to which the slices must be added in order. */
    public Totals totals() {
        return new Totals(integral, design, kept, GeneratorCheck.warnings(address, outputs(), design));
    }

    public Slice slice(int index, int threads) {
        long first = (long) index * SLABS_IN_SLICE;
        Slice[] slabs = new Slice[(int) Math.min(SLABS_IN_SLICE, slabsInRun * design.runs() - first)];
        Parallel.run(
                slabs.length,
                isDivisible() ? threads : 1,
                i -> slabs[i] = slab((int) ((first + i) / slabsInRun), (first + i) % slabsInRun * SLAB));
        return new Slice(
                Arrays.stream(slabs).flatMap(slab -> slab.slabs().stream()).toList(),
                Arrays.stream(slabs)
                        .map(Slice::evidence)
                        .reduce((a, b) -> a.plus(b, kept))
                        .orElseThrow());
    }

    private PointSet.Cursor cursor(int run, long point) {
        if (design.points() != null) {
            return randomisations.get(run).from(point);
        }
        int dimension = integral.bounds().size();
        Source source = point == 0 || !isDivisible()
                ? start
                : address.plus(point * dimension).openFor(Source.BLOCK);
        return (coordinates, points) -> source.fill(coordinates, points * dimension);
    }

    private Slice slab(int run, long from) {
        PointSet.Cursor cursor = cursor(run, from);
        PointBlock block = new PointBlock(integral, kept);
        Moments whole = Moments.NONE;
        List<Moments> prefixes = new ArrayList<>();
        List<Estimate.Point> points = new ArrayList<>();
        int shown = run == 0 && from == 0 ? design.shown() : 0;
        long end = Math.min(design.size(run), from + SLAB);
        for (long done = from; done < end; done += PointBlock.SIZE) {
            budget.check();
            int n = (int) Math.min(PointBlock.SIZE, end - done);
            double[] values = block.next(cursor, n);
            for (long upTo : traced.subSet(done, false, done + n, true)) {
                prefixes.add(whole.plus(Moments.of(values, (int) (upTo - done))));
            }
            for (int i = 0; i < n && points.size() < shown; i++) {
                points.add(block.point(i));
            }
            whole = whole.plus(Moments.of(values, n));
        }
        return new Slice(List.of(new Slab(run, whole, prefixes, points)), block.evidence());
    }
}
