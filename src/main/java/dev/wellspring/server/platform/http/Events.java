package dev.wellspring.server.platform.http;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.input.NotFoundException;
import dev.wellspring.core.input.TooLargeException;
import dev.wellspring.server.platform.limits.ClientLeftException;
import dev.wellspring.server.platform.limits.RefusedException;
import dev.wellspring.server.platform.limits.UnavailableException;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.function.Supplier;
import org.springframework.http.MediaType;
import tools.jackson.databind.json.JsonMapper;

/** Server-sent events, for a handler that offers them beside JSON. The status goes with the first event. */
public final class Events {
    private record Failure(String detail) {}

    private final HttpServletResponse response;
    private final JsonMapper json;
    private final boolean wanted;
    private int sent;

    Events(Exchange exchange, JsonMapper json) {
        this.json = json;
        response = exchange.response();
        wanted = exchange.prefersToJson(MediaType.TEXT_EVENT_STREAM_VALUE);
        if (!wanted) {
            exchange.requireJson(" or text/event-stream");
        }
    }

    public boolean areWanted() {
        return wanted;
    }

    public int sent() {
        return sent;
    }

    /** Ends with the event done, or with error if the work fails after the first. Before it, a refusal is an ordinary one. */
    public void finishWith(Supplier<?> work) {
        try {
            send("done", work.get());
        } catch (BadInputException
                | NotFoundException
                | TooLargeException
                | RefusedException
                | UnavailableException e) {
            if (sent > 0) {
                send("error", new Failure(String.valueOf(e.getMessage())));
            }
            throw e;
        }
    }

    /** JSON escapes every line break, so no text of a user's can start another event. */
    public void send(String name, Object data) {
        try {
            if (sent++ == 0) {
                response.setContentType(MediaType.TEXT_EVENT_STREAM_VALUE);
            }
            response.getOutputStream()
                    .write(("event: " + name + "\ndata: " + json.writeValueAsString(data) + "\n\n")
                            .getBytes(StandardCharsets.UTF_8));
            response.flushBuffer();
        } catch (IOException e) {
            throw new ClientLeftException();
        }
    }
}
