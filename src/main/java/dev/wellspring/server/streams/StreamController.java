package dev.wellspring.server.streams;

import dev.wellspring.server.platform.http.Exchange;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** Stored streams. */
@RestController
@RequestMapping("/v1/streams")
class StreamController {
    private final StreamService streams;

    StreamController(StreamService streams) {
        this.streams = streams;
    }

    @GetMapping
    StreamViews.StreamPage list(Exchange exchange) {
        return streams.list(exchange.owner(), exchange.arguments(StreamService.PAGE));
    }

    @PutMapping(path = "/{stream}", produces = MediaType.APPLICATION_JSON_VALUE)
    StreamViews.StreamInfo put(@PathVariable String stream, Exchange exchange) throws IOException {
        return answer(
                streams.put(exchange.owner(), stream, exchange.arguments(StreamService.DEFINITION, exchange.json())),
                exchange);
    }

    @GetMapping("/{stream}")
    StreamViews.StreamInfo show(@PathVariable String stream, Exchange exchange) {
        exchange.expectNoParameters();
        return streams.show(exchange.owner(), stream);
    }

    @DeleteMapping("/{stream}")
    void delete(@PathVariable String stream, Exchange exchange) {
        exchange.expectNoParameters();
        streams.delete(exchange.owner(), stream);
        exchange.response().setStatus(HttpServletResponse.SC_NO_CONTENT);
    }

    @GetMapping("/{stream}/substreams")
    StreamViews.SubstreamPage substreams(@PathVariable String stream, Exchange exchange) {
        return streams.substreams(exchange.owner(), stream, exchange.arguments(StreamService.PAGE));
    }

    static <T> T answer(StreamViews.Put<T> put, Exchange exchange) {
        exchange.response().setStatus(put.created() ? HttpServletResponse.SC_CREATED : HttpServletResponse.SC_OK);
        return put.resource();
    }
}
