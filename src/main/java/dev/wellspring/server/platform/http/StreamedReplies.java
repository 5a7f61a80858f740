package dev.wellspring.server.platform.http;

import dev.wellspring.server.platform.reply.ByteReply;
import dev.wellspring.server.platform.reply.ValueReply;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.support.AsyncHandlerMethodReturnValueHandler;
import org.springframework.web.method.support.ModelAndViewContainer;

/** Sends the results that are made while they are written. */
final class StreamedReplies implements AsyncHandlerMethodReturnValueHandler {
    private final Caching caching;

    StreamedReplies(Caching caching) {
        this.caching = caching;
    }

    static boolean isStreamed(Class<?> result) {
        return result == ValueReply.class || result == ByteReply.class;
    }

    /**
     * Returns true only so that Spring tries this handler before its JSON converter. Nothing is sent asynchronously.
     */
    @Override
    public boolean isAsyncReturnValue(@Nullable Object value, MethodParameter type) {
        return supportsReturnType(type);
    }

    @Override
    public boolean supportsReturnType(MethodParameter type) {
        return isStreamed(type.getParameterType());
    }

    @Override
    public void handleReturnValue(
            @Nullable Object value, MethodParameter type, ModelAndViewContainer container, NativeWebRequest web)
            throws IOException {
        container.setRequestHandled(true);
        Exchange exchange = Exchange.of(web);
        Revalidation cache = new Revalidation(exchange, caching);
        if (value instanceof ValueReply values) {
            Streamer.send(exchange, cache, values);
        } else if (value instanceof ByteReply bytes) {
            ByteRanges.send(exchange, cache, bytes);
        }
    }
}
