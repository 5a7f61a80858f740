package dev.wellspring.upload.table;

import dev.wellspring.upload.body.MissingMarks;
import dev.wellspring.upload.body.NumberSyntax;
import dev.wellspring.upload.cell.TimestampType;
import java.util.regex.Pattern;

/** Recognises the rows that may stand below a table's data: totals, and lines of words such as "(60 rows)". */
final class Footers {
    private static final Pattern SUMMARY = Pattern.compile(
            "\\**(?:((grand|sub) ?-?)?totals?|all|sum|mean|average|avg|median|count|min(imum)?|max(imum)?|variance|sd|std"
                    + "|std?\\.? ?dev|standard deviation|summe|gesamt|mittelwert|standardabweichung|somme|moyenne|suma|totale|totaal)[.:]?\\**",
            Pattern.CASE_INSENSITIVE);
    private static final Pattern TOTAL = Pattern.compile("(?i)\\W*+total\\W*+");
    private static final int LONGEST_LABEL = 24;

    private Footers() {}

    /** A subtotal, such as "North Total", is left out wherever it stands. A row that fills a second column of text is a record. */
    static boolean isSubtotal(Row row, Layout layout) {
        return layout.split() > 1
                && isSubtotalLabel(row.label())
                && (layout.spaced()
                        || layout.split() - layout.types().count() < 2
                        || row.cells().contains("")
                        || row.width() < layout.split());
    }

    private static boolean isSubtotalLabel(String label) {
        int length = label.length();
        return label.regionMatches(true, length - 6, " total", 0, 6)
                || label.regionMatches(true, length - 8, "subtotal", 0, 8)
                || label.regionMatches(true, 0, "subtotal", 0, 8);
    }

    /** Whether it is the one row that is labelled as the total, as statistical offices put it above the others. */
    static boolean isLeadingTotal(Row row, Layout layout) {
        return layout.split() > 1
                && layout.data().size() > 2
                && TOTAL.matcher(row.cell(0)).matches()
                && layout.data().stream()
                        .skip(1)
                        .noneMatch(other -> TOTAL.matcher(other.cell(0)).matches());
    }

    static boolean isSummaryLabel(String label) {
        return isSubtotalLabel(label)
                || label.length() > 1
                        && label.length() <= LONGEST_LABEL
                        && "gtsmacv*".indexOf(Character.toLowerCase(label.charAt(0))) >= 0
                        && SUMMARY.matcher(label).matches();
    }

    static boolean isSummary(Row row, Layout layout) {
        return isSummaryLabel(row.label())
                && layout.types().count() > 0
                && (row.cells().stream().anyMatch(NumberSyntax.EITHER::isNumberLike)
                        || layout.types().values(row) > 0);
    }

    /** Whether a row is words and no record of the table. */
    static boolean isProse(Row row, Layout layout) {
        ColumnTypes types = layout.types();
        if (types.count() == 0
                || row.firstColumn() > 0
                || types.hidesNumber(row)
                || row.cells().stream()
                        .noneMatch(
                                cell -> cell.chars().filter(Character::isLetter).count() > 1)) {
            return false;
        }
        // A statement's closing balance stands in the column of amounts, with its label where the date belongs.
        if (types.of(0) instanceof TimestampType
                && row.cell(0).matches("\\p{L}[\\p{L} .:]{3,}")
                && !MissingMarks.isMissing(row.cell(0))) {
            return true;
        }
        if (row.split() == layout.split()) {
            return types.values(row) == 0
                    && types.words(row) > 0
                    && (layout.split() == 1
                            ? !Character.isDigit(row.cell(0).charAt(0))
                                    || row.cell(0).contains(" rows")
                            : layout.spaced() || row.width() == 1);
        }
        long words = row.cells().stream()
                .filter(cell -> !cell.isEmpty() && !NumberSyntax.EITHER.isNumberLike(cell))
                .count();
        return types.values(row) == 0
                ? 2 * words >= row.width()
                : layout.spaced() && types.words(row) > 0 && 2 * words > row.width();
    }
}
