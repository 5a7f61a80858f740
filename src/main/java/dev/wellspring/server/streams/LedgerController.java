package dev.wellspring.server.streams;

import dev.wellspring.server.platform.bind.Bind;
import dev.wellspring.server.platform.http.CsvExport;
import dev.wellspring.server.platform.http.Owner;
import dev.wellspring.server.platform.http.Stored;
import dev.wellspring.server.platform.limits.RequestBudget;
import dev.wellspring.server.platform.openapi.Fails;
import dev.wellspring.server.streams.store.SubstreamPath;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** A substream's ledger: its pages, its export and its pruning. */
@RestController
@Stored
@RequestMapping("/v1/streams/{stream}/substreams/{name}/draws")
@Tag(name = "streams")
class LedgerController {
    private final LedgerService ledgers;

    LedgerController(LedgerService ledgers) {
        this.ledgers = ledgers;
    }

    @GetMapping
    @Operation(operationId = "ledger", summary = "Every draw and move.")
    @Fails({404, 503})
    StreamViews.@Nullable LedgerPage read(
            Owner owner,
            @StreamName @PathVariable String stream,
            @SubstreamName @PathVariable String name,
            @Bind StreamRequests.Ledger request,
            CsvExport csv,
            RequestBudget budget)
            throws IOException {
        SubstreamPath path = StreamService.path(owner.name(), stream, name);
        if (!csv.isWanted(request.format() == null ? null : request.format() == StreamRequests.LedgerFormat.CSV)) {
            return ledgers.page(path, request);
        }
        Supplier<List<StreamViews.LedgerRow>> pages = ledgers.export(path, request);
        budget.admitHeavy();
        csv.send(StreamViews.LedgerRow.class, pages);
        return null;
    }

    @DeleteMapping
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(operationId = "pruneLedger", summary = "Removes old entries, and leaves the cursors.")
    @Fails({404, 503})
    void prune(
            Owner owner,
            @StreamName @PathVariable String stream,
            @SubstreamName @PathVariable String name,
            @Bind StreamRequests.Prune prune,
            RequestBudget budget) {
        ledgers.prune(StreamService.path(owner.name(), stream, name), prune.before(), budget);
    }
}
