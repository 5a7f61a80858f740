package dev.wellspring.quality.upload.table;

import dev.wellspring.quality.upload.body.Dataset;
import dev.wellspring.quality.upload.body.Decoding;
import dev.wellspring.quality.upload.body.NumberSyntax;
import dev.wellspring.quality.upload.body.ReadOptions;
import dev.wellspring.spec.BadInputException;
import dev.wellspring.spec.Effort;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** Numbers in an xlsx file. A zip needs random access, so the upload goes through a temporary file. */
public final class Workbook {
    private static final int ROWS_SEARCHED = 400;

    private Workbook() {}

    public static Dataset read(InputStream body, ReadOptions options, Effort effort) throws IOException {
        Path file = Files.createTempFile("wellspring", ".xlsx");
        try {
            try (OutputStream out = Files.newOutputStream(file)) {
                body.transferTo(out);
            }
            return read(file, options, effort);
        } finally {
            Files.deleteIfExists(file);
        }
    }

    private static Dataset read(Path file, ReadOptions options, Effort effort) {
        ZipLimits.check(file, options.maxUnpacked(), effort);
        Dataset dataset = Dataset.empty("xlsx", effort);
        try (ReadableWorkbook workbook = guarded(() -> new ReadableWorkbook(file.toFile()))) {
            Sheet sheet = guarded(() -> choose(workbook.getSheets().toList(), options.sheet()));
            dataset.input().put("sheet", sheet.getName());
            try (Stream<org.dhatim.fastexcel.reader.Row> stream = guarded(sheet::openStream)) {
                Character decimal = options.decimal();
                Iterator<Row> rows = stream.map(row -> cells(row, decimal))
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
        } catch (BadInputException e) {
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
                            + sheets.stream()
                                    .limit(30)
                                    .map(sheet -> BadInputException.quote(sheet.getName()))
                                    .collect(Collectors.joining(", "))
                            + ", or give its position from 1.");
        }
        return matches.get(0);
    }

    private static boolean hasNumbers(Sheet sheet) throws IOException {
        try (Stream<org.dhatim.fastexcel.reader.Row> rows = sheet.openStream()) {
            return rows.limit(ROWS_SEARCHED)
                            .flatMap(row -> cells(row, null).cells().stream())
                            .filter(cell -> !Double.isNaN(NumberSyntax.EITHER.parse(cell)))
                            .limit(2)
                            .count()
                    == 2;
        }
    }

    private static boolean isData(Row row) {
        return !row.cells().isEmpty()
                && !(row.cell(0).startsWith("#") && row.cell(0).length() > 1 && !NumberSyntax.isDamaged(row.cell(0)));
    }

    private static Row cells(org.dhatim.fastexcel.reader.Row row, @Nullable Character decimal) {
        return Row.of(
                row.getRowNum(),
                0,
                row.stream().map(cell -> text(cell, decimal)).toList());
    }

    /** A number's stored digits, not the rounded ones that the sheet shows. */
    private static String text(@Nullable Cell cell, @Nullable Character decimal) {
        Object value = cell == null ? null : cell.getValue();
        if (cell == null || value == null) {
            // An error, or a formula that was saved without its result.
            return cell == null || (cell.getType() != CellType.ERROR && cell.getFormula() == null) ? "" : "#VALUE!";
        }
        return value instanceof BigDecimal number
                ? number.toString().replace('.', decimal == null ? '.' : decimal)
                : Decoding.trim(value.toString());
    }
}
