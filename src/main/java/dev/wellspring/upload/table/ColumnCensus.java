package dev.wellspring.upload.table;

import dev.wellspring.data.Column;
import dev.wellspring.upload.body.MissingMarks;
import dev.wellspring.upload.cell.CellType;
import dev.wellspring.upload.cell.NumberType;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Counts a column's missing cells and finds its kind, and keeps none of it. */
final class ColumnCensus implements CellSink {
    private static final int EXAMPLES = 5;
    private static final int LONGEST_EXAMPLE = 100;

    private final ColumnProfile profile;
    private final List<String> examples = new ArrayList<>();
    private long present;
    private long read;
    private boolean hasFractions;

    ColumnCensus(ColumnProfile profile) {
        this.profile = profile;
    }

    @Override
    public void accept(String cell, long line) {
        if (MissingMarks.isMissing(cell)) {
            return;
        }
        present++;
        if (examples.size() < EXAMPLES) {
            examples.add(cell.length() > LONGEST_EXAMPLE ? cell.substring(0, LONGEST_EXAMPLE) + "..." : cell);
        }
        if (profile.role() == Role.TEXT) {
            return;
        }
        for (CellType type : profile.type().types()) {
            double value = type.parse(cell);
            if (Double.isFinite(value)) {
                read++;
                hasFractions |=
                        value != Math.rint(value) || type instanceof NumberType number && hasDecimals(cell, number);
                return;
            }
        }
    }

    TableSummary.ColumnSummary summary(long rows) {
        Column.Kind typed = profile.type().first().kind();
        Column.Kind kind = 2 * read <= present
                ? Column.Kind.TEXT
                : typed == Column.Kind.REAL && !hasFractions ? Column.Kind.INTEGER : typed;
        return new TableSummary.ColumnSummary(
                profile.name(),
                profile.position() + 1,
                kind.label(),
                Math.max(0, rows - present),
                examples,
                profile.role().name().toLowerCase(Locale.ROOT),
                TableSummary.ColumnSummary.groupsOf(profile));
    }

    /** 185.0 is a real, though its value is whole. */
    private static boolean hasDecimals(String cell, NumberType type) {
        int mark = cell.indexOf(type.syntax().decimal() == ',' ? ',' : '.');
        return mark >= 0 && mark + 1 < cell.length() && Character.isDigit(cell.charAt(mark + 1));
    }
}
