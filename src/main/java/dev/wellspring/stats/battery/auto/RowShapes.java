package dev.wellspring.stats.battery.auto;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.input.Numerals;
import dev.wellspring.core.spec.CurrentBudget;
import dev.wellspring.upload.body.NumberSyntax;
import dev.wellspring.upload.table.ColumnProfile;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds whether rows of cells are shuffles or draws. */
record RowShapes(AutoOptions options) {
    /** Rows of independent numbers would have no repeat this seldom before they are taken for draws. */
    private static final double BY_CHANCE = 0.001;

    private static final int MOST_SIDEWAYS = 100;

    /** Numbers sort by value, and other items as text. */
    private static final Comparator<String> NATURAL =
            Comparator.<String>comparingDouble(NumberSyntax.POINT::parse).thenComparing(Comparator.naturalOrder());

    /** Whether the first rows are orders of the same items. A broken shuffle may spoil a few. */
    static boolean areShuffles(List<List<String>> rows) {
        Set<String> items = new HashSet<>(rows.get(0));
        return items.size() == rows.get(0).size()
                && items.size() > 1
                && !items.contains("")
                && 10
                                * rows.stream()
                                        .filter(row -> row.size() == items.size() && new HashSet<>(row).equals(items))
                                        .count()
                        > 9L * rows.size()
                && (items.size() > 2 || rows.size() >= 12);
    }

    /** Shuffles that are each a column, as R's replicate gives them. Such a table is wide and short, so its first rows are all of it. */
    static Optional<List<List<String>>> lyingInColumns(List<ColumnProfile> columns) {
        List<List<String>> decks = columns.stream().map(ColumnProfile::sample).toList();
        boolean isWide = decks.size() >= 20
                && decks.get(0).size() > 2
                && decks.get(0).size() < Math.min(decks.size(), MOST_SIDEWAYS);
        return isWide && areShuffles(decks) ? Optional.of(decks) : Optional.empty();
    }

    /** A row that counts up, over one other row, is labels over their counts. */
    static void refuseCounts(List<ColumnProfile> columns) {
        if (columns.size() > 2
                && columns.stream().allMatch(column -> column.isWhole() && column.values().length == 2)
                && IntStream.range(1, columns.size())
                        .allMatch(i ->
                                columns.get(i).values()[0] == columns.get(i - 1).values()[0] + 1)) {
            throw new BadInputException(
                    "body",
                    "looks like counts under their labels. Send it to /v1/tests/chi-square?counts=true, or send the values themselves.");
        }
    }

    /** Whether many rows of three or more numbers are all in order, as hands of dice may be written. */
    static boolean areSorted(List<List<String>> rows) {
        return rows.size() >= 20
                && rows.stream()
                        .allMatch(row -> row.size() > 2
                                && IntStream.range(1, row.size())
                                        .allMatch(i -> NATURAL.compare(row.get(i - 1), row.get(i)) <= 0))
                && IntStream.range(1, rows.size())
                                .filter(i -> NATURAL.compare(
                                                rows.get(i).get(0),
                                                rows.get(i - 1)
                                                        .get(rows.get(i - 1).size() - 1))
                                        < 0)
                                .count()
                        > rows.size() / 2;
    }

    /** Whether the first rows are sets of numbers or of cards, with too few repeats for chance. */
    static boolean areDraws(List<List<String>> rows) {
        int drawn = rows.get(0).size();
        List<String> cells = rows.stream().flatMap(List::stream).toList();
        if (drawn < 2 || cells.contains("") || rows.stream().anyMatch(row -> row.size() < drawn)) {
            return false;
        }
        long withRepeats =
                rows.stream().filter(row -> new HashSet<>(row).size() < drawn).count();
        boolean numbers = cells.stream().allMatch(cell -> cell.length() < 7 && Numerals.allDigits(cell));
        double possible = numbers
                ? cells.stream().mapToInt(Integer::parseInt).max().orElseThrow()
                : (double) cells.stream().distinct().count();
        boolean sorted = numbers
                && rows.stream()
                        .allMatch(row -> IntStream.range(1, drawn)
                                .allMatch(i -> NATURAL.compare(row.get(i - 1), row.get(i)) <= 0));
        // Sorted rows of which a few repeat a number are broken draws, and are named as such when they are read.
        if (withRepeats > 0 && !(sorted && drawn > 3 && 2 * withRepeats < rows.size())) {
            return false;
        }
        // In a table of different quantities, no value is ever in two columns.
        boolean mixed = IntStream.range(1, drawn)
                .allMatch(i -> rows.stream()
                        .map(row -> row.get(i))
                        .anyMatch(rows.stream().map(row -> row.get(i - 1)).collect(Collectors.toSet())::contains));
        return (mixed || drawn > 3 && rows.size() < 30)
                && (sorted && rows.size() * (drawn - 1) >= 12
                        || (numbers || 2 * possible < cells.size())
                                && Math.exp(-rows.size() * drawn * (drawn - 1) / 2.0 / possible) < BY_CHANCE);
    }

    Suite shuffles(List<List<String>> rows) {
        AutoOptions.requireRows(rows.size(), AutoOptions.LEAST_ROWS, "rows");
        List<String> items = rows.get(0).stream().distinct().sorted(NATURAL).toList();
        if (items.size() > ShuffleSuite.MOST_ITEMS || items.size() < 2) {
            throw new BadInputException(
                    "body",
                    "must have from 2 up to the limit of " + ShuffleSuite.MOST_ITEMS
                            + " different items in a shuffle, but has " + items.size() + ".");
        }
        Map<String, Integer> numbers = numbered(items);
        return new ShuffleSuite(
                coded(
                        rows,
                        item -> numbers.getOrDefault(item, -1),
                        items.size(),
                        "an order of the items of the first row. A shuffle that loses or doubles an item is broken"),
                items,
                options.budget());
    }

    Suite draws(List<List<String>> rows) {
        AutoOptions.requireRows(rows.size(), AutoOptions.LEAST_ROWS, "rows");
        int drawn = rows.get(0).size();
        String fault = drawn
                + " different numbers of the range. A number that comes twice in a draw was drawn with replacement";
        if (!rows.stream()
                .flatMap(List::stream)
                .allMatch(cell -> !cell.isEmpty() && cell.length() < 8 && Numerals.allDigits(cell))) {
            List<String> items = rows.stream()
                    .flatMap(List::stream)
                    .filter(cell -> !cell.isEmpty())
                    .distinct()
                    .sorted()
                    .toList();
            Map<String, Integer> numbers = numbered(items);
            return new DrawSuite(
                    coded(rows, item -> numbers.getOrDefault(item, -1), drawn, fault),
                    checked(items.size(), drawn),
                    i -> BadInputException.quote(items.get(i)),
                    " They were judged on the items that occur, so a missing item could not show.",
                    options.budget());
        }
        IntegerRange range = options.range(false)
                .orElseGet(() -> ownRange(rows.stream()
                        .flatMap(List::stream)
                        .mapToInt(Integer::parseInt)
                        .summaryStatistics()));
        return new DrawSuite(
                coded(
                        rows,
                        cell -> range.holds(Long.parseLong(cell)) ? (int) (Long.parseLong(cell) - range.min()) : -1,
                        drawn,
                        fault),
                checked(range.size(), drawn),
                i -> Long.toString(range.min() + i),
                range.assumption(),
                options.budget());
    }

    private static IntegerRange ownRange(IntSummaryStatistics seen) {
        int min = Math.min(1, seen.getMin());
        return new IntegerRange(
                min,
                (long) seen.getMax() - min,
                " The numbers were assumed to run from " + min + " to the greatest that occurs, " + seen.getMax()
                        + ", so a missing end could not show; to give the range, set distribution.");
    }

    private static int checked(double numbers, int drawn) {
        if (numbers > DrawSuite.MOST_NUMBERS || numbers <= drawn || drawn < 2) {
            throw new BadInputException(
                    "body",
                    "must have draws of at least 2 numbers, out of more than that and up to the limit of "
                            + DrawSuite.MOST_NUMBERS + ".");
        }
        return (int) numbers;
    }

    private int[][] coded(List<List<String>> rows, ToIntFunction<String> code, int width, String wanted) {
        options.budget().reserve((Integer.BYTES * (long) width + 24) * rows.size());
        int[][] coded = new int[rows.size()][];
        BitSet seen = new BitSet();
        for (int row = 0; row < coded.length; row++) {
            CurrentBudget.step();
            coded[row] = rows.get(row).stream().mapToInt(code).toArray();
            seen.clear();
            Arrays.stream(coded[row])
                    .filter(number -> number >= 0 && number <= DrawSuite.MOST_NUMBERS)
                    .forEach(seen::set);
            if (coded[row].length != width || seen.cardinality() != width) {
                throw new BadInputException(
                        "body",
                        "row " + (row + 1) + ", " + BadInputException.quote(String.join(" ", rows.get(row)))
                                + ", is not " + wanted + ".");
            }
        }
        return coded;
    }

    private static Map<String, Integer> numbered(List<String> items) {
        return IntStream.range(0, items.size()).boxed().collect(Collectors.toMap(items::get, i -> i));
    }
}
