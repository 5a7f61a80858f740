package dev.wellspring.upload.sheet;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.input.TimeLimitException;
import dev.wellspring.data.Offer;
import dev.wellspring.data.Reading;
import dev.wellspring.data.UnsettledInputException;
import dev.wellspring.upload.body.CellFaults;
import dev.wellspring.upload.body.CellOptions;
import dev.wellspring.upload.body.Choices;
import dev.wellspring.upload.body.Content;
import dev.wellspring.upload.body.NumberSyntax;
import dev.wellspring.upload.body.ReadOptions;
import dev.wellspring.upload.body.ZipFiles;
import dev.wellspring.upload.table.Layout;
import dev.wellspring.upload.table.RawTable;
import dev.wellspring.upload.table.Row;
import dev.wellspring.upload.table.RowTable;
import dev.wellspring.upload.table.TableFormat;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** Numbers in an xlsx file. */
public final class Workbook implements TableFormat {
    private static final int ROWS_SEARCHED = 400;

    @Override
    public boolean recognises(Content content) throws IOException {
        return ZipFiles.isWorkbook(content);
    }

    @Override
    public RawTable open(Content content, ReadOptions options) throws IOException {
        ZipLimits.check(content, options.maxUnpacked());
        Path file = WorkbookXml.readable(content);
        ReadableWorkbook workbook = content.hold(guarded(
                () -> new ReadableWorkbook(file.toFile(), new ReadingOptions(WorkbookXml.hasStyles(content), false))));
        Sheet sheet = guarded(() -> choose(workbook.getSheets().toList(), options.sheet()));
        boolean calculated = guarded(() -> !WorkbookXml.awaitsCalculation(content) && hasResults(sheet));
        RowTable.Source source = () -> {
            SheetRows reader = new SheetRows(options.decimal(), calculated, new SheetDates(workbook.isDate1904()));
            Stream<org.dhatim.fastexcel.reader.Row> stream = guarded(sheet::openStream);
            content.<Closeable>hold(stream::close);
            Iterator<Row> rows = stream.map(reader::next)
                    .filter(row -> row.line() > options.skip() && isData(row))
                    .iterator();
            return () -> guarded(rows::hasNext) ? rows.next() : null;
        };
        // A sheet has no delimiter, so every row is as wide as the table.
        List<Row> first = RowTable.sample(source.open());
        int width = first.stream()
                .mapToInt(Row::width)
                .max()
                .orElseThrow(() -> new BadInputException("body", "has no numbers."));
        UnaryOperator<Row> padded = row -> new Row(row.line(), 0, row.cells(), Math.max(width, row.width()));
        CellOptions cells = options.cells().ofTypedFormat();
        return new RowTable(
                Layout.of(first.stream().map(padded).toList(), cells, options.header(), false),
                new RowTable.Origin(
                        Reading.of("xlsx").with(Reading.SHEET, sheet.getName()), cells, List.of(), List.of(), null),
                () -> {
                    Row.Reader rows = source.open();
                    return () -> Optional.ofNullable(rows.next()).map(padded).orElse(null);
                },
                options);
    }

    /** The library reports a damaged file by whatever exception comes to hand. */
    private static <T> T guarded(Callable<T> reading) {
        try {
            return reading.call();
        } catch (BadInputException | TimeLimitException e) {
            throw e;
        } catch (Exception e) {
            throw ZipLimits.damaged();
        }
    }

    private static Sheet choose(List<Sheet> sheets, @Nullable String wanted) throws IOException {
        List<Sheet> matches = new ArrayList<>();
        for (Sheet sheet : sheets) {
            if (wanted == null
                    ? sheets.size() == 1 || (sheet.getVisibility() == SheetVisibility.VISIBLE && hasNumbers(sheet))
                    : sheet.getName().equalsIgnoreCase(wanted)) {
                matches.add(sheet);
            }
        }
        if (matches.isEmpty()) {
            sheets.stream()
                    .filter(sheet -> Integer.toString(sheet.getIndex() + 1).equals(wanted))
                    .forEach(matches::add);
        }
        if (matches.size() != 1) {
            throw new UnsettledInputException(
                    "sheet",
                    "must name one of "
                            + Choices.list(sheets.stream().map(Sheet::getName).toList()) + ", or give its position.",
                    (matches.isEmpty() ? sheets : matches)
                            .stream()
                                    .limit(16)
                                    .map(sheet -> Offer.of(
                                            "sheet",
                                            sheet.getName(),
                                            "Read the sheet " + BadInputException.quote(sheet.getName()) + "."))
                                    .toList());
        }
        return matches.get(0);
    }

    private static boolean hasNumbers(Sheet sheet) throws IOException {
        try (Stream<org.dhatim.fastexcel.reader.Row> rows = sheet.openStream()) {
            SheetRows reader = new SheetRows(null, false, new SheetDates(false));
            return rows.limit(ROWS_SEARCHED)
                            .flatMap(row -> reader.next(row).cells().stream())
                            .filter(cell -> cell.equals(CellFaults.UNCALCULATED)
                                    || !Double.isNaN(NumberSyntax.EITHER.parse(cell))
                                    || cell.matches("[\\d: .-]{8,}"))
                            .limit(2)
                            .count()
                    == 2;
        }
    }

    /** Libraries that write workbooks cannot calculate, and store 0 or nothing as the result of every formula. */
    private static boolean hasResults(Sheet sheet) throws IOException {
        try (Stream<org.dhatim.fastexcel.reader.Row> rows = sheet.openStream()) {
            return rows.flatMap(org.dhatim.fastexcel.reader.Row::stream)
                    .anyMatch(cell -> cell != null && cell.getFormula() != null && !SheetRows.isZeroOrEmpty(cell));
        }
    }

    private static boolean isData(Row row) {
        return !row.cells().isEmpty()
                && !(row.cell(0).startsWith("#") && row.cell(0).length() > 1 && !NumberSyntax.isDamaged(row.cell(0)));
    }
}
