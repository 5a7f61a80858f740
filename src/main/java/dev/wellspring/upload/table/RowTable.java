package dev.wellspring.upload.table;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.input.Numerals;
import dev.wellspring.data.Reading;
import dev.wellspring.data.UnsettledInputException;
import dev.wellspring.upload.body.CellFaults;
import dev.wellspring.upload.body.CellOptions;
import dev.wellspring.upload.body.Choices;
import dev.wellspring.upload.body.MissingMarks;
import dev.wellspring.upload.body.ReadOptions;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A table that is read row by row, from text or from a sheet. */
public final class RowTable implements RawTable {
    /** Opens the rows again from the top. */
    @FunctionalInterface
    public interface Source {
        Row.Reader open() throws IOException;
    }

    /**
     * What the format adds to the layout.
     *
     * @param comment the words of a comment just above the data, which may be the names of its columns
     */
    public record Origin(
            Reading reading,
            CellOptions cells,
            List<String> comment,
            List<String> warnings,
            @Nullable UnsettledInputException doubt) {}

    private static final int SAMPLE_CELLS = 20_000;
    private static final int LEAST_ROWS = 8;

    private final Layout layout;
    private final Source source;
    private final boolean skipsUnreadable;
    private final boolean isList;
    private final Outline outline;

    public RowTable(Layout layout, Origin origin, Source source, ReadOptions options) {
        if (layout.data().isEmpty()) {
            throw new BadInputException("body", "has no numbers below its headings.");
        }
        if (layout.split() >= Row.MAX_COLUMNS
                && (!layout.titles().isEmpty() && layout.titles().get(0).split() >= Row.MAX_COLUMNS
                        || layout.types().count() == 0
                                && layout.data().get(0).cell(0).length() > 1)) {
            throw BodyScan.tooWide();
        }
        layout.data().stream()
                .filter(row -> row.cells().stream().allMatch(CellFaults::isEllipsis))
                .findFirst()
                .ifPresent(row -> {
                    throw CellFaults.cutShort(row.line(), "...");
                });
        this.layout = layout;
        this.source = source;
        skipsUnreadable = options.select().skipsUnreadable();
        isList = layout.isList()
                && (options.column() == null || options.column().equals("*") || layout.split() >= Row.MAX_COLUMNS)
                && !options.select().namesOtherColumns();
        List<String> headings =
                layout.isHeaded() || origin.comment().size() != layout.width() || layout.width() == 1 || isList
                        ? layout.headings()
                        : origin.comment();
        List<String> warnings = new ArrayList<>(origin.warnings());
        warnings.addAll(titleWarnings(options));
        if (layout.hasUnnumberedRowNames()) {
            warnings.add(
                    "The header has one cell fewer than the rows, so the first column was taken for row names, as R and pandas take it."
                            + " If the headings start at the first column, give column as a position.");
        }
        outline = new Outline(
                reading(origin),
                columns(headings),
                isGrid(headings) ? Outline.Shape.GRID : Outline.Shape.NAMED,
                origin.cells(),
                warnings,
                origin.doubt());
    }

    /** The first rows of a reader, within a bound, without the lines that are drawn across a table. */
    public static List<Row> sample(Row.Reader rows) throws IOException {
        List<Row> sample = new ArrayList<>();
        for (long cells = 0;
                sample.size() < Outline.SAMPLE_ROWS && (cells < SAMPLE_CELLS || sample.size() < LEAST_ROWS); ) {
            Row row = rows.next();
            if (row == null || row.firstColumn() > 0 && !sample.isEmpty()) {
                break;
            }
            if (row.firstColumn() > 0) {
                throw new BadInputException("body", "line " + row.line() + " has too many empty cells.");
            }
            if (!row.isRule()) {
                sample.add(row);
                cells += row.split();
            }
        }
        return sample;
    }

    @Override
    public Outline outline() {
        return outline;
    }

    @Override
    public long scan(@Nullable CellSink[] sinks, @Nullable CellSink beyond, List<String> warnings) throws IOException {
        CellSink list = isList ? Objects.requireNonNullElse(sinks[0], (cell, line) -> {}) : null;
        return new BodyScan(layout, sinks, beyond, list, labelCells(), skipsUnreadable).run(source.open(), warnings);
    }

    /** How many words stand before the values of a list, as in "Results: 3 5 2". */
    private int labelCells() {
        Row first = layout.data().get(0);
        return isList && layout.data().size() == 1 && layout.types().count() > 0
                ? (int) first.cells().stream()
                        .takeWhile(cell -> cell.chars().noneMatch(Character::isDigit) && !MissingMarks.isMissing(cell))
                        .count()
                : 0;
    }

    /** Words directly above a grid may be headings that have spaces of their own. */
    private boolean isGrid(List<String> headings) {
        Row above = layout.titles().isEmpty()
                ? null
                : layout.titles().get(layout.titles().size() - 1);
        boolean wordsAbove = layout.spaced()
                && above != null
                && above.width() > layout.split()
                && above.line() + 1 == layout.data().get(0).line();
        boolean runOfValues = headings.size() > 1
                && layout.header() == null
                && headings.get(headings.size() - 1).isEmpty();
        return headings.isEmpty() && !wordsAbove || runOfValues;
    }

    private List<Outline.RawColumn> columns(List<String> headings) {
        List<Row> data = BodyScan.withoutFooter(layout);
        if (isList) {
            return List.of(new Outline.RawColumn(
                    "",
                    data.stream()
                            .flatMap(row -> row.cells().stream())
                            .skip(labelCells())
                            .limit(4L * Outline.SAMPLE_ROWS)
                            .toList()));
        }
        return IntStream.range(0, layout.width())
                .mapToObj(column -> {
                    String heading = column < headings.size() ? headings.get(column) : "";
                    // R and pandas leave the index's heading empty; pandas names it so when it reads such a file back.
                    boolean index = column == 0
                            && layout.header() != null
                            && headings.size() > 1
                            && (heading.isEmpty() || heading.equals("Unnamed: 0"));
                    List<String> aliases = layout.titles().stream()
                            .skip(Math.max(0, layout.titles().size() - 2))
                            .filter(row -> row.width() >= layout.types().end() && row.width() <= layout.split())
                            .map(row -> row.cell(column))
                            .filter(cell -> !Numerals.allDigits(cell))
                            .toList();
                    return new Outline.RawColumn(heading, aliases, ColumnTypes.cells(data, column), index);
                })
                .toList();
    }

    private Reading reading(Origin origin) {
        return origin.reading()
                .with(Reading.HEADER, layout.header() != null)
                .with(
                        Reading.TITLE_LINES,
                        layout.titles().isEmpty()
                                ? null
                                : layout.titles().stream().mapToLong(Row::line).toArray());
    }

    private List<String> titleWarnings(ReadOptions options) {
        List<Row> data = layout.data();
        if (!layout.titles().isEmpty()) {
            return List.of("The data were read from line " + data.get(0).line() + ". Passed over as titles: "
                    + layout.titles().size() + (layout.titles().size() == 1 ? " line, " : " lines, from ")
                    + Choices.list(
                            layout.titles().stream().limit(4).map(Row::text).toList()) + ".");
        }
        boolean pandasHeading = options.header() == null
                && !layout.isHeaded()
                && data.size() > 2
                && data.get(0).cells().equals(List.of("0"))
                && data.stream().skip(1).noneMatch(row -> Numerals.allDigits(row.cell(0)));
        return pandasHeading
                ? List.of(
                        "The 0 on the first line was read as a value. If it is the heading that pandas writes, set header=true.")
                : List.of();
    }
}
