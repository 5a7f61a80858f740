package dev.wellspring.server.values;

import dev.wellspring.core.address.Address;
import dev.wellspring.core.variate.Sampler;
import dev.wellspring.server.platform.reply.Page;
import dev.wellspring.server.platform.reply.ReplyTrailer;
import dev.wellspring.server.platform.reply.ValueReply;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The rows of a batch, one after another. Only one is open at a time. */
final class BatchValues implements ValueReply.Values {
    /** {@code addresses} gives the address of each row. */
    record Rows(LongFunction<Address> addresses, Supplier<Sampler> samplers, Page page, int width) {
        /** A row from one of its values on. */
        ValueReply.Values open(long row, long from) {
            return SampledValues.of(
                    addresses.apply(row), samplers, new Page(page.count() - from, page.discard() + from), width, true);
        }
    }

    private final Rows rows;
    private final ReplyTrailer tail;
    private final boolean divisible;
    private long position;
    private ValueReply.@Nullable Values row;
    private double[] spare = {};
    private Runnable watcher = () -> {};

    BatchValues(Rows rows) {
        this.rows = rows;
        ValueReply.Values first = rows.open(0, 0);
        // Rows that take varying numbers of outputs have no one offset to go on from.
        tail = first.tailIsFixed() ? first.tail() : ReplyTrailer.NONE;
        divisible = first.tailIsFixed()
                && rows.samplers.get().isMemoryless()
                && rows.addresses.apply(0).jumpsQuickly();
    }

    private BatchValues(BatchValues whole) {
        rows = whole.rows;
        tail = whole.tail;
        divisible = false;
        position = whole.position;
        watcher = whole.watcher;
    }

    @Override
    public void fill(double[] numbers, long[] words, int count) {
        long perRow = rows.page.count();
        for (int done = 0; done < count; ) {
            long column = position % perRow;
            if (row == null || column == 0) {
                watcher.run();
                row = rows.open(position / perRow, column);
                row.watch(watcher);
            }
            int n = (int) Math.min(count - done, perRow - column);
            if (done == 0) {
                row.fill(numbers, words, n);
            } else {
                spare = spare.length < numbers.length ? new double[numbers.length] : spare;
                row.fill(spare, words, n);
                System.arraycopy(spare, 0, numbers, done * rows.width, n * rows.width);
            }
            done += n;
            position += n;
        }
    }

    @Override
    public ReplyTrailer tail() {
        return tail;
    }

    @Override
    public boolean tailIsFixed() {
        return true;
    }

    @Override
    public void watch(Runnable beforeEachBlock) {
        watcher = beforeEachBlock;
    }

    @Override
    public ValueReply.@Nullable Values splitOff(int count) {
        if (!divisible) {
            return null;
        }
        BatchValues part = new BatchValues(this);
        position += count;
        row = null;
        return part;
    }
}
