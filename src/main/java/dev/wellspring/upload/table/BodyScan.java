package dev.wellspring.upload.table;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.spec.CurrentBudget;
import dev.wellspring.data.CellPlace;
import dev.wellspring.data.Offer;
import dev.wellspring.data.UnsettledInputException;
import dev.wellspring.upload.body.MissingMarks;
import dev.wellspring.upload.body.NumberSyntax;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Hands the cells of a table's body to their columns. After the first row of data, every row is either read or reported. */
final class BodyScan {
    /** More rows than this are no footer. */
    private static final int MOST_HELD = 40;

    /** A block of summaries may have so many rows whose labels are not known. */
    private static final int MOST_UNKNOWN = 3;

    private static final int ROWS_PER_CHECK = 1 << 12;

    private final Layout layout;
    private final @Nullable CellSink[] sinks;
    private final int[] wanted;
    private final @Nullable CellSink beyond;
    private final @Nullable CellSink list;
    private final boolean skipsUnreadable;
    private final long firstLine;
    private final int lastFilled;

    /** Rows that are a footer if no data follow them. */
    private final List<Row> held = new ArrayList<>();

    private final Map<String, String> notes = new LinkedHashMap<>();
    private @Nullable Row previous;
    private int labelCells;
    private long rows;
    private long lastLine;
    private long firstGap;
    private long skipped;

    /** {@code list} takes every cell, in place of the sinks, after the first {@code labelCells}. */
    BodyScan(
            Layout layout,
            @Nullable CellSink[] sinks,
            @Nullable CellSink beyond,
            @Nullable CellSink list,
            int labelCells,
            boolean skipsUnreadable) {
        this.layout = layout;
        this.sinks = sinks;
        this.beyond = beyond;
        this.list = list;
        this.labelCells = labelCells;
        this.skipsUnreadable = skipsUnreadable;
        wanted = IntStream.range(0, sinks.length)
                .filter(column -> sinks[column] != null)
                .toArray();
        firstLine = layout.data().get(0).line();
        lastFilled = Math.max(0, Math.min(layout.split(), sinks.length) - 1);
    }

    static List<Row> withoutFooter(Layout layout) {
        List<Row> data = layout.data();
        int end = data.size();
        while (end > 1 && data.size() - end < MOST_HELD && mayBeFooter(data.get(end - 1), layout)) {
            end--;
        }
        Row header = layout.header();
        return data.subList(0, end).stream()
                .filter(row -> header == null || !row.cells().equals(header.cells()))
                .toList();
    }

    static BadInputException tooWide() {
        return new BadInputException(
                "body",
                "has more than the limit of " + Row.MAX_COLUMNS + " columns. Send the columns that are needed.");
    }

    long run(Row.Reader reader, List<String> warnings) throws IOException {
        PlainRow plain = new PlainRow(layout.split());
        boolean mayBePlain = list == null
                && (layout.split() <= sinks.length
                        || layout.data().stream().allMatch(row -> row.width() <= sinks.length));
        for (long read = 1; ; read++) {
            if (read % ROWS_PER_CHECK == 0) {
                CurrentBudget.get().check();
            }
            if (mayBePlain && rows > 0 && reader.nextPlain(plain)) {
                if (isOrdinary(plain)) {
                    give(plain);
                } else {
                    take(plain.toRow());
                }
                continue;
            }
            Row row = reader.next();
            if (row == null) {
                if (!held.isEmpty()
                        && !mayBeFooter(held.get(held.size() - 1), layout)
                        && !holdsSummaryBlock(MOST_UNKNOWN)) {
                    release();
                }
                report(reader, warnings);
                return rows;
            }
            take(row);
            lastLine += lastLine == row.line() ? reader.continuationLines() : 0;
        }
    }

    /** A quick and cautious look at a row. Any that it doubts go the slow way. */
    private boolean isOrdinary(PlainRow row) {
        if (row.count() != layout.split()
                || !held.isEmpty()
                || row.count() > sinks.length && row.length(row.count() - 1) > 0) {
            return false;
        }
        if (beyond != null && row.length(lastFilled) == 0) {
            return false;
        }
        int first = row.firstByte(0);
        if (isDigit(first) || first == '-' && row.length(0) > 1 && row.cell(0).charAt(1) != '-') {
            return row.count() > 1 || row.length(0) < 32 && layout.types().count() > 0;
        }
        // A label may lead the row, if a value follows where one belongs.
        int last = layout.types().end() - 1;
        return first > ' ' && last > 0 && isDigit(row.firstByte(last)) && !Footers.isSummaryLabel(row.cell(0));
    }

    private static boolean isDigit(int character) {
        return character >= '0' && character <= '9';
    }

    private void give(PlainRow row) {
        noteLine(row.line());
        for (int column : wanted) {
            CellSink sink = Objects.requireNonNull(sinks[column]);
            if (column < row.count()) {
                row.give(column, sink);
            } else {
                sink.absent(row.line());
            }
        }
        rows++;
    }

    private void take(Row row) {
        if (row.line() < firstLine || row.cells().isEmpty()) {
            return;
        }
        noteLine(row.line());
        Row header = layout.header();
        if (row.firstColumn() == 0 && row.isRule()) {
            refuseIfUnderNewHeader(row);
            return;
        }
        Row above = previous;
        previous = row;
        if (header != null && row.cells().equals(header.cells())) {
            if (above != null && above.line() + 1 == row.line() && !skipsUnreadable) {
                refuseIfTitle(above);
            }
            notes.putIfAbsent(
                    "header",
                    "The header is repeated, first at line " + row.line()
                            + ". The rows under each copy were read as one table.");
        } else if (row.line() == firstLine && list == null && Footers.isLeadingTotal(row, layout)) {
            notes.put(
                    "total", "The total above the data was left out: " + new CellPlace(row.line(), row.label()) + ".");
        } else if (rows > 0 && list == null && Footers.isSubtotal(row, layout)) {
            notes.putIfAbsent(
                    "subtotals", "Subtotals were left out, first at " + new CellPlace(row.line(), row.label()) + ".");
        } else if (rows > 0 && held.size() < MOST_HELD && (mayBeFooter(row, layout) || followsSummary(row))) {
            held.add(row);
        } else {
            release();
            give(row);
        }
    }

    /** A row between two summaries, or soon after two, is one too, whatever its label. It is held until the next rows show that. */
    private boolean followsSummary(Row row) {
        return !held.isEmpty()
                && (Footers.isSummary(held.get(held.size() - 1), layout) || holdsSummaryBlock(MOST_UNKNOWN - 1))
                && !row.cell(0).isEmpty()
                && row.cell(0).chars().noneMatch(Character::isDigit)
                && layout.data().stream()
                        .noneMatch(other ->
                                other.line() < row.line() && other.cell(0).equals(row.cell(0)));
    }

    /** Whether the held rows have enough different summaries to be a block of them, and at most so many others. */
    private boolean holdsSummaryBlock(int mostOthers) {
        long summaries = held.stream()
                .filter(each -> Footers.isSummary(each, layout))
                .map(Row::label)
                .distinct()
                .count();
        // Where records are named like S1 or 14, one known label is enough.
        int needed = layout.data().get(0).cell(0).chars().anyMatch(Character::isDigit) ? 1 : 2;
        return summaries >= needed && held.size() - summaries <= mostOthers;
    }

    /** The rows that were held are data after all. */
    private void release() {
        held.stream()
                .filter(each -> Footers.isSummary(each, layout))
                .findFirst()
                .ifPresent(each -> notes.putIfAbsent(
                        "subtotal",
                        "Rows such as " + new CellPlace(each.line(), each.label())
                                + " were read as data. If they are subtotals, remove them."));
        held.forEach(this::give);
        held.clear();
    }

    /** Other headings over a ruled line start another table, whose columns mean other things. Skipping its words would merge the two. */
    private void refuseIfUnderNewHeader(Row rule) {
        Row header = layout.header();
        if (header != null
                && previous != null
                && previous.line() + 1 == rule.line()
                && !previous.cells().equals(header.cells())
                && !layout.spaced()
                && layout.types().count() > 0
                && layout.types().values(previous) == 0
                && previous.width() > 1
                && previous.cells().stream()
                        .allMatch(cell -> cell.matches("\\W*\\p{L}.*") && !MissingMarks.isMissing(cell))) {
            throw new UnsettledInputException(
                    "body",
                    "has another table, with other headings, at line " + previous.line()
                            + ". To read the first, send only the lines above that.",
                    Offer.of("skip", Long.toString(previous.line() - 1), "Read from that table on."));
        }
    }

    /** A new title over a copy of the header starts another table. A page's title is the same as the first, but for its number. */
    private void refuseIfTitle(Row row) {
        String words = row.text().replaceAll("\\d", "");
        if (row.width() == 1
                && layout.split() > 1
                && words.chars().anyMatch(Character::isLetter)
                && layout.titles().stream()
                        .noneMatch(title -> title.text().replaceAll("\\d", "").equals(words))) {
            throw new UnsettledInputException(
                    "body",
                    "has a second table with the same header, under " + new CellPlace(row.line(), row.text())
                            + ". To read the first alone, send only the lines above that.",
                    Offer.of("skip", Long.toString(row.line()), "Read from the second table on."),
                    Offer.of("unreadable", "skip", "Read all the tables as one."));
        }
    }

    private static boolean mayBeFooter(Row row, Layout layout) {
        return Footers.isSummary(row, layout) || Footers.isProse(row, layout);
    }

    private void give(Row row) {
        if (list != null) {
            for (String cell : row.cells()
                    .subList(
                            Math.min(labelCells, row.cells().size()),
                            row.cells().size())) {
                list.accept(cell, row.line());
                rows++;
            }
            labelCells = 0;
            return;
        }
        if (row.firstColumn() > 0) {
            throw tooWide();
        }
        if (beyond == null && !hasRightWidth(row)) {
            skipped++;
            return;
        }
        for (int column : wanted) {
            CellSink sink = Objects.requireNonNull(sinks[column]);
            if (column < row.width()) {
                sink.accept(row.cell(column), row.line());
            } else {
                sink.absent(row.line());
            }
        }
        for (int column = sinks.length; beyond != null && column < row.width(); column++) {
            beyond.accept(row.cell(column), row.line());
        }
        rows++;
    }

    /** A row with a number too many, or with a cell too few between spaces, has its cells under the wrong headings. */
    private boolean hasRightWidth(Row row) {
        boolean wide = row.width() > sinks.length && NumberSyntax.EITHER.isNumberLike(row.cell(row.width() - 1));
        boolean narrow =
                layout.spaced() && row.width() < sinks.length && layout.types().count() > 1;
        if ((wide || narrow) && !skipsUnreadable) {
            throw new UnsettledInputException(
                    "body",
                    "line " + row.line() + " has " + row.width() + " cells, where " + sinks.length + " were expected. "
                            + (wide
                                    ? "If a comma in a number or a text has split a cell, quote it or use another delimiter."
                                    : "Spaces cannot show which cell is empty, or which belong to a name; use another delimiter."),
                    Offer.of("unreadable", "skip", "Leave out the rows that have another number of cells."));
        }
        return !wide && !narrow;
    }

    private void noteLine(long line) {
        if (firstGap == 0 && lastLine > 0 && line > lastLine + 1 && held.isEmpty()) {
            firstGap = lastLine + 1;
        }
        lastLine = line;
    }

    private void report(Row.Reader reader, List<String> warnings) {
        boolean gapInData =
                firstGap > 0 && (held.isEmpty() || firstGap + 2 < held.get(0).line());
        warnings.addAll(reader.passedOver()
                .orElse(
                        gapInData
                                ? List.of("Blank or comment lines among the data were passed over, first at line "
                                        + firstGap + ".")
                                : List.of()));
        warnings.addAll(notes.values());
        if (skipped > 0) {
            warnings.add("Skipped as unreadable: " + skipped + (skipped == 1 ? " row" : " rows")
                    + " with another number of cells.");
        }
        if (!held.isEmpty()) {
            warnings.add("The summary or footer below the data was left out: " + held.size()
                    + (held.size() == 1 ? " line" : " lines") + ", from "
                    + new CellPlace(held.get(0).line(), held.get(0).text()) + ".");
        }
    }
}
