package dev.wellspring.server.streams;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wellspring.core.spec.Arguments;
import dev.wellspring.core.spec.Numerals;
import dev.wellspring.core.spec.Parameter;
import dev.wellspring.server.platform.encode.Csv;
import dev.wellspring.server.platform.encode.Format;
import dev.wellspring.server.platform.http.Exchange;
import dev.wellspring.server.platform.http.Negotiates;
import dev.wellspring.server.platform.http.Streamer;
import dev.wellspring.server.streams.store.SubstreamPath;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** A substream's ledger: its pages, its export and its pruning. */
@RestController
@RequestMapping("/v1/streams/{stream}/substreams/{name}/draws")
public class LedgerController {

    public static final List<Parameter> READ = Parameter.concat(
            LedgerService.PAGE,
            List.of(Parameter.choice(
                            "format",
                            "csv gives the whole ledger in one reply. Without it, Accept decides.",
                            "json",
                            "csv")
                    .optional()));

    private static final String HEADINGS =
            "entry,time,kind,generator,seed,substream,replication,offset,nextOffset,count,distribution,antithetic,idempotencyKey,replay\n";

    private final LedgerService ledgers;

    LedgerController(LedgerService ledgers) {
        this.ledgers = ledgers;
    }

    @GetMapping
    @Negotiates
    StreamViews.@Nullable LedgerPage read(@PathVariable String stream, @PathVariable String name, Exchange exchange)
            throws IOException {
        Arguments arguments = exchange.arguments(READ);
        SubstreamPath path = StreamService.path(exchange.owner(), stream, name);
        boolean csv = arguments.has("format")
                ? arguments.text("format").equals("csv")
                : exchange.prefersToJson(Format.CSV.contentType());
        if (!csv) {
            exchange.requireJson();
            return ledgers.page(path, arguments);
        }
        Streamer.requireCheckable(exchange, Format.CSV);
        Supplier<List<StreamViews.LedgerRow>> pages = ledgers.export(path, arguments);
        exchange.budget().admitHeavy();
        List<StreamViews.LedgerRow> rows = pages.get();
        exchange.response().setContentType(Format.CSV.contentType());
        OutputStream out = exchange.response().getOutputStream();
        out.write(HEADINGS.getBytes(UTF_8));
        for (; !rows.isEmpty() && !exchange.isHead(); rows = pages.get()) {
            out.write(rows.stream()
                    .map(row -> line(row, exchange))
                    .collect(Collectors.joining())
                    .getBytes(UTF_8));
        }
        return null;
    }

    @DeleteMapping
    void prune(@PathVariable String stream, @PathVariable String name, Exchange exchange) {
        ledgers.prune(
                StreamService.path(exchange.owner(), stream, name),
                exchange.arguments(LedgerService.PRUNE),
                exchange.budget());
        exchange.response().setStatus(HttpServletResponse.SC_NO_CONTENT);
    }

    private static String line(StreamViews.LedgerRow row, Exchange exchange) {
        return Stream.<@Nullable Object>of(
                        row.entry(),
                        row.time(),
                        row.kind(),
                        row.generator(),
                        row.seed(),
                        row.substream(),
                        row.replication(),
                        row.offset(),
                        row.nextOffset(),
                        row.count(),
                        row.distribution(),
                        row.antithetic(),
                        row.idempotencyKey(),
                        exchange.url(row.replay()))
                .map(LedgerController::cell)
                .collect(Collectors.joining(",", "", "\n"));
    }

    private static String cell(@Nullable Object value) {
        return value instanceof String text && !Numerals.isDecimal(text)
                ? Csv.quote(text)
                : Objects.toString(value, "");
    }
}
