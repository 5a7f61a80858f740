package dev.wellspring.upload.table;

import dev.wellspring.upload.body.CellOptions;
import dev.wellspring.upload.body.NumberSyntax;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The structure of a table, judged from its first rows: where the data start, and what the headings are.
 *
 * @param titles the rows above the data, other than the header
 * @param header null if there is none
 * @param headings by column; empty if there is no header
 * @param split the number of cells that most rows of data have
 * @param spaced runs of spaces part the cells, so that an empty cell cannot be seen
 */
public record Layout(
        List<Row> titles,
        @Nullable Row header,
        List<String> headings,
        List<Row> data,
        int split,
        ColumnTypes types,
        boolean spaced) {
    /** A block of settings above a table is seldom longer. */
    private static final int MOST_SETTINGS = 15;

    /** {@code stated} says whether there is a header; null where the caller has not said. The rows must not be empty. */
    public static Layout of(List<Row> rows, CellOptions cells, @Nullable Boolean stated, boolean spaced) {
        int split = usualSplit(rows);
        List<Row> usual = rows.stream().filter(row -> row.split() == split).toList();
        List<Row> withDigits = usual.stream().filter(Layout::hasDigitFirst).toList();
        List<Row> sure = 4 * withDigits.size() >= usual.size() && !withDigits.isEmpty() ? withDigits : usual;
        ColumnTypes types =
                new ColumnTypes(sure.subList(sure.size() == 1 ? 0 : Math.max(1, sure.size() / 4), sure.size()), cells);
        int start = types.count() == 0 ? startOfText(rows, usual, stated) : startOfValues(rows, split, types, stated);
        List<Row> data = rows.subList(start, rows.size());
        int above = start > 1
                        && Headings.areUnits(rows.get(start - 1), rows.get(start - 2))
                        && rows.get(start - 2).split() == split
                ? start - 2
                : start - 1;
        List<String> headings = above < 0 || data.isEmpty() || Boolean.FALSE.equals(stated)
                ? List.of()
                : Headings.of(rows.get(above), data, split, types, stated != null, spaced);
        List<Row> titles = IntStream.range(0, start)
                .filter(i -> headings.isEmpty() || i != above)
                .mapToObj(rows::get)
                .toList();
        return new Layout(titles, headings.isEmpty() ? null : rows.get(above), headings, data, split, types, spaced);
    }

    /** For rows that are all data, as those of a log's frame are. */
    public static Layout ofData(List<Row> data, List<String> headings, CellOptions cells) {
        return new Layout(List.of(), null, headings, data, headings.size(), new ColumnTypes(data, cells), false);
    }

    public boolean isHeaded() {
        return !headings.isEmpty();
    }

    /** Whether a short header between delimiters was moved to the right, over a first column that does more than number the rows. */
    boolean hasUnnumberedRowNames() {
        return header != null
                && !spaced
                && headings.size() == header.width() + 1
                && !data.stream().allMatch(row -> row.cell(0).matches("\\d*"));
    }

    /** The number of columns. */
    public int width() {
        int filled = data.stream()
                .filter(row -> row.split() == split || types.values(row) > types.words(row))
                .mapToInt(Row::width)
                .max()
                .orElse(0);
        return isHeaded() ? Math.max(headings.size(), header == null ? 0 : Math.min(filled, header.split())) : filled;
    }

    /** The share of the rows that have the usual number of cells. Footers do not count. */
    public double evenness() {
        List<Row> counted = data.stream()
                .filter(row -> row.split() == split || types.count() == 0 || types.values(row) > 0)
                .toList();
        return counted.stream().filter(row -> row.split() == split).count() / (double) Math.max(1, counted.size());
    }

    /** Whether a header and the rows below it agree on two or more columns. That settles the structure. */
    public boolean isHeadedAndEven() {
        return header != null
                && split > 1
                && evenness() >= 0.8
                && (header.split() >= split && header.width() <= split + (spaced ? 0 : 2) || headings.size() == split);
    }

    /** Whether the cells are just a sequence of values, in one line or in lines of any length. */
    public boolean isList() {
        return !isHeaded()
                && (data.size() == 1
                        || split >= Row.MAX_COLUMNS
                        || evenness() < 0.7 && (types.count() == 0 || types.count() >= types.end()));
    }

    public long digits() {
        return types.digits(data) + (isList() ? digitsBeyondUsual() : 0);
    }

    private long digitsBeyondUsual() {
        return data.stream()
                .flatMap(row -> row.cells().stream().skip(split))
                .filter(cell -> !Double.isNaN(NumberSyntax.EITHER.parse(cell)))
                .flatMapToInt(String::chars)
                .filter(Character::isDigit)
                .count();
    }

    private static int usualSplit(List<Row> rows) {
        List<Row> withDigits = rows.stream().filter(Layout::hasDigitFirst).toList();
        List<Row> counted = 4 * withDigits.size() >= rows.size() && !withDigits.isEmpty() ? withDigits : rows;
        // Titles come first and a short last line comes last, so a tie goes to the row in the middle.
        int middle = counted.get(counted.size() / 2
                        - (counted.size() == 2 && startsWithDigit(counted.get(0).label()) ? 1 : 0))
                .split();
        Map<Integer, Long> counts = counted.stream().collect(Collectors.groupingBy(Row::split, Collectors.counting()));
        return Collections.max(
                        counts.entrySet(),
                        Map.Entry.<Integer, Long>comparingByValue()
                                .thenComparing(each -> each.getKey() == middle)
                                .thenComparing(Map.Entry.comparingByKey()))
                .getKey();
    }

    private static boolean hasDigitFirst(Row row) {
        return row.cells().stream().anyMatch(Layout::startsWithDigit);
    }

    private static boolean startsWithDigit(String cell) {
        return !cell.isEmpty()
                && (Character.isDigit(cell.charAt(0))
                        || cell.length() > 1
                                && !Character.isLetter(cell.charAt(0))
                                && Character.isDigit(cell.charAt(1)));
    }

    private static int startOfText(List<Row> rows, List<Row> usual, @Nullable Boolean stated) {
        int first = 10 * usual.size() >= 7 * rows.size() ? rows.indexOf(usual.get(0)) : 0;
        boolean headed =
                stated != null ? stated : Headings.areText(rows.get(first), rows.subList(first + 1, rows.size()));
        return first + (headed ? 1 : 0);
    }

    private static int startOfValues(List<Row> rows, int split, ColumnTypes types, @Nullable Boolean stated) {
        int start = firstData(rows, 0, split, types);
        // Settings such as "Rate,100" may stand above the header.
        for (int i = start + 1;
                split > 1 && i < Math.min(rows.size(), start + MOST_SETTINGS) && 2 * (i - start) < rows.size() - i;
                i++) {
            Row row = rows.get(i);
            boolean setApart = row.line() > rows.get(i - 1).line() + 1
                    || rows.subList(start, i).stream().noneMatch(before -> before.width() >= row.width());
            if (row.split() == split
                    && types.words(row) == types.count()
                    && setApart
                    && (start == 0 || !row.cells().equals(rows.get(start - 1).cells()))) {
                start = firstData(rows, i, split, types);
                break;
            }
        }
        // The first rows of data may lack all their values.
        int blank = start;
        while (blank > 0
                && rows.get(blank - 1).split() == split
                && types.values(rows.get(blank - 1)) + types.words(rows.get(blank - 1)) == 0) {
            blank--;
        }
        start = blank > 0 && rows.get(blank - 1).split() == split && types.words(rows.get(blank - 1)) == types.count()
                ? blank
                : start;
        if (start < rows.size()
                && (stated == null
                        ? (start == 0 || rows.get(start - 1).width() < split)
                                && Headings.areNumbers(rows.get(start), rows.subList(start + 1, rows.size()), types)
                        : stated && start == 0)) {
            return start + 1;
        }
        return !Boolean.TRUE.equals(stated) && start > 0 && types.hidesNumber(rows.get(start - 1)) ? start - 1 : start;
    }

    private static int firstData(List<Row> rows, int from, int split, ColumnTypes types) {
        int start = from;
        // Above the headings, a quoted empty cell is only a blank line.
        while (start < rows.size()
                && !isData(
                        rows.get(start
                                + (start + 1 < rows.size()
                                                && rows.get(start).cells().equals(List.of("\"\""))
                                        ? 1
                                        : 0)),
                        split,
                        types)) {
            start++;
        }
        return start;
    }

    /** A row of the usual width that starts with a value is data even if the rest is broken, so that it is reported and not skipped. */
    private static boolean isData(Row row, int split, ColumnTypes types) {
        int values = types.values(row);
        if (row.split() != split) { // A comma in a text may have split a cell of the first record.
            boolean overfull = row.split() == split + 1 && split > 1 && types.isValue(row, 0);
            return overfull
                    || values > 0
                            && types.words(row) == 0
                            && row.cells().stream()
                                    .skip(split)
                                    .allMatch(cell -> cell.isEmpty() || NumberSyntax.EITHER.isNumberLike(cell));
        }
        // Monitors such as sar start their headings, too, with the time.
        boolean stampedHeader = values == 1
                && row.cell(0).contains(":")
                && types.words(row) > 1
                && types.words(row) == types.count() - 1;
        return values > types.words(row) || values > 0 && types.isValue(row, 0) && !stampedHeader;
    }
}
