package dev.wellspring.server.platform.http;

import dev.wellspring.core.address.Query;
import dev.wellspring.server.platform.encode.Body;
import dev.wellspring.server.platform.encode.Chunk;
import dev.wellspring.server.platform.encode.ChunkRelay;
import dev.wellspring.server.platform.encode.Encoder;
import dev.wellspring.server.platform.encode.Envelope;
import dev.wellspring.server.platform.encode.Format;
import dev.wellspring.server.platform.reply.Fields;
import dev.wellspring.server.platform.reply.ValueReply;
import jakarta.servlet.http.HttpServletResponse;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Sends values. The first chunk is made before the status, so that most failures can still be proper errors. */
final class Streamer {
    /** Longer values, such as the spec of a large table, would overflow the header buffers of servers and proxies. */
    private static final int LONGEST_HEADER = 2000;

    private static final Map<String, String> HEADER_NAMES = new ConcurrentHashMap<>();

    private Streamer() {}

    static void send(Exchange exchange, Revalidation cache, ValueReply made) throws IOException {
        Format format = exchange.format();
        boolean doubles = exchange.wantsDoubles && format.isBinary();
        ValueReply reply = doubles ? made.asDoubles() : made;
        String replay = exchange.url(reply.replay());
        Body body = format == Format.SUMMARY
                ? Envelope.summary(reply, replay, exchange.budget())
                : Encoder.of(reply, format, replay);
        if (cache.hasValues(reply.seeded() ? format + (doubles ? " float64 " : " ") + replay : null)) {
            return;
        }
        reply.values().watch(exchange.budget()::check);
        Chunk first = new Chunk();
        boolean more = body.next(first);
        describe(exchange, reply.head(), replay);
        if (format.isBinary()) {
            header(exchange, "type", Encoder.type(reply.element()));
        }
        if (!more || reply.values().tailIsFixed()) {
            describe(exchange, reply.values().tail(), null);
        }
        send(
                exchange,
                format.contentType(),
                !more ? first.size() : body instanceof Encoder encoder ? encoder.length() : -1,
                first,
                more ? body : null);
    }

    /** Repeats a reply's fields as {@code Wellspring-*} headers. */
    static void describe(Exchange exchange, Record fields, @Nullable String replay) {
        Fields.of(fields).forEach((name, value) -> header(exchange, name, Query.encode(text(value))));
        if (replay != null) {
            header(exchange, "replay", replay);
        }
    }

    /** Sends a first chunk and then the rest, if there is any. A negative length means that it is not known. */
    static void send(Exchange exchange, String contentType, long length, Chunk first, @Nullable Body rest)
            throws IOException {
        HttpServletResponse response = exchange.response();
        response.setContentType(contentType);
        if (length >= 0) {
            response.setContentLengthLong(length);
        }
        if (exchange.isHead()) {
            response.flushBuffer();
            return;
        }
        exchange.budget().settle();
        OutputStream out = new FilterOutputStream(response.getOutputStream()) {
            @Override
            public void write(byte[] bytes, int from, int length) throws IOException {
                out.write(bytes, from, length);
                exchange.budget().restartClock();
            }
        };
        first.drainTo(out);
        if (rest != null) {
            ChunkRelay.send(rest, first, out);
        }
    }

    private static String text(Object value) {
        return value instanceof List<?> sentences
                ? sentences.stream().map(Object::toString).collect(Collectors.joining(" "))
                : value.toString();
    }

    private static void header(Exchange exchange, String field, String value) {
        if (value.length() <= LONGEST_HEADER) {
            exchange.response()
                    .setHeader(
                            HEADER_NAMES.computeIfAbsent(
                                    field,
                                    name -> "Wellspring-" + Character.toUpperCase(name.charAt(0))
                                            + name.substring(1).replaceAll("[A-Z]", "-$0")),
                            value);
        }
    }
}
