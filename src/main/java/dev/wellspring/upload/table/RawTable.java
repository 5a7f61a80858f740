package dev.wellspring.upload.table;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A table whose structure has been settled from its first part, and whose cells are still text. */
public interface RawTable {
    Outline outline();

    /**
     * Reads it to its end, once.
     *
     * @param sinks by column; null for those that are not needed
     * @param beyond takes the cells of rows that are longer than the table is wide; null if such a row is a fault
     * @param warnings hears of whatever was passed over
     * @return the number of rows
     */
    long scan(@Nullable CellSink[] sinks, @Nullable CellSink beyond, List<String> warnings) throws IOException;
}
