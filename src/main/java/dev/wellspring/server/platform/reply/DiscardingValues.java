package dev.wellspring.server.platform.reply;

import org.jspecify.annotations.Nullable;

/** Skips a number of leading values. Where they can be split off, they are never generated. */
public final class DiscardingValues implements ValueReply.Values {
    private static final int LONGEST_JUMP = 1 << 30;

    private final ValueReply.Values all;
    private final int width;

    /** Parts start at even places, so that they never split a pair. */
    private final boolean divisible;

    private long unwanted;
    private Runnable watcher = () -> {};

    private DiscardingValues(ValueReply.Values all, long unwanted, int width) {
        this.all = all;
        this.unwanted = unwanted;
        this.width = width;
        divisible = unwanted % 2 == 0;
    }

    public static ValueReply.Values of(ValueReply.Values all, long unwanted, int width) {
        return unwanted == 0 ? all : new DiscardingValues(all, unwanted, width);
    }

    static void drop(ValueReply.Values values, long count, int width, Runnable betweenBlocks) {
        int block = ValueReply.Layout.list(count, width).blockSize();
        double[] numbers = new double[block * width];
        long[] words = new long[2 * block];
        for (long left = count; left > 0; left -= block) {
            betweenBlocks.run();
            values.fill(numbers, words, (int) Math.min(left, block));
        }
    }

    @Override
    public void fill(double[] numbers, long[] words, int count) {
        skip();
        all.fill(numbers, words, count);
    }

    @Override
    public ReplyTrailer tail() {
        if (!tailIsFixed()) {
            skip();
        }
        return all.tail();
    }

    @Override
    public boolean tailIsFixed() {
        return all.tailIsFixed();
    }

    @Override
    public void watch(Runnable beforeEachBlock) {
        watcher = beforeEachBlock;
        all.watch(beforeEachBlock);
    }

    @Override
    public ValueReply.@Nullable Values splitOff(int count) {
        return divisible && unwanted == 0 ? all.splitOff(count) : null;
    }

    private void skip() {
        while (unwanted > 1 && all.splitOff(jump()) != null) {
            unwanted -= jump();
        }
        if (unwanted > 0) {
            drop(all, unwanted, width, watcher);
            unwanted = 0;
        }
    }

    private int jump() {
        return (int) Math.min(unwanted, LONGEST_JUMP) & ~1;
    }
}
