package dev.wellspring.server.platform.http;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.input.TooLargeException;
import dev.wellspring.server.platform.bind.JsonBody;
import dev.wellspring.server.platform.limits.Limits;
import dev.wellspring.server.platform.limits.RequestBudget;
import dev.wellspring.server.platform.tomcat.Multipart;
import dev.wellspring.upload.Upload;
import dev.wellspring.upload.archive.Unpacked;
import dev.wellspring.upload.body.CountingStream;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import org.springframework.http.HttpHeaders;

/** Opens a request's body, within its limits. */
final class RequestBodies {
    /** A JSON body becomes strings and lists that take up to this many times its size. */
    private static final int JSON_EXPANSION = 24;

    private static final int LIGHT_BODY = 1 << 18;

    private final HttpServletRequest request;
    private final RequestBudget budget;
    private final Limits limits;
    private final boolean mayBePipe;
    private boolean lifted;

    RequestBodies(Exchange exchange, Limits limits) {
        this.limits = limits;
        mayBePipe = exchange.readsPipes;
        request = exchange.request();
        budget = exchange.budget();
    }

    /** {@code verbatim} names an array whose elements are kept as JSON. */
    JsonBody json(String verbatim) throws IOException {
        JsonBody body = JsonBody.read(
                new CountingStream(
                        decoded(limits.maxJsonBytes().toBytes(), "maxJsonBytes"),
                        count -> budget.reserve((long) JSON_EXPANSION * count)),
                verbatim);
        budget.restartClock();
        return body;
    }

    /** The body, or the one file in a multipart body. */
    Upload.Body upload() throws IOException {
        InputStream body = decoded(limits.maxBodyBytes().toBytes(), "maxBodyBytes");
        String type = request.getContentType();
        if (type != null && type.toLowerCase(Locale.ROOT).startsWith("multipart/form-data")) {
            budget.admitHeavy();
            body = Multipart.onlyPart(request, body);
        }
        return new Upload.Body(body, isGzipped() ? List.of("gzip") : List.of(), () -> lifted = true);
    }

    private boolean isGzipped() {
        String encoding = Objects.requireNonNullElse(request.getHeader(HttpHeaders.CONTENT_ENCODING), "identity");
        return switch (encoding.strip().toLowerCase(Locale.ROOT)) {
            case "identity" -> false;
            case "gzip", "x-gzip" -> true;
            default ->
                throw new BadInputException("Content-Encoding", "may only be gzip. Send the body so, or uncompressed.");
        };
    }

    /** The limit holds both before and after any Content-Encoding is undone. */
    private InputStream decoded(long limit, String name) throws IOException {
        boolean gzipped = isGzipped();
        requireWithin(mayBePipe ? 0 : request.getContentLengthLong(), limit, name);
        InputStream sent =
                new CountingStream(limited(request.getInputStream(), limit, name), count -> budget.restartClock());
        return gzipped ? limited(Unpacked.gunzip(sent, limits.unpackedBytes(), budget), limit, name) : sent;
    }

    private InputStream limited(InputStream body, long limit, String name) {
        AtomicLong total = new AtomicLong();
        return new CountingStream(body, count -> requireWithin(total.addAndGet(count), limit, name));
    }

    private void requireWithin(long size, long limit, String name) {
        if (size > limit && !lifted) {
            throw new TooLargeException(
                    "The body is larger than the limit of " + limit + " bytes (" + name + " in /v1/limits).");
        }
        if (size > LIGHT_BODY) {
            budget.admitHeavy();
        }
    }
}
