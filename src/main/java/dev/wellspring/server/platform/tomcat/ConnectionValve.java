package dev.wellspring.server.platform.tomcat;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.server.platform.reply.Problems;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.Writer;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.valves.ErrorReportValve;
import org.apache.coyote.ActionCode;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;

/** Handles what needs Tomcat's internals: its own error pages, aborting a reply, disconnects and unread bodies. */
public final class ConnectionValve extends ErrorReportValve {
    private static final String CONNECTION = ConnectionValve.class.getName();

    private final UnreadBodies unreadBodies = new UnreadBodies();

    /** Closes the connection without ending the body, so that a short reply never looks complete. */
    public static void abort(HttpServletRequest request) {
        connection(request).action(ActionCode.CLOSE_NOW, null);
    }

    /**
     * Tries a read that does not block. Tomcat reports a closed socket as exactly one byte available; a pipelined
     * request would be longer.
     */
    public static boolean clientLeft(HttpServletRequest request) {
        org.apache.coyote.Request connection = connection(request);
        if (request.getProtocol().equals("HTTP/2.0")) {
            return Http2Streams.isClosed(connection);
        }
        if (UnreadBodies.hasUnreadBody(connection)) {
            return false;
        }
        connection.action(ActionCode.AVAILABLE, true);
        return connection.getAvailable() == 1;
    }

    public static boolean hasUnreadBody(HttpServletRequest request) {
        return UnreadBodies.hasUnreadBody(connection(request));
    }

    private static org.apache.coyote.Request connection(HttpServletRequest request) {
        return (org.apache.coyote.Request) request.getAttribute(CONNECTION);
    }

    @Override
    public void invoke(Request request, Response response) throws IOException, ServletException {
        request.setAttribute(CONNECTION, request.getCoyoteRequest());
        super.invoke(request, response);
        unreadBodies.skipOrClose(request.getCoyoteRequest(), response);
    }

    @Override
    protected void report(Request request, Response response, @Nullable Throwable failure) {
        int status = response.getStatus();
        if (status < 400 || response.getContentWritten() > 0 || !response.setErrorReported()) {
            return;
        }
        try {
            response.setContentType(MediaType.APPLICATION_PROBLEM_JSON_VALUE);
            response.setCharacterEncoding(UTF_8);
            response.setHeader(HttpHeaders.CACHE_CONTROL, "no-store");
            Writer writer = response.getReporter();
            if (writer != null) {
                writer.write(new String(
                        Problems.json(
                                Problems.of(status, detail(status, response.getMessage(), failure), request, null)),
                        UTF_8));
                response.finishResponse();
            }
        } catch (IOException | IllegalStateException gone) {
            abort(request);
        }
    }

    private static String detail(int status, @Nullable String message, @Nullable Throwable failure) {
        String cause = failure != null && status < 500 ? failure.getMessage() : message;
        if (status == HttpServletResponse.SC_BAD_REQUEST) {
            return "The request could not be parsed" + (cause == null ? "" : ": " + BadInputException.quote(cause))
                    + ". Percent-encode spaces and non-ASCII characters, put no %2F in a name, and keep the URL and headers under 64 kB.";
        }
        return cause == null ? "The request was not carried out." : cause;
    }
}
