package dev.wellspring.server.streams;

import dev.wellspring.server.platform.bind.Bind;
import dev.wellspring.server.platform.http.IdempotencyKey;
import dev.wellspring.server.platform.http.Owner;
import dev.wellspring.server.platform.http.Stored;
import dev.wellspring.server.platform.limits.RequestBudget;
import dev.wellspring.server.platform.openapi.Creates;
import dev.wellspring.server.platform.openapi.Fails;
import dev.wellspring.server.platform.openapi.Yields;
import dev.wellspring.server.platform.reply.ValueKind;
import dev.wellspring.server.platform.reply.ValueReply;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.math.BigInteger;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** The substreams of a stored stream: their draws and cursors. */
@RestController
@Stored
@RequestMapping("/v1/streams/{stream}/substreams/{name}")
@Tag(name = "streams")
class SubstreamController {
    private final StreamService streams;
    private final CursorService cursors;
    private final DrawService draws;

    SubstreamController(StreamService streams, CursorService cursors, DrawService draws) {
        this.streams = streams;
        this.cursors = cursors;
        this.draws = draws;
    }

    @GetMapping
    @Operation(operationId = "getSubstream", summary = "Its index and cursor.")
    @Fails({404, 503})
    StreamViews.SubstreamInfo show(
            Owner owner, @StreamName @PathVariable String stream, @SubstreamName @PathVariable String name) {
        return streams.substream(StreamService.path(owner.name(), stream, name));
    }

    @PutMapping(produces = MediaType.APPLICATION_JSON_VALUE)
    @Operation(operationId = "putSubstream", summary = "Creates a substream before its first draw.")
    @Creates(orElse = "It exists.")
    @Fails({404, 409, 503})
    ResponseEntity<StreamViews.SubstreamInfo> put(
            Owner owner,
            @StreamName @PathVariable String stream,
            @SubstreamName @PathVariable String name,
            @Bind StreamRequests.Placement placement) {
        return StreamController.answer(cursors.put(StreamService.path(owner.name(), stream, name), placement.index()));
    }

    @PostMapping("/draws")
    @Operation(operationId = "draw", summary = "The next values, which no other caller gets.")
    @Yields(ValueKind.DRAW)
    @Fails({404, 409, 422, 503})
    ValueReply draw(
            Owner owner,
            @StreamName @PathVariable String stream,
            @SubstreamName @PathVariable String name,
            IdempotencyKey key,
            @Bind StreamRequests.Draw draw,
            RequestBudget budget) {
        return draws.draw(StreamService.path(owner.name(), stream, name), draw, key.value(), budget);
    }

    @PostMapping(path = "/reset", produces = MediaType.APPLICATION_JSON_VALUE)
    @Operation(
            operationId = "reset",
            summary = "Moves the cursor back to the start of its replication, so that the same numbers come again.")
    @Fails({404, 409, 422, 503})
    StreamViews.SubstreamInfo reset(
            Owner owner,
            @StreamName @PathVariable String stream,
            @SubstreamName @PathVariable String name,
            IdempotencyKey key,
            @Bind StreamRequests.Reset reset) {
        return cursors.move(
                StreamService.path(owner.name(), stream, name),
                CursorService.Move.RESET,
                reset.replication(),
                BigInteger.ZERO,
                key.value());
    }

    @PostMapping(path = "/next-replication", produces = MediaType.APPLICATION_JSON_VALUE)
    @Operation(
            operationId = "nextReplication",
            summary = "Makes the next replication current. Its own cursor stays where it is.")
    @Fails({404, 409, 422, 503})
    StreamViews.SubstreamInfo nextReplication(
            Owner owner,
            @StreamName @PathVariable String stream,
            @SubstreamName @PathVariable String name,
            IdempotencyKey key,
            @Bind StreamRequests.NextReplication nothing) {
        return cursors.move(
                StreamService.path(owner.name(), stream, name),
                CursorService.Move.NEXT_REPLICATION,
                null,
                BigInteger.ZERO,
                key.value());
    }

    @PostMapping(path = "/seek", produces = MediaType.APPLICATION_JSON_VALUE)
    @Operation(operationId = "seek", summary = "Moves the cursor to an offset.")
    @Fails({404, 409, 422, 503})
    StreamViews.SubstreamInfo seek(
            Owner owner,
            @StreamName @PathVariable String stream,
            @SubstreamName @PathVariable String name,
            IdempotencyKey key,
            @Bind StreamRequests.Seek seek) {
        return cursors.move(
                StreamService.path(owner.name(), stream, name),
                CursorService.Move.SEEK,
                seek.replication(),
                seek.offset(),
                key.value());
    }
}
