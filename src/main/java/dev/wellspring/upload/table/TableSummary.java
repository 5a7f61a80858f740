package dev.wellspring.upload.table;

import dev.wellspring.data.Reading;
import java.util.List;

/** All the columns of an upload, with no choice made among them. */
public record TableSummary(long rows, List<ColumnSummary> columns, Reading reading, List<String> warnings) {
    /**
     * One column's kind, with a few of its cells.
     *
     * @param position from 1
     * @param role measure for a column that may be read by default; otherwise counter, identifier, clock, rising, index, text or empty
     */
    public record ColumnSummary(
            String name, int position, String kind, long missing, List<String> examples, String role) {}
}
