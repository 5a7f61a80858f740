package dev.wellspring.server.platform.reply;

import dev.wellspring.core.generator.Source;
import io.micrometer.core.instrument.Counter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Values that are ready to be encoded and sent.
 *
 * @param head the reply's fields that are known before the values
 * @param dimension elements per value, or 0 for scalars
 * @param items for {@link Element#ITEM}, the JSON text that each number stands for
 * @param seeded the same request will always get the same values
 * @param served counts the values for the metrics
 */
public record ValueReply(
        Record head,
        Element element,
        int dimension,
        long count,
        Values values,
        List<String> items,
        @Nullable Link replay,
        boolean seeded,
        Counter served) {

    public enum Element {
        REAL,
        /** A whole number held in a double. */
        INTEGER,
        /** An unsigned 64-bit output. */
        UNSIGNED,
        /** An unsigned output in two longs, low half first. */
        WIDE,
        /** A position in the caller's list. */
        ITEM;

        public boolean isRaw() {
            return this == UNSIGNED || this == WIDE;
        }
    }

    /** The values themselves, made on demand. */
    public interface Values {
        /** Writes the next {@code count} values: raw outputs to {@code words}, and anything else to {@code numbers}. */
        void fill(double[] numbers, long[] words, int count);

        /** The reply's fields that follow the values. Unless {@link #tailIsFixed}, ask only after the last value. */
        Tail tail();

        /** Whether the tail is known without making the values. */
        boolean tailIsFixed();

        /** Sets what to run now and then while values are slow to come. It may throw to end the work. */
        default void watch(Runnable watcher) {}

        /**
         * Hands over the next {@code count} values, an even number, for another thread to make; these then carry on after
         * them. Null where values can only be made in order.
         */
        default @Nullable Values splitOff(int count) {
            return null;
        }
    }

    /** Some of the values, without the envelope. */
    public ValueReply part(Values some, int howMany) {
        return new ValueReply(head, element, dimension, howMany, some, items, null, seeded, served);
    }

    public ValueReply withHead(Record other) {
        return new ValueReply(other, element, dimension, count, values, items, replay, seeded, served);
    }

    /** Numbers per value. */
    public int width() {
        return Math.max(1, dimension);
    }

    /** How many values to make at a time. */
    public int blockSize() {
        return (int) Math.max(1, Math.min(count, Source.BLOCK / width()));
    }

    /** Makes every value and keeps none, for the sake of the tail or of an error that would otherwise come late. */
    public void exhaust(Runnable betweenBlocks) {
        values.watch(betweenBlocks);
        double[] numbers = new double[blockSize() * width()];
        long[] words = new long[element.isRaw() ? 2 * blockSize() : 0];
        for (long left = count; left > 0; left -= blockSize()) {
            betweenBlocks.run();
            values.fill(numbers, words, (int) Math.min(left, blockSize()));
        }
    }
}
