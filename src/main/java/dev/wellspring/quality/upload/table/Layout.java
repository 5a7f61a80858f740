package dev.wellspring.quality.upload.table;

import dev.wellspring.quality.upload.body.NumberSyntax;
import dev.wellspring.spec.BadInputException;
import dev.wellspring.spec.Numerals;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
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
 */
record Layout(int start, List<String> headings, BitSet numeric, BitSet filled) {

    private static final Pattern WORD_AND_FRACTION = Pattern.compile("[^\\d\\s]{1,10}\\s+[+-]?\\d+[.,]\\d+");

    static Layout of(List<Row> rows, NumberSyntax syntax, @Nullable Boolean header) {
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
                        : headings(rows.get(start - 1), data, numeric, header != null),
                numeric,
                filled);
    }

    /** Whether the first column counts the rows, as 1, 2, 3 does. */
    static boolean isCounting(List<Row> data) {
        return data.size() > 1 && (isCounting(data, 0) || isCounting(data, 1));
    }

    private static boolean isCounting(List<Row> data, int first) {
        return IntStream.range(0, data.size()).allMatch(i -> data.get(i).cell(0).matches((first + i) + "\\.?"));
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
        int index = row.cell(0).isEmpty() ? 1 : 0;
        return start + 1 < rows.size()
                && row.width() > 1
                && IntStream.range(index, row.width())
                        .allMatch(column -> row.cell(column).equals(Integer.toString(column - index)))
                && (index == 1
                        ? !rows.get(start + 1).cell(0).isEmpty()
                        : rows.get(start + 1).cells().stream().noneMatch(Numerals::allDigits));
    }

    private static List<String> headings(Row row, List<Row> data, BitSet numeric, boolean stated) {
        int width = numeric.length();
        boolean whole = data.stream().allMatch(each -> each.cells().stream().allMatch(Numerals::allDigits));
        if (row.width() == width - 1 && isCounting(data) && !whole) {
            // R's write.table has no heading over the row names.
            return Stream.concat(Stream.of(""), row.cells().stream()).toList();
        }
        // A short line of text over a wider table is a title. Over whole numbers it may be a header whose decimals were
        // split.
        boolean title = row.width() < width && !stated && !(whole && row.width() > 1);
        return title ? List.of() : row.cells();
    }
}
