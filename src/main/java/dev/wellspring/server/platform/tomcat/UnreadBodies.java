package dev.wellspring.server.platform.tomcat;

import java.io.IOException;
import java.util.IdentityHashMap;
import org.apache.catalina.connector.Response;
import org.apache.coyote.ActionCode;
import org.apache.coyote.Request;

/**
 * After a reply, Tomcat reads on past a body that was left unread, so that its sender gets the reply and not a reset. That
 * holds a thread for as long as the sender likes, so only a few may do it at once.
 */
final class UnreadBodies {
    private static final int AT_ONCE = 32;

    /** The ids of requests whose bodies are being skipped. Tomcat does not signal the end, but then changes the id. */
    private final IdentityHashMap<Request, String> idsBeingSkipped = new IdentityHashMap<>();

    static boolean hasUnreadBody(Request request) {
        boolean hasBody = request.getContentLengthLong() > 0 || request.getHeader("transfer-encoding") != null;
        return hasBody && !request.isFinished();
    }

    /** Lets Tomcat skip what is left of the body, or has it close the connection after the reply. */
    void skipOrClose(Request request, Response response) throws IOException {
        if (hasUnreadBody(request) && !restHasArrived(request) && !admit(request)) {
            // Finish the reply first: Tomcat treats this action as an error, and would turn an unsent reply into a 500.
            response.finishResponse();
            request.action(ActionCode.DISABLE_SWALLOW_INPUT, null);
        }
    }

    private static boolean restHasArrived(Request request) {
        long length = request.getContentLengthLong();
        request.action(ActionCode.AVAILABLE, true);
        return length > 0 && request.getBytesRead() + request.getAvailable() >= length;
    }

    private synchronized boolean admit(Request request) {
        idsBeingSkipped
                .entrySet()
                .removeIf(entry -> !entry.getKey().getRequestId().equals(entry.getValue()));
        if (idsBeingSkipped.size() >= AT_ONCE) {
            return false;
        }
        idsBeingSkipped.put(request, request.getRequestId());
        return true;
    }
}
