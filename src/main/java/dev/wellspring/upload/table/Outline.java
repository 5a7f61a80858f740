package dev.wellspring.upload.table;

import dev.wellspring.data.Reading;
import dev.wellspring.data.UnsettledInputException;
import dev.wellspring.upload.body.CellOptions;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the first part of a table shows.
 *
 * @param cells how its cells are written, as far as the caller and the format say
 * @param doubt where its structure can be seen in several ways. This outline is then only the first of them.
 */
public record Outline(
        Reading reading,
        List<RawColumn> columns,
        Shape shape,
        CellOptions cells,
        List<String> warnings,
        @Nullable UnsettledInputException doubt) {
    /** How many rows are looked at to settle types and roles. */
    public static final int SAMPLE_ROWS = 1000;

    public enum Shape {
        /** Each column is a quantity of its own. */
        NAMED,
        /** The columns have no names, so the cells may be one sequence that was written in rows. */
        GRID
    }

    /**
     * One column, with its first cells.
     *
     * @param heading empty if it has none
     * @param aliases other names, such as a unit below the heading
     * @param isIndex the program that wrote the file added it to label the rows
     * @param arrayLength where each record has an array here, the cells that it gives; otherwise 0
     */
    public record RawColumn(
            String heading, List<String> aliases, List<String> sample, boolean isIndex, int arrayLength) {
        public RawColumn(String heading, List<String> aliases, List<String> sample, boolean isIndex) {
            this(heading, aliases, sample, isIndex, 0);
        }

        public RawColumn(String heading, List<String> sample) {
            this(heading, List.of(), sample, false);
        }
    }
}
