package dev.wellspring.server.platform.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wellspring.server.platform.limits.ClientLeftException;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.http.MediaType;
import tools.jackson.databind.json.JsonMapper;

/** Server-sent events. The status goes with the first, so that a refusal before then is an ordinary error. */
public final class Events {
    private final HttpServletResponse response;
    private final JsonMapper json;
    private int sent;

    public Events(Exchange exchange, JsonMapper json) {
        this.json = json;
        response = exchange.response();
    }

    public static boolean areWanted(Exchange exchange) {
        return exchange.prefersToJson(MediaType.TEXT_EVENT_STREAM_VALUE);
    }

    public int sent() {
        return sent;
    }

    /** JSON escapes every line break, so no text of a user's can start another event. */
    public void send(String name, Object data) {
        try {
            if (sent++ == 0) {
                response.setContentType(MediaType.TEXT_EVENT_STREAM_VALUE);
            }
            response.getOutputStream()
                    .write(("event: " + name + "\ndata: " + json.writeValueAsString(data) + "\n\n").getBytes(UTF_8));
            response.flushBuffer();
        } catch (IOException e) {
            throw new ClientLeftException();
        }
    }
}
