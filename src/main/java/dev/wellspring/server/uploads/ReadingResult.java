package dev.wellspring.server.uploads;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.data.Dataset;
import dev.wellspring.data.NumberList;
import dev.wellspring.data.Offer;
import dev.wellspring.data.Reading;
import dev.wellspring.data.UnsettledInputException;
import dev.wellspring.upload.table.TableSummary;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** {@code n} and {@code values} are absent where a choice is still needed, and {@code readings} then has the choices. */
record ReadingResult(
        long rows,
        List<TableSummary.ColumnSummary> columns,
        @Nullable Long n,
        double @Nullable [] values,
        @Nullable List<Offer> readings,
        String conclusion,
        List<String> warnings,
        Map<String, Object> input) {
    private static final int SHOWN = 1000;

    static ReadingResult of(TableSummary table, Dataset dataset) {
        NumberList values = dataset.values();
        return new ReadingResult(
                table.rows(),
                table.columns(),
                values.size(),
                LongStream.range(0, Math.min(SHOWN, values.size()))
                        .mapToDouble(values::get)
                        .toArray(),
                null,
                "Other routes would take "
                        + dataset.reading().get(Reading.DESCRIPTION).orElse("these values") + ".",
                dataset.warnings(),
                dataset.reading().fields());
    }

    /** Throws the refusal if it is about one of the caller's options, or if there is nothing to show. */
    static ReadingResult withoutValues(@Nullable TableSummary table, BadInputException refusal) {
        List<Offer> offers = refusal instanceof UnsettledInputException unsettled ? unsettled.offers() : List.of();
        if (offers.isEmpty()
                        && (table == null
                                || !refusal.parameter().equals("body")
                                        && !refusal.fault().contains("holds text"))
                || refusal.parameter().equals("missing")) {
            throw refusal;
        }
        TableSummary shown = table != null ? table : new TableSummary(0, List.of(), Reading.NONE, List.of());
        return new ReadingResult(
                shown.rows(),
                shown.columns(),
                null,
                null,
                offers,
                String.valueOf(refusal.getMessage()),
                shown.warnings(),
                shown.reading().fields());
    }
}
