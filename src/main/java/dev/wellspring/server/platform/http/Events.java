package dev.wellspring.server.platform.http;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.input.NotFoundException;
import dev.wellspring.core.input.TimeLimitException;
import dev.wellspring.core.input.TooLargeException;
import dev.wellspring.server.platform.limits.ClientLeftException;
import dev.wellspring.server.platform.limits.RefusedException;
import dev.wellspring.server.platform.limits.UnavailableException;
import dev.wellspring.server.platform.tomcat.ConnectionValve;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.function.Supplier;
import org.springframework.http.MediaType;
import tools.jackson.databind.json.JsonMapper;

/** Server-sent events, for a handler that offers them beside JSON. The status goes with the first event. */
public final class Events {
    private record Failure(String detail) {}

    /** Set by a proxy that, like nginx, stops passing on a request's body once the reply has begun. */
    private static final String HALF_DUPLEX = "Wellspring-Half-Duplex";

    private final HttpServletRequest request;
    private final StringBuilder unsent = new StringBuilder();
    private final HttpServletResponse response;
    private final JsonMapper json;
    private final boolean wanted;
    private int sent;

    Events(Exchange exchange, JsonMapper json) {
        this.json = json;
        request = exchange.request();
        response = exchange.response();
        wanted = exchange.prefersToJson(MediaType.TEXT_EVENT_STREAM_VALUE);
        if (!wanted) {
            exchange.requireJson(" or text/event-stream");
        }
    }

    public boolean areWanted() {
        return wanted;
    }

    /**
     * Runs the work and sends its result as the event {@code done}. A failure is sent as the event {@code error} if any
     * event has been sent, and otherwise becomes an ordinary error response.
     */
    public void finishWith(Supplier<?> work) {
        try {
            send("done", work.get());
            flush();
        } catch (BadInputException
                | NotFoundException
                | TooLargeException
                | RefusedException
                | UnavailableException e) {
            sendError(String.valueOf(e.getMessage()));
            throw e;
        } catch (TimeLimitException e) {
            sendError("count: " + e.getMessage());
            throw e;
        }
    }

    /** JSON escapes every line break, so no text of a user's can start another event. */
    public void send(String name, Object data) {
        sent++;
        unsent.append("event: ")
                .append(name)
                .append("\ndata: ")
                .append(json.writeValueAsString(data))
                .append("\n\n");
        if (request.getHeader(HALF_DUPLEX) == null || !ConnectionValve.hasUnreadBody(request)) {
            flush();
        }
    }

    private void flush() {
        try {
            response.setContentType(MediaType.TEXT_EVENT_STREAM_VALUE);
            response.getOutputStream().write(unsent.toString().getBytes(StandardCharsets.UTF_8));
            unsent.setLength(0);
            response.flushBuffer();
        } catch (IOException e) {
            throw new ClientLeftException();
        }
    }

    private void sendError(String detail) {
        if (sent > 0) {
            send("error", new Failure(detail));
            flush();
        }
    }
}
