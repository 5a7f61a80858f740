package dev.wellspring.upload.table;

import dev.wellspring.data.Column;
import dev.wellspring.data.Reading;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** All the columns of an upload, with no choice made among them. */
public record TableSummary(long rows, List<ColumnSummary> columns, Reading reading, List<String> warnings) {
    /**
     * One column's kind, with a few of its cells.
     *
     * @param position from 1
     * @param role measure for a column that may be read by default; otherwise counter, identifier, clock, rising, index, text or empty
     * @param groups the different cells among its first rows, where they are few enough to name groups
     */
    public record ColumnSummary(
            String name,
            int position,
            String kind,
            long missing,
            List<String> examples,
            String role,
            @Nullable List<String> groups) {
        private static final int MOST_GROUPS = 30;

        static @Nullable List<String> groupsOf(ColumnProfile column) {
            List<String> cells = column.sample().stream()
                    .filter(cell -> !cell.isEmpty())
                    .distinct()
                    .sorted()
                    .toList();
            boolean areFew = cells.size() > 1
                    && cells.size() <= MOST_GROUPS
                    && 2 * cells.size() <= column.sample().size();
            return areFew && (column.kind() == Column.Kind.TEXT || column.isWhole()) ? cells : null;
        }
    }
}
