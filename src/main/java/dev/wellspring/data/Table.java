package dev.wellspring.data;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.LongPredicate;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * The columns of an upload that a request needs, with an account of how they were read.
 *
 * @param numeric the columns that were read as values, by position from 0
 * @param textual those that were read as text
 * @param kept the rows that meet the caller's conditions; null for all
 * @param remedies options under which unreadable cells might be read
 */
public record Table(
        long rows,
        Map<Integer, Column> numeric,
        Map<Integer, Column> textual,
        @Nullable BitSet kept,
        Reading reading,
        List<String> warnings,
        List<Offer> remedies) {

    public Column numbers(int position) {
        return Objects.requireNonNull(numeric.get(position));
    }

    public Column texts(int position) {
        return Objects.requireNonNull(textual.get(position));
    }

    public boolean has(long row) {
        return kept == null || kept.get((int) row);
    }

    public LongStream keptRows() {
        return kept == null ? LongStream.range(0, rows) : kept.stream().asLongStream();
    }

    /** The same table with only those of its rows that meet a further condition. */
    public Table where(LongPredicate condition) {
        BitSet fewer = new BitSet();
        keptRows().filter(condition).forEach(row -> fewer.set((int) row));
        return withRows(fewer);
    }

    public Table withRows(BitSet others) {
        return new Table(rows, numeric, textual, others, reading, warnings, remedies);
    }
}
