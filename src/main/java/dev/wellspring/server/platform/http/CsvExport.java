package dev.wellspring.server.platform.http;

import dev.wellspring.core.input.Numerals;
import dev.wellspring.server.platform.encode.Csv;
import dev.wellspring.server.platform.encode.Format;
import dev.wellspring.server.platform.reply.Link;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.reflect.RecordComponent;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ReflectionUtils;

/** A table as CSV, for a handler that offers it beside JSON. */
public final class CsvExport {
    private final Exchange exchange;

    CsvExport(Exchange exchange) {
        this.exchange = exchange;
    }

    /**
     * Whether to send CSV: {@code asked} decides if given, and otherwise Accept. Refuses if neither type is accepted.
     */
    public boolean isWanted(@Nullable Boolean asked) {
        boolean wanted = asked == null ? exchange.prefersToJson(Format.CSV.contentType()) : asked;
        if (wanted) {
            exchange.requireCheckable(Format.CSV);
        } else {
            exchange.requireJson(asked == null ? " or text/csv" : "");
        }
        return wanted;
    }

    /** Writes pages of rows until the supplier gives an empty one. The record's components are the columns. */
    public <R extends Record> void send(Class<R> row, Supplier<List<R>> pages) throws IOException {
        List<RecordComponent> columns = List.of(row.getRecordComponents());
        List<R> rows = pages.get();
        exchange.response().setContentType(Format.CSV.contentType());
        OutputStream out = exchange.response().getOutputStream();
        out.write(line(columns, RecordComponent::getName).getBytes(StandardCharsets.UTF_8));
        for (; !rows.isEmpty() && !exchange.isHead(); rows = pages.get()) {
            for (R each : rows) {
                out.write(line(columns, column -> cell(ReflectionUtils.invokeMethod(column.getAccessor(), each)))
                        .getBytes(StandardCharsets.UTF_8));
            }
        }
    }

    private static String line(List<RecordComponent> columns, Function<RecordComponent, String> cell) {
        return columns.stream().map(cell).collect(Collectors.joining(",", "", "\n"));
    }

    private String cell(@Nullable Object value) {
        Object shown = value instanceof Link link ? exchange.url(link) : value;
        return shown instanceof String text && !Numerals.isDecimal(text)
                ? Csv.quote(text)
                : Objects.toString(shown, "");
    }
}
