package dev.wellspring.server.streams;

import dev.wellspring.server.platform.bind.Bind;
import dev.wellspring.server.platform.http.Owner;
import dev.wellspring.server.platform.http.Stored;
import dev.wellspring.server.platform.openapi.Creates;
import dev.wellspring.server.platform.openapi.Fails;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** Stored streams. */
@RestController
@Stored
@RequestMapping("/v1/streams")
@Tag(name = "streams")
class StreamController {
    private final StreamService streams;

    StreamController(StreamService streams) {
        this.streams = streams;
    }

    @GetMapping
    @Operation(operationId = "listStreams", summary = "Your streams.")
    @Fails(503)
    StreamViews.StreamPage list(Owner owner, @Bind StreamRequests.Page page) {
        return streams.list(owner.name(), page);
    }

    @PutMapping(path = "/{stream}", produces = MediaType.APPLICATION_JSON_VALUE)
    @Operation(operationId = "putStream", summary = "Creates a stream.")
    @Creates(orElse = "The same stream exists.")
    @Fails({409, 503})
    ResponseEntity<StreamViews.StreamInfo> put(
            Owner owner, @StreamName @PathVariable String stream, @Bind StreamRequests.Definition definition) {
        return answer(streams.put(owner.name(), stream, definition.address()));
    }

    @GetMapping("/{stream}")
    @Operation(operationId = "getStream", summary = "One stream.")
    @Fails({404, 503})
    StreamViews.StreamInfo show(Owner owner, @StreamName @PathVariable String stream) {
        return streams.show(owner.name(), stream);
    }

    @DeleteMapping("/{stream}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(operationId = "deleteStream", summary = "Removes a stream, with its cursors and ledgers.")
    @Fails({404, 503})
    void delete(Owner owner, @StreamName @PathVariable String stream) {
        streams.delete(owner.name(), stream);
    }

    @GetMapping("/{stream}/substreams")
    @Operation(operationId = "listSubstreams", summary = "Its substreams.")
    @Fails({404, 503})
    StreamViews.SubstreamPage substreams(
            Owner owner, @StreamName @PathVariable String stream, @Bind StreamRequests.Page page) {
        return streams.substreams(owner.name(), stream, page);
    }

    static <T> ResponseEntity<T> answer(StreamViews.Put<T> put) {
        return ResponseEntity.status(put.created() ? HttpStatus.CREATED : HttpStatus.OK)
                .body(put.resource());
    }
}
