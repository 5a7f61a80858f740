package dev.wellspring.upload.table;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.upload.body.Choices;
import dev.wellspring.upload.body.Decoding;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Settles which column of a table to read, or asks. */
final class ColumnChoice {
    /** Every cell, row by row. */
    static final int ALL = -1;

    private ColumnChoice() {}

    static int choose(Layout layout, List<Row> rows, @Nullable String wanted) {
        if (wanted != null) {
            return wanted.equals("*") ? ALL : named(layout, rows, wanted);
        }
        List<Row> data = rows.subList(layout.start(), rows.size());
        List<Integer> candidates = layout.numeric().stream()
                .filter(column -> !isIndex(layout, column) && !(column == 0 && layout.countsRows()))
                .boxed()
                .toList();
        boolean onlyNumbers = layout.filled().stream().allMatch(layout.numeric()::get);
        if (candidates.size() == 1 && (!layout.headings().isEmpty() || data.size() > 1)) {
            return candidates.get(0);
        }
        if (layout.headings().isEmpty() && (onlyNumbers || data.size() <= 2)) {

            return ALL;
        }
        throw new BadInputException(
                "column",
                "is needed, since several hold numbers: " + list(layout, candidates)
                        + ". Give a heading or a position, as in column="
                        + (candidates.isEmpty() ? 1 : candidates.get(candidates.size() - 1) + 1)
                        + ", or column=* to read all cells row by row.");
    }

    /** R and pandas leave the index's heading empty; pandas names it so when it reads such a file back. */
    static boolean isIndex(Layout layout, int column) {
        return column == 0
                && layout.headings().size() > 1
                && (layout.headings().get(0).isEmpty()
                        || layout.headings().get(0).equals("Unnamed: 0"));
    }

    static String label(Layout layout, int column) {
        return column < layout.headings().size()
                        && !layout.headings().get(column).isEmpty()
                ? layout.headings().get(column)
                : Integer.toString(column + 1);
    }

    /** Looks in the header, then in the lines above it, since a row of units may stand between names and data. */
    private static int named(Layout layout, List<Row> rows, String wanted) {
        List<List<String>> headers = new ArrayList<>(List.of(layout.headings()));
        rows.subList(0, Math.max(0, layout.start() - 1)).stream()
                .filter(row -> row.width() >= layout.numeric().length())
                .forEach(row -> headers.add(row.cells()));
        for (List<String> headings : headers) {
            for (UnaryOperator<String> form :
                    List.<UnaryOperator<String>>of(UnaryOperator.identity(), ColumnChoice::loose)) {
                int[] matches = IntStream.range(0, headings.size())
                        .filter(column -> form.apply(headings.get(column)).equals(form.apply(wanted)))
                        .toArray();
                if (matches.length > 1) {
                    throw new BadInputException(
                            "column",
                            "several are headed " + BadInputException.quote(wanted) + ". Give a position from 1.");
                }
                if (matches.length == 1) {
                    return matches[0];
                }
            }
        }
        int position = Choices.position(wanted);
        if (position < 1 || position > layout.filled().length()) {
            throw new BadInputException(
                    "column",
                    "there is no " + BadInputException.quote(wanted) + " among "
                            + list(layout, layout.filled().stream().boxed().toList())
                            + ". Give a heading or a position, as in column="
                            + (wanted.equals("x")
                                    ? layout.numeric().nextSetBit(0) + 1
                                    : layout.numeric().length())
                            + ". If the cells are split wrongly, set delimiter; if they are garbled, charset.");
        }
        return position - 1;
    }

    private static String loose(String heading) {
        return Normalizer.normalize(Decoding.trim(heading), Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT);
    }

    private static String list(Layout layout, List<Integer> columns) {
        return Choices.list(
                columns.stream().map(column -> label(layout, column)).toList());
    }
}
