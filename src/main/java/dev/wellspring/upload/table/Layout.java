package dev.wellspring.upload.table;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.input.Numerals;
import dev.wellspring.upload.body.NumberSyntax;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The shape of a table, judged from its first rows: which columns hold numbers, where the data start, and what the
 * headings are.
 *
 * @param start the index of the first row of data
 * @param headings by column; empty if there is no header
 * @param numeric the columns that hold numbers
 * @param filled the columns that hold anything
 * @param countsRows the first column numbers the rows, and others hold numbers
 */
record Layout(int start, List<String> headings, BitSet numeric, BitSet filled, boolean countsRows) {
    private static final Pattern COUNTER = Pattern.compile("(\\d{1,15})[.:)]?");

    private static final Pattern WORD_AND_FRACTION = Pattern.compile("[^\\d\\s]{1,10}\\s+[+-]?\\d+[.,]\\d+");

    /** {@code spaced} says that runs of spaces part the cells. */
    static Layout of(List<Row> rows, NumberSyntax syntax, @Nullable Boolean header, boolean spaced) {
        BitSet numeric = numericColumns(rows, syntax);
        int start = 0;
        // Above the headings, a quoted empty cell is only a blank line.
        while (start < rows.size()
                && !isData(
                        rows.get(start
                                + (start + 1 < rows.size()
                                                && rows.get(start).cells().equals(List.of("\"\""))
                                        ? 1
                                        : 0)),
                        numeric,
                        syntax)) {
            start++;
        }
        if (start == rows.size()) {
            Row last = rows.get(rows.size() - 1);
            throw new BadInputException(
                    "body",
                    "has no numbers that can be read; line " + last.line() + " is "
                            + BadInputException.quote(String.join(" ", last.cells()))
                            + ". Check delimiter and decimal.");
        }
        if (header == null ? isPandasHeader(rows, start) : header && start == 0) {
            start++;
        } else if (!Objects.equals(header, true) && start > 0 && hidesNumber(rows.get(start - 1), numeric)) {
            start--;
        }
        List<Row> data = rows.subList(start, rows.size());
        BitSet filled = new BitSet();
        data.forEach(row -> IntStream.range(row.firstColumn(), row.width())
                .filter(column -> !row.cell(column).isEmpty())
                .forEach(filled::set));
        return new Layout(
                start,
                start == 0 || Objects.equals(header, false)
                        ? List.of()
                        : headings(rows.get(start - 1), data, numeric, header != null, spaced),
                numeric,
                filled,
                data.size() > 2 && numeric.nextSetBit(1) > 0 && isCounting(data));
    }

    /** Whether the first column counts the rows, or the values in them. Under five rows it must start at 0 or 1. */
    private static boolean isCounting(List<Row> data) {
        long[] labels = labels(data);
        return labels.length > 1
                && (labels[0] <= 1 || labels.length >= 5)
                && IntStream.of(1, data.get(0).width() - 1)
                        .anyMatch(step ->
                                IntStream.range(1, labels.length).allMatch(i -> labels[i] - labels[i - 1] == step));
    }

    /** Whether the first column rises as the index of a filtered data frame does. */
    private static boolean isRising(List<Row> data) {
        long[] labels = labels(data);
        return labels.length >= 8 && IntStream.range(1, labels.length).allMatch(i -> labels[i] > labels[i - 1]);
    }

    /** The first column, if it is all whole numbers. */
    private static long[] labels(List<Row> data) {
        long[] labels = data.stream()
                .map(row -> COUNTER.matcher(row.cell(0)))
                .takeWhile(Matcher::matches)
                .mapToLong(label -> Long.parseLong(label.group(1)))
                .toArray();
        return labels.length == data.size() ? labels : new long[0];
    }

    /** A column holds numbers if most of its later cells are numbers, or if any has a fraction. */
    private static BitSet numericColumns(List<Row> rows, NumberSyntax syntax) {
        int[] balance = new int[rows.stream().mapToInt(Row::width).max().orElse(0)];
        BitSet numeric = new BitSet();
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            for (int column = row.firstColumn(); column < row.width(); column++) {
                String cell = row.cell(column);
                double value = syntax.parse(cell);
                if (!Double.isNaN(value) && value != Math.rint(value)) {
                    numeric.set(column);
                }
                if (i >= rows.size() / 2 && !cell.isEmpty()) {
                    balance[column] += Double.isNaN(value) && !NumberSyntax.isDamaged(cell) ? -1 : 2;
                }
            }
        }
        IntStream.range(0, balance.length).filter(column -> balance[column] > 0).forEach(numeric::set);
        return numeric;
    }

    /** A row that starts with a number is data even if the rest is broken, so that it is reported and not skipped. */
    private static boolean isData(Row row, BitSet numeric, NumberSyntax syntax) {
        long numbers = numeric.stream()
                .filter(column -> syntax.isNumberLike(row.cell(column)))
                .count();
        long words =
                numeric.stream().filter(column -> !row.cell(column).isEmpty()).count() - numbers;
        return numbers > words || (numbers > 0 && syntax.isNumberLike(row.cell(0)));
    }

    /** A cell such as "about 0.13" is a spoilt first value, not a heading. */
    private static boolean hidesNumber(Row row, BitSet numeric) {
        return row.width() >= numeric.length()
                && numeric.stream()
                        .mapToObj(row::cell)
                        .anyMatch(cell -> cell.length() < 40
                                && WORD_AND_FRACTION.matcher(cell).matches());
    }

    /** pandas heads an unnamed frame with the numbers of its columns, after an empty cell if it writes the index. */
    private static boolean isPandasHeader(List<Row> rows, int start) {
        Row row = rows.get(start);
        List<Row> rest = rows.subList(start + 1, rows.size());
        if (rest.size() > 1
                && rest.get(0).width() == row.width() + 1
                && rest.get(0).cell(0).equals("0")
                && IntStream.range(0, row.width())
                        .allMatch(column -> row.cell(column).equals(Integer.toString(column)))) {
            return isCounting(rest);
        }
        int index = row.cell(0).isEmpty() ? 1 : 0;
        return start + 1 < rows.size()
                && row.width() > 1
                && IntStream.range(index, row.width())
                        .allMatch(column -> row.cell(column).equals(Integer.toString(column - index)))
                && (index == 1
                        ? !rows.get(start + 1).cell(0).isEmpty()
                        : rows.get(start + 1).cells().stream().noneMatch(Numerals::allDigits));
    }

    private static List<String> headings(Row row, List<Row> data, BitSet numeric, boolean stated, boolean spaced) {
        int width = numeric.length();
        boolean whole = data.stream().allMatch(each -> each.cells().stream().allMatch(Numerals::allDigits));
        if (row.width() == width - 1
                && (spaced || !whole)
                && (isCounting(data) || isRising(data) || (spaced && !numeric.get(0)))) {
            // R and pandas print no heading over the row names.
            return Stream.concat(Stream.of(""), row.cells().stream()).toList();
        }
        // A short line of text over a wider table is a title. Over whole numbers it may be a header whose decimals were
        // split.
        boolean title = row.width() < width && !stated && !(whole && row.width() > 1);
        return title ? List.of() : row.cells();
    }
}
