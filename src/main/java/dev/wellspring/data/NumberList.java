package dev.wellspring.data;

import dev.wellspring.core.generator.Source;
import dev.wellspring.core.spec.Budget;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** Numbers in memory. It grows by pages, so that it never holds two copies of itself. */
public final class NumberList implements Sample {
    private static final int PAGE = Source.BLOCK;

    private final Budget budget;
    private final List<double[]> pages = new ArrayList<>();
    private double[] last = {};
    private @Nullable Tally tally;
    private long size;
    private boolean hasNaN;

    /** For each integer past 2^53, what a double loses of it. It ends at the last such integer. */
    private @Nullable NumberList remainders;

    private double min = Double.POSITIVE_INFINITY;
    private double max = Double.NEGATIVE_INFINITY;

    public NumberList(Budget budget) {
        this.budget = budget;
    }

    public static NumberList copyOf(Sample sample, Budget budget) {
        NumberList list = new NumberList(budget);
        sample.forEach(list::add);
        return list;
    }

    public void add(double value) {
        int at = (int) (size++ % PAGE);
        if (at == 0) {
            budget.check();
            budget.reserve(PAGE * Double.BYTES);
            last = new double[PAGE];
            pages.add(last);
        }
        last[at] = value;
        if (value < min || value > max) {
            min = Math.min(min, value);
            max = Math.max(max, value);
        }
        hasNaN |= Double.isNaN(value);
    }

    /** Adds an integer of up to 64 bits, given as the nearest double and as its low 64 bits. */
    public void addExact(double value, long lowBits) {
        add(value);
        if (lowBits != wrap(value)) {
            remainders = remainders == null ? new NumberList(budget) : remainders;
            while (remainders.size() < size - 1) {
                remainders.add(0);
            }
            remainders.add((double) (lowBits - wrap(value)));
        }
    }

    /** Adds a value of another list, with all its digits. */
    public void addFrom(NumberList other, long index) {
        if (other.remainders == null) {
            add(other.get(index));
        } else {
            addExact(other.get(index), other.integer(index));
        }
    }

    /** The low 64 bits of a whole value. */
    public long integer(long index) {
        return wrap(get(index)) + (remainders != null && index < remainders.size() ? (long) remainders.get(index) : 0);
    }

    /** NaN stands for a cell with no value, and is only ever in a table's column. */
    public boolean hasNaN() {
        return hasNaN;
    }

    public double min() {
        return min;
    }

    public double max() {
        return max;
    }

    /** It is made once, so ask only when every value has been added. */
    public Tally tally() {
        if (tally == null) {
            tally = Tally.of(this, budget);
        }
        return tally;
    }

    public boolean areWhole() {
        return LongStream.range(0, size).allMatch(i -> get(i) == Math.rint(get(i)));
    }

    public double get(long index) {
        return pages.get((int) (index / PAGE))[(int) (index % PAGE)];
    }

    @Override
    public long size() {
        return size;
    }

    @Override
    public void forEachBlock(ObjIntConsumer<double[]> reader) {
        double[] block = new double[PAGE];
        for (int page = 0; page < pages.size(); page++) {
            budget.check();
            System.arraycopy(pages.get(page), 0, block, 0, PAGE);
            reader.accept(block, (int) Math.min(PAGE, size - (long) page * PAGE));
        }
    }

    public double[] toArray() {
        return LongStream.range(0, size).mapToDouble(this::get).toArray();
    }

    private static long wrap(double whole) {
        return (long) (whole >= 0x1p63 ? whole - 0x1p64 : whole);
    }
}
