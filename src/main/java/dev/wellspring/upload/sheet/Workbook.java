package dev.wellspring.upload.sheet;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.input.TimeLimitException;
import dev.wellspring.data.Dataset;
import dev.wellspring.data.Reading;
import dev.wellspring.upload.body.Choices;
import dev.wellspring.upload.body.Content;
import dev.wellspring.upload.body.NumberSyntax;
import dev.wellspring.upload.body.ReadOptions;
import dev.wellspring.upload.body.UploadFormat;
import dev.wellspring.upload.body.ZipFiles;
import dev.wellspring.upload.table.Row;
import dev.wellspring.upload.table.Table;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** Numbers in an xlsx file. */
public final class Workbook implements UploadFormat {
    private static final int ROWS_SEARCHED = 400;

    @Override
    public boolean recognises(Content content) throws IOException {
        return ZipFiles.isWorkbook(content);
    }

    @Override
    public Dataset read(Content content, ReadOptions options) throws IOException {
        ZipLimits.check(content, options.maxUnpacked());
        Path file = WorkbookXml.readable(content);
        Dataset dataset = new Dataset("xlsx", content.budget());
        try (ReadableWorkbook workbook = guarded(() -> new ReadableWorkbook(file.toFile()))) {
            Sheet sheet = guarded(() -> choose(workbook.getSheets().toList(), options.sheet()));
            dataset.note(Reading.SHEET, sheet.getName());
            Character decimal = options.decimal();
            SheetRows reader =
                    new SheetRows(decimal, guarded(() -> !WorkbookXml.awaitsCalculation(content) && hasResults(sheet)));
            try (Stream<org.dhatim.fastexcel.reader.Row> stream = guarded(sheet::openStream)) {
                Iterator<Row> rows = stream.map(reader::next)
                        .filter(row -> row.line() > options.skip() && isData(row))
                        .iterator();
                new Table(
                                decimal == null ? NumberSyntax.EITHER : new NumberSyntax(decimal, true),
                                false,
                                options,
                                dataset)
                        .read(() -> guarded(rows::hasNext) ? rows.next() : null);
            }
        } catch (IOException e) {
            throw ZipLimits.damaged();
        }
        return dataset;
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
            throw new BadInputException(
                    "sheet",
                    "must name one of "
                            + Choices.list(sheets.stream().map(Sheet::getName).toList())
                            + ", or give its position, as in sheet=1.");
        }
        return matches.get(0);
    }

    private static boolean hasNumbers(Sheet sheet) throws IOException {
        try (Stream<org.dhatim.fastexcel.reader.Row> rows = sheet.openStream()) {
            SheetRows reader = new SheetRows(null, false);
            return rows.limit(ROWS_SEARCHED)
                            .flatMap(row -> reader.next(row).cells().stream())
                            .filter(cell -> cell.equals(SheetRows.UNCALCULATED)
                                    || !Double.isNaN(NumberSyntax.EITHER.parse(cell)))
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
