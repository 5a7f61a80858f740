package dev.wellspring.upload.sheet;

import dev.wellspring.upload.body.CellFaults;
import dev.wellspring.upload.body.Decoding;
import dev.wellspring.upload.table.Row;
import java.math.BigDecimal;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.jspecify.annotations.Nullable;

/** Turns the rows of a sheet, in order, into rows of text. */
final class SheetRows {
    private final SheetDates dates;

    private final @Nullable Character decimal;
    private final boolean calculated;
    private long line;

    /** {@code calculated} says that a formula's result of 0 can be believed. */
    SheetRows(@Nullable Character decimal, boolean calculated, SheetDates dates) {
        this.dates = dates;
        this.decimal = decimal;
        this.calculated = calculated;
    }

    static boolean isZeroOrEmpty(Cell cell) {
        Object value = cell.getValue();
        return value == null || (value instanceof BigDecimal number && number.signum() == 0);
    }

    Row next(org.dhatim.fastexcel.reader.Row row) {
        // A row need not state its number, and the library then counts from 0.
        line = Math.max(line + 1, row.getRowNum());
        return Row.of(line, 0, row.stream().map(this::text).toList());
    }

    /** A number's stored digits, not the rounded ones that the sheet shows. */
    private String text(@Nullable Cell cell) {
        if (cell == null) {
            return "";
        }
        Object value = cell.getValue();
        if (cell.getFormula() != null && (value == null || !calculated) && isZeroOrEmpty(cell)) {
            // A formula that gives an empty text has an empty result, and is not one that has none.
            return calculated && "".equals(cell.getRawValue()) ? "#VALUE!" : CellFaults.UNCALCULATED;
        }
        if (value == null) {
            return cell.getType() == CellType.ERROR ? "#VALUE!" : "";
        }
        return value instanceof BigDecimal number
                ? dates.text(cell, number.doubleValue())
                        .orElseGet(() -> number.toString().replace('.', decimal == null ? '.' : decimal))
                : Decoding.trim(value.toString());
    }
}
