package dev.wellspring.upload.text;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.data.Offer;
import dev.wellspring.data.UnsettledInputException;
import dev.wellspring.upload.table.Layout;
import dev.wellspring.upload.table.Row;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A table that stands above a longer one, and would be passed over as its titles. */
final class EarlierTable {
    private static final int LEAST_ROWS = 3;

    private EarlierTable() {}

    /** The refusal, if such a table has the heading that the caller names. */
    static Optional<UnsettledInputException> with(String heading, Layout layout) {
        List<Row> titles = layout.titles();
        Row header = layout.header();
        if (header == null) {
            return Optional.empty();
        }
        return IntStream.range(0, titles.size() - LEAST_ROWS)
                .filter(i -> {
                    int column = titles.get(i).cells().indexOf(heading);
                    return column >= 0
                            && titles.subList(i + 1, i + 1 + LEAST_ROWS).stream()
                                    .allMatch(row -> row.cell(column).matches("\\D?\\d.*"));
                })
                .mapToObj(i -> refusal(heading, titles.get(i), header))
                .findFirst();
    }

    private static UnsettledInputException refusal(String heading, Row first, Row second) {
        return new UnsettledInputException(
                "body",
                "has a table with " + BadInputException.quote(heading) + " at line " + first.line()
                        + ", and another table at line " + second.line()
                        + ". To read the first, send only the lines above the second.",
                Offer.of("skip", Long.toString(second.line() - 1), "Read the second table."));
    }
}
