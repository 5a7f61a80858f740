package dev.wellspring.server.streams;

import dev.wellspring.core.spec.Arguments;
import dev.wellspring.core.spec.Parameter;
import dev.wellspring.server.platform.encode.Format;
import dev.wellspring.server.platform.http.Exchange;
import dev.wellspring.server.platform.http.Streamer;
import java.io.IOException;
import java.util.List;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/**
 * The substreams of a stored stream: their draws, cursors and ledgers. A route that changes one declares what it
 * produces, so that a wrong Accept is refused before the change and not after it.
 */
@RestController
@RequestMapping("/v1/streams/{stream}/substreams/{name}")
public class SubstreamController {
    public static final String KEY = "Idempotency-Key";

    private static final List<Parameter> DRAW = Streamer.withFormat(DrawService.BODY);

    private final StreamService streams;
    private final CursorService cursors;
    private final DrawService draws;

    SubstreamController(StreamService streams, CursorService cursors, DrawService draws) {
        this.streams = streams;
        this.cursors = cursors;
        this.draws = draws;
    }

    @GetMapping
    StreamViews.SubstreamInfo show(@PathVariable String stream, @PathVariable String name, Exchange exchange) {
        exchange.expectNoParameters();
        return streams.substream(StreamService.path(exchange.owner(), stream, name));
    }

    @PutMapping(produces = MediaType.APPLICATION_JSON_VALUE)
    StreamViews.SubstreamInfo put(@PathVariable String stream, @PathVariable String name, Exchange exchange)
            throws IOException {
        return StreamController.answer(
                cursors.put(
                        StreamService.path(exchange.owner(), stream, name),
                        exchange.arguments(CursorService.PUT, exchange.json())),
                exchange);
    }

    @PostMapping("/draws")
    void draw(@PathVariable String stream, @PathVariable String name, Exchange exchange) throws IOException {
        Arguments arguments = exchange.arguments(DRAW, exchange.json());
        // Chosen first, since a refusal after the draw would lose its numbers.
        Format format = Streamer.format(exchange, arguments);
        Streamer.send(
                exchange,
                format,
                draws.draw(
                        StreamService.path(exchange.owner(), stream, name),
                        arguments,
                        exchange.request().getHeader(KEY),
                        exchange.budget()));
    }

    @PostMapping(path = "/reset", produces = MediaType.APPLICATION_JSON_VALUE)
    StreamViews.SubstreamInfo reset(@PathVariable String stream, @PathVariable String name, Exchange exchange)
            throws IOException {
        return move(CursorService.Move.RESET, stream, name, exchange);
    }

    @PostMapping(path = "/next-replication", produces = MediaType.APPLICATION_JSON_VALUE)
    StreamViews.SubstreamInfo nextReplication(@PathVariable String stream, @PathVariable String name, Exchange exchange)
            throws IOException {
        return move(CursorService.Move.NEXT_REPLICATION, stream, name, exchange);
    }

    @PostMapping(path = "/seek", produces = MediaType.APPLICATION_JSON_VALUE)
    StreamViews.SubstreamInfo seek(@PathVariable String stream, @PathVariable String name, Exchange exchange)
            throws IOException {
        return move(CursorService.Move.SEEK, stream, name, exchange);
    }

    private StreamViews.SubstreamInfo move(CursorService.Move move, String stream, String name, Exchange exchange)
            throws IOException {
        return cursors.move(
                StreamService.path(exchange.owner(), stream, name),
                move,
                exchange.arguments(move.parameters(), exchange.json()),
                exchange.request().getHeader(KEY));
    }
}
