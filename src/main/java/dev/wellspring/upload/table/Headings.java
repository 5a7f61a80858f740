package dev.wellspring.upload.table;

import dev.wellspring.core.input.Numerals;
import dev.wellspring.data.Column;
import dev.wellspring.upload.cell.CellType;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Settles which of the rows above the data name its columns. */
final class Headings {
    private static final Pattern COMMON = Pattern.compile(
            "(?i)(?:\\w+[ _])?(?:token|password|passcode|uuid|guid|id|key|value|result|outcome|pin|code|secret|nonce|hash|name|label|flip|toss|coin|side|face|colou?r|card|string|text|output)s?");
    private static final Pattern UNIT =
            Pattern.compile("|[(\\[].*[)\\]]|[^\\d]{1,4}|(?i:\\w*(?:second|minute|hour|day|met(?:er|re)|gram|volt)s)");

    private Headings() {}

    /** Whether a row of numbers is a header all the same: pandas' column numbers, or years beside a word. */
    static boolean areNumbers(Row row, List<Row> rest, ColumnTypes types) {
        if (rest.isEmpty()) {
            return false;
        }
        Row next = rest.get(0);
        if (rest.size() > 1 && next.width() == row.width() + 1 && countsFrom(row, 0, 0)) {
            return IntStream.range(0, Math.min(3, rest.size()))
                    .allMatch(i -> rest.get(i).cell(0).equals(Integer.toString(i)));
        }
        if (row.cell(0).isEmpty() && row.width() > 1 && countsFrom(row, 1, 0)) {
            return !next.cell(0).isEmpty();
        }
        if (row.width() > 1 && countsFrom(row, 0, 0)) {
            return next.cells().stream().noneMatch(Numerals::allDigits);
        }
        List<String> numbers = IntStream.range(0, row.width())
                .filter(column -> types.isValue(row, column))
                .mapToObj(row::cell)
                .toList();
        return numbers.stream().allMatch(Numerals::allDigits)
                && numbers.size() < row.width()
                && !types.isValue(row, 0)
                && (types.words(row) > 0 || areYears(row) && !areYears(next));
    }

    /** In a table of text alone, a header is a row that is unlike those below it. */
    static boolean areText(Row row, List<Row> rest) {
        if (rest.size() < 2) {
            return !rest.isEmpty() && row.cells().stream().allMatch(cell -> cell.matches("\\p{L}[\\p{L} _]*"));
        }
        Set<String> below = rest.stream().flatMap(each -> each.cells().stream()).collect(Collectors.toSet());
        return row.cells().stream().noneMatch(below::contains)
                && IntStream.range(0, row.width()).anyMatch(column -> {
                    List<String> cells = ColumnTypes.cells(rest, column);
                    String first = row.cell(column);
                    return COMMON.matcher(first).matches()
                            || cells.stream().distinct().count() * 8 <= cells.size()
                            || cells.stream()
                                                    .mapToInt(String::length)
                                                    .distinct()
                                                    .count()
                                            == 1
                                    && cells.get(0).length() != first.length();
                });
    }

    /** Of two rows above the data, the lower may only give units. */
    static boolean areUnits(Row lower, Row upper) {
        return upper.width() >= lower.width()
                && upper.width() > 1
                && upper.line() + 1 == lower.line()
                && upper.cells().stream().skip(1).noneMatch(String::isEmpty)
                && lower.cells().stream().allMatch(UNIT.asMatchPredicate());
    }

    /**
     * The headings by column; empty if the row is only a title.
     *
     * @param split the number of cells that the rows of data have
     * @param stated the caller says that there is a header
     * @param spaced runs of spaces part the cells, so a heading of two words looks like two headings
     */
    static List<String> of(Row row, List<Row> data, int split, ColumnTypes types, boolean stated, boolean spaced) {
        boolean whole = data.stream().allMatch(each -> each.cells().stream().allMatch(Numerals::allDigits));
        if (row.split() == split - 1 && (spaced || !whole) && hasRowNames(data, types, spaced)) {
            // R and pandas print no heading over the row names.
            return Stream.concat(Stream.of(""), row.cells().stream()).toList();
        }
        // A short line over a wider table is a title. Over whole numbers it may be a header whose decimals were split.
        boolean title = spaced
                ? row.width() != split
                : row.width() < types.end() && !(whole && row.width() > 1) && (row.width() <= 1 || row.split() < split);
        return title && !stated ? List.of() : row.cells();
    }

    private static boolean hasRowNames(List<Row> data, ColumnTypes types, boolean spaced) {
        CellType first = types.of(0);
        if (first == null) {
            return (spaced || data.get(0).split() > 2)
                    && ColumnTypes.cells(data, 0).stream().distinct().count() == data.size();
        }
        CellType second = types.of(1);
        double[] labels =
                data.stream().mapToDouble(row -> first.parse(row.cell(0))).toArray();
        return first.kind() == Column.Kind.TIMESTAMP
                ? spaced && (second == null || second.kind() != Column.Kind.DURATION)
                : data.stream().allMatch(row -> Numerals.allDigits(row.cell(0)))
                        && (Role.counts(labels, true, 2) || Role.isSorted(labels));
    }

    private static boolean countsFrom(Row row, int from, int first) {
        return IntStream.range(from, row.width())
                .allMatch(column -> row.cell(column).equals(Integer.toString(first + column - from)));
    }

    private static boolean areYears(Row row) {
        List<String> numbers = row.cells().stream()
                .filter(cell -> !cell.isEmpty() && Numerals.allDigits(cell))
                .toList();
        return numbers.size() > 1
                && numbers.stream().allMatch(cell -> cell.matches("(?:18|19|20)\\d\\d"))
                && numbers.stream().distinct().count() == numbers.size();
    }
}
