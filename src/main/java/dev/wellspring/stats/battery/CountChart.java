package dev.wellspring.stats.battery;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The counts in which a defect is most likely to show, for a picture.
 *
 * @param rows the name of each row of {@code counts}; a single row is a bar chart
 * @param expected in each cell, for sound data
 */
public record CountChart(
        String title, String columnsAre, List<String> columns, List<String> rows, long[][] counts, double expected) {
    /** More columns than this could not be told apart on a screen. */
    public static final int MOST_COLUMNS = 256;

    /** Of equally likely classes. */
    public static Optional<CountChart> ofClasses(String title, String kind, long[] counts, IntFunction<String> name) {
        return counts.length > MOST_COLUMNS
                ? Optional.empty()
                : Optional.of(new CountChart(
                        title,
                        kind,
                        names(counts.length, name),
                        List.of("count"),
                        new long[][] {counts},
                        Arrays.stream(counts).average().orElseThrow()));
    }

    public static CountChart ofBits(long[] words, int bits) {
        long[] ones = IntStream.range(0, bits)
                .mapToLong(bit ->
                        Arrays.stream(words).map(word -> word >>> bit & 1).sum())
                .toArray();
        return new CountChart(
                "Ones in each bit",
                "bit, from the lowest",
                names(bits, Integer::toString),
                List.of("ones"),
                new long[][] {ones},
                words.length / 2.0);
    }

    public static List<String> names(int count, IntFunction<String> name) {
        return IntStream.range(0, count).mapToObj(name).toList();
    }
}
