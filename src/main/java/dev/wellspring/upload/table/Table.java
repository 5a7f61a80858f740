package dev.wellspring.upload.table;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.input.Numerals;
import dev.wellspring.data.Dataset;
import dev.wellspring.data.Reading;
import dev.wellspring.upload.body.CellFaults;
import dev.wellspring.upload.body.NumberSyntax;
import dev.wellspring.upload.body.ReadOptions;
import dev.wellspring.upload.sheet.SheetRows;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Reads the numbers out of rows of cells. After the first row of data, every cell is either read or reported. */
public final class Table {
    private static final int LAYOUT_ROWS = 400;
    private static final int LAYOUT_CHARACTERS = 1 << 18;

    private final NumberSyntax syntax;
    private final boolean spaced;
    private final ReadOptions options;
    private final Dataset dataset;

    /** The first of the latest rows in which the column was empty; 0 if the last row had a value. */
    private long emptyFrom;

    private long lastLine;
    private long firstPassedOver;
    private boolean leavesOutCounter;

    /** {@code spaced} says that runs of spaces part the cells, so that an empty cell cannot be seen. */
    public Table(NumberSyntax syntax, boolean spaced, ReadOptions options, Dataset dataset) {
        this.spaced = spaced;
        this.syntax = syntax;
        this.options = options;
        this.dataset = dataset;
    }

    public void read(Row.Reader all) throws IOException {
        Row.Reader rows = new SummaryRows(all, syntax, dataset.warnings());
        List<Row> first = firstRows(rows);
        Layout layout = Layout.of(first, syntax, options.header(), spaced);
        if (!layout.headings().isEmpty() && layout.start() < first.size()) {
            requireWidth(first.get(layout.start()), layout.headings().size());
        }
        int column = ColumnChoice.choose(layout, first, options.column());
        leavesOutCounter = layout.countsRows() && options.column() == null;
        describe(first, layout, column);
        dataset.setColumns(column == ColumnChoice.ALL ? layout.filled().cardinality() - (leavesOutCounter ? 1 : 0) : 1);
        for (Row row : first.subList(layout.start(), first.size())) {
            take(row, layout, column);
        }
        for (Row row = rows.next(); row != null; row = rows.next()) {
            take(row, layout, column);
        }
        if (firstPassedOver > 0) {
            dataset.warnings()
                    .add("Blank or comment lines among the data were passed over, first at line " + firstPassedOver
                            + ".");
        }
        if (emptyFrom > 0) {
            dataset.warnings()
                    .add("The column is empty from line " + emptyFrom + " on, though other columns continue.");
        }
    }

    private static List<Row> firstRows(Row.Reader rows) throws IOException {
        List<Row> first = new ArrayList<>();
        for (long characters = 0; first.size() < LAYOUT_ROWS && characters < LAYOUT_CHARACTERS; ) {
            Row row = rows.next();
            if (row == null) {
                break;
            }
            if (row.firstColumn() > LAYOUT_CHARACTERS) {
                throw new BadInputException("body", "line " + row.line() + " has too many empty cells.");
            }
            if (!first.isEmpty() && isElision(row)) {
                throw CellFaults.cutShort(row.line(), "...");
            }
            first.add(row);
            characters +=
                    row.cells().stream().mapToInt(cell -> cell.length() + 1).sum();
        }
        if (first.isEmpty()) {
            throw new BadInputException("body", "has no numbers.");
        }
        return first;
    }

    /** The row that pandas prints in place of those that it leaves out. */
    private static boolean isElision(Row row) {
        return row.cells().stream().allMatch(CellFaults::isEllipsis);
    }

    private void describe(List<Row> first, Layout layout, int column) {
        boolean headed = !layout.headings().isEmpty();
        dataset.note(Reading.HEADER, headed);
        dataset.note(Reading.COLUMN, column == ColumnChoice.ALL ? "*" : ColumnChoice.label(layout, column));
        if (leavesOutCounter && !ColumnChoice.isIndex(layout, 0)) {
            dataset.warnings()
                    .add("The first column counts the rows, so it was left out. To read it too, set column=*.");
        }
        List<Row> titles = first.subList(0, layout.start() - (headed ? 1 : 0));
        if (!titles.isEmpty()) {
            dataset.note(
                    Reading.TITLE_LINES, titles.stream().mapToLong(Row::line).toArray());
            dataset.warnings()
                    .add("The data were read from line "
                            + first.get(Math.min(layout.start(), first.size() - 1))
                                    .line() + ". Taken for titles and headings: "
                            + first.stream()
                                    .limit(Math.min(5, layout.start()))
                                    .map(row -> BadInputException.quote(String.join(" ", row.cells())))
                                    .collect(Collectors.joining(", "))
                            + ".");
        }
        if (options.header() == null
                && layout.start() == 0
                && first.size() > 2
                && first.get(0).cells().equals(List.of("0"))
                && first.stream().skip(1).noneMatch(row -> Numerals.allDigits(row.cell(0)))) {
            dataset.warnings()
                    .add(
                            "The 0 on the first line was read as a value. If it is the heading that pandas writes, set header=true.");
        }
    }

    private void requireWidth(Row row, int known) {
        if (row.width() > known && syntax.isNumberLike(row.cell(row.width() - 1))) {
            throw new BadInputException(
                    "body",
                    "line " + row.line() + " has " + row.width() + " cells, where " + known
                            + " were expected. If a decimal comma has split a number, quote it or use another delimiter; or set header.");
        }
    }

    private void take(Row row, Layout layout, int column) {
        firstPassedOver =
                firstPassedOver == 0 && lastLine > 0 && row.line() > lastLine + 1 ? lastLine + 1 : firstPassedOver;
        lastLine = row.line();
        int width = layout.headings().isEmpty()
                ? layout.filled().length()
                : layout.headings().size();
        if (!layout.headings().isEmpty() || column != ColumnChoice.ALL) {
            requireWidth(row, width);
        }
        if (spaced
                && column != ColumnChoice.ALL
                && row.width() < width
                && layout.numeric().cardinality() > 1) {
            throw new BadInputException(
                    "body",
                    "line " + row.line() + " has " + row.width() + " cells, where " + width
                            + " were expected. Spaces cannot show"
                            + " which cell is empty, or which belong to a name; use another delimiter, or header=false if the first line is a title.");
        }
        if (column != ColumnChoice.ALL) {
            takeOne(row, column);
            return;
        }
        for (int i = row.firstColumn(); i < row.width(); i++) {
            boolean margin = row.cell(i).isEmpty()
                    && !layout.filled().get(i)
                    && i < layout.filled().length();
            if (!margin && !ColumnChoice.isIndex(layout, i) && !(i == 0 && leavesOutCounter)) {
                add(row, row.cell(i));
            }
        }
    }

    /** A column may end before its neighbours do, but may not have a hole. */
    private void takeOne(Row row, int column) {
        if (row.cell(column).isEmpty()) {
            emptyFrom = emptyFrom == 0 && row.firstColumn() == 0 ? row.line() : emptyFrom;
        } else if (emptyFrom > 0) {
            throw new BadInputException(
                    "body", "line " + emptyFrom + " has no value in the column. Fill it in, or remove the row.");
        } else {
            add(row, row.cell(column));
        }
    }

    private void add(Row row, String cell) {
        double value = syntax.parse(cell);
        if (Double.isNaN(value)) {
            throw CellFaults.notANumber(row.line(), cell, advice(cell, row.line()));
        }
        dataset.add(value, cell, row.line());
    }

    private String advice(String cell, long line) {
        if (cell.equals(SheetRows.UNCALCULATED)) {
            return " It is a formula that was never calculated. Open the workbook in a spreadsheet program and save it, or write values.";
        }
        if (cell.matches("(0[xX])?\\p{XDigit}{2,}") && !cell.matches("\\p{L}{1,5}")) {
            return " If the body is hexadecimal, set encoding=hex.";
        }
        if (cell.chars().filter(c -> c == '.').count() > 2) {
            return " If curl -d has joined the lines, use --data-binary.";
        }
        if (cell.matches("[-+]?[\\d.,]+")) {
            return " Check decimal, which is the mark before the fraction.";
        }
        return dataset.values().size() == 0 ? " If the line is no data, set skip=" + line + "." : "";
    }
}
