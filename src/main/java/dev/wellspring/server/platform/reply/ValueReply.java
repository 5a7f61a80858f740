package dev.wellspring.server.platform.reply;

import dev.wellspring.core.generator.Source;
import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.variate.Distribution;
import io.micrometer.core.instrument.Counter;
import java.util.List;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * Values that are ready to be encoded and sent.
 *
 * @param head the reply's fields that are known before the values
 * @param items for {@link Element#ITEM}, the JSON text that each number stands for
 * @param seeded the same request will always get the same values
 * @param served counts the values for the metrics
 */
public record ValueReply(
        Record head,
        Element element,
        Layout layout,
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

        public static Element of(Distribution distribution) {
            return distribution.isIntegral() ? INTEGER : REAL;
        }

        public boolean isRaw() {
            return this == UNSIGNED || this == WIDE;
        }
    }

    /**
     * How the values are nested.
     *
     * @param count values in all
     * @param perRow values in each row of a batch, or 0 for a plain list
     * @param dimension elements per value, or 0 for scalars
     */
    public record Layout(long count, long perRow, int dimension) {
        public static Layout list(long count, int dimension) {
            return new Layout(count, 0, dimension);
        }

        /** Numbers per value. */
        public int width() {
            return Math.max(1, dimension);
        }

        /** How many values to make at a time. */
        public int blockSize() {
            return (int) Math.max(1, Math.min(count, Source.BLOCK / width()));
        }

        /** The length of each axis, as NumPy has it. */
        public long[] shape() {
            return LongStream.concat(
                            perRow == 0 ? LongStream.of(count) : LongStream.of(count / perRow, perRow),
                            dimension == 0 ? LongStream.empty() : LongStream.of(dimension))
                    .toArray();
        }
    }

    /** The values themselves, made on demand. */
    public interface Values {
        /** Writes the next {@code count} values: raw outputs to {@code words}, and anything else to {@code numbers}. */
        void fill(double[] numbers, long[] words, int count);

        /** The reply's fields that follow the values. Unless {@link #tailIsFixed}, ask only after the last value. */
        ReplyTrailer tail();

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
        return new ValueReply(
                head, element, new Layout(howMany, layout.perRow, layout.dimension), some, items, null, seeded, served);
    }

    public ValueReply withHead(Record other) {
        return new ValueReply(other, element, layout, values, items, replay, seeded, served);
    }

    /** Whole numbers as doubles, for a reader of binary formats that wants one type whatever the law. */
    public ValueReply asDoubles() {
        if (element.isRaw()) {
            throw new BadInputException(
                    "dtype", "float64 would round these outputs. Leave it out, or ask for uniforms.");
        }
        return new ValueReply(
                head,
                element == Element.INTEGER ? Element.REAL : element,
                layout,
                values,
                items,
                replay,
                seeded,
                served);
    }

    public long count() {
        return layout.count;
    }

    /** Generates and discards every value, to compute the trailer or to raise an error before the reply starts. */
    public void exhaust(Runnable betweenBlocks) {
        values.watch(betweenBlocks);
        DiscardingValues.drop(values, layout.count, layout.width(), betweenBlocks);
    }
}
