package dev.wellspring.server.platform.http;

import dev.wellspring.server.platform.encode.Body;
import dev.wellspring.server.platform.encode.ByteBody;
import dev.wellspring.server.platform.encode.Chunk;
import dev.wellspring.server.platform.limits.RefusedException;
import dev.wellspring.server.platform.reply.AddressEcho;
import dev.wellspring.server.platform.reply.ByteReply;
import dev.wellspring.server.platform.reply.Link;
import dev.wellspring.server.platform.reply.ReplyHeaders;
import dev.wellspring.server.platform.reply.ReplyTrailer;
import dev.wellspring.server.platform.reply.Warnings;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpRange;
import org.springframework.http.MediaType;

/** Sends bytes, with ranges as in RFC 9110, section 14. */
final class ByteRanges {
    private ByteRanges() {}

    static void send(Exchange exchange, Revalidation cache, ByteReply stream) throws IOException {
        if (exchange.accept().refuses(MediaType.APPLICATION_OCTET_STREAM)) {
            throw new RefusedException(
                    RefusedException.Reason.NOT_ACCEPTABLE, "Accept must allow application/octet-stream.");
        }
        boolean seeded = stream.address().isRepeatable();
        String replay = exchange.url(Link.replay(stream.address(), stream.page().query()));
        if (cache.hasValues(seeded ? replay : null)) {
            return;
        }
        HttpServletResponse response = exchange.response();
        long length = stream.page().count();
        // Without a seed each request is another stream, so its parts must not be joined.
        HttpRange range = seeded && !exchange.isHead() ? range(exchange) : null;
        long start = range == null ? 0 : range.getRangeStart(length);
        long end = range == null ? length : range.getRangeEnd(length) + 1;
        if (range != null && start >= end) {
            response.setHeader(HttpHeaders.CONTENT_RANGE, "bytes */" + length);
            throw new RefusedException(
                    RefusedException.Reason.BAD_RANGE, "Range: it starts past the end of the " + length + " bytes.");
        }
        exchange.budget()
                .admit(
                        stream.address().plus((stream.page().discard() + start) / stream.width()),
                        (end - start) / Long.BYTES);
        Body body = new ByteBody(
                stream, stream.page().discard() + start, stream.page().discard() + end);
        Chunk first = new Chunk();
        boolean more = body.next(first);
        response.setHeader(HttpHeaders.ACCEPT_RANGES, seeded ? "bytes" : "none");
        if (range != null) {
            response.setStatus(HttpServletResponse.SC_PARTIAL_CONTENT);
            response.setHeader(HttpHeaders.CONTENT_RANGE, "bytes " + start + "-" + (end - 1) + "/" + length);
        }
        Streamer.describe(
                exchange,
                new ReplyHeaders.OfBytes(
                        AddressEcho.of(stream.address()), "uint8", Warnings.of(stream.address(), null)),
                null);
        Streamer.describe(
                exchange,
                ReplyTrailer.of(stream.address(), stream.outputs(stream.page().end())),
                replay);
        Streamer.send(exchange, MediaType.APPLICATION_OCTET_STREAM_VALUE, end - start, first, more ? body : null);
    }

    /** Null, for the whole stream, unless there is one well-formed range and any If-Range still holds. */
    private static @Nullable HttpRange range(Exchange exchange) {
        String condition = exchange.request().getHeader(HttpHeaders.IF_RANGE);
        if (condition != null && !condition.equals(exchange.response().getHeader(HttpHeaders.ETAG))) {
            return null;
        }
        try {
            List<HttpRange> ranges = HttpRange.parseRanges(exchange.request().getHeader(HttpHeaders.RANGE));
            return ranges.size() == 1 ? ranges.get(0) : null;
        } catch (IllegalArgumentException malformed) {
            return null;
        }
    }
}
