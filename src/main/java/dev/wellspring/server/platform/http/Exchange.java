package dev.wellspring.server.platform.http;

import dev.wellspring.core.address.Query;
import dev.wellspring.core.spec.Arguments;
import dev.wellspring.core.spec.BadInputException;
import dev.wellspring.core.spec.Parameter;
import dev.wellspring.core.spec.TooLargeException;
import dev.wellspring.quality.upload.Upload;
import dev.wellspring.quality.upload.archive.Unpacked;
import dev.wellspring.quality.upload.body.CountingStream;
import dev.wellspring.server.platform.encode.Accept;
import dev.wellspring.server.platform.limits.Admission;
import dev.wellspring.server.platform.limits.Limits;
import dev.wellspring.server.platform.limits.RefusedException;
import dev.wellspring.server.platform.reply.Link;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.InputStream;
import java.security.Principal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;

/** One request and its response, with the share of the service that it holds. Controllers take one as an argument. */
public final class Exchange {
    /** A JSON body becomes strings and lists that take up to this many times its size. */
    private static final int JSON_EXPANSION = 24;

    private static final int LIGHT_BODY = 1 << 18;

    private final HttpServletRequest request;
    private final HttpServletResponse response;
    private final Admission.Work budget;
    private final Limits limits;
    private final Caching caching;

    Exchange(
            HttpServletRequest request,
            HttpServletResponse response,
            Admission.Work budget,
            Limits limits,
            Caching caching) {
        this.request = request;
        this.response = response;
        this.budget = budget;
        this.limits = limits;
        this.caching = caching;
    }

    public HttpServletRequest request() {
        return request;
    }

    public HttpServletResponse response() {
        return response;
    }

    public Admission.Work budget() {
        return budget;
    }

    /** Whose streams the caller sees. Without API keys there is one owner, with an empty name. */
    public String owner() {
        Principal principal = request.getUserPrincipal();
        return principal == null ? "" : principal.getName();
    }

    public boolean isPost() {
        return request.getMethod().equals("POST");
    }

    public boolean isHead() {
        return request.getMethod().equals("HEAD");
    }

    /** The relative URL by which this caller follows a link. */
    public @Nullable String url(@Nullable Link link) {
        return link == null ? null : link.under(request.getContextPath());
    }

    public Accept accept() {
        return Accept.of(request.getHeader(HttpHeaders.ACCEPT));
    }

    /** A generated client lists every type that a route has, and expects JSON. So a tie is JSON's, unless it is not named. */
    public boolean prefersToJson(String contentType) {
        MediaType other = MediaType.valueOf(contentType);
        Accept accept = accept();
        boolean namesJson =
                String.valueOf(request.getHeader(HttpHeaders.ACCEPT)).contains(MediaType.APPLICATION_JSON_VALUE);
        return namesJson
                ? accept.weight(other) > accept.weight(MediaType.APPLICATION_JSON)
                : accept.best(List.of(MediaType.APPLICATION_JSON, other))
                        .filter(other::equals)
                        .isPresent();
    }

    /** Spring would find this out only after the work. */
    public void requireJson() {
        if (!accept().allowsJson()) {
            throw new RefusedException(RefusedException.Reason.NOT_ACCEPTABLE, "Accept must allow application/json.");
        }
    }

    public Arguments arguments(List<Parameter> declared) {
        return new Arguments(Query.parse(request.getQueryString()), declared);
    }

    /** The query and a body as one. A name may be in both only with one value, as it is when a reply is replayed. */
    public Arguments arguments(List<Parameter> declared, JsonBody body) {
        Map<String, String> given = Query.parse(request.getQueryString());
        body.fields(declared).forEach((name, text) -> {
            String inQuery = given.put(name, text);
            if (inQuery != null && !inQuery.equalsIgnoreCase(text)) {
                throw new BadInputException(name, "has one value in the query and another in the body.");
            }
        });
        return new Arguments(given, declared);
    }

    public void expectNoParameters() {
        arguments(List.of());
    }

    public JsonBody json() throws IOException {
        return json("");
    }

    /** {@code verbatim} names an array whose elements are kept as JSON. */
    public JsonBody json(String verbatim) throws IOException {
        JsonBody body = JsonBody.read(
                new CountingStream(
                        decoded(limits.maxJsonBytes().toBytes(), "maxJsonBytes"),
                        count -> budget.reserve((long) JSON_EXPANSION * count)),
                verbatim);
        budget.restartClock();
        return body;
    }

    /** The body, or the one file in a multipart body. */
    public Upload.Body upload() throws IOException {
        InputStream body = decoded(limits.maxBodyBytes().toBytes(), "maxBodyBytes");
        String type = request.getContentType();
        if (type != null && type.toLowerCase(Locale.ROOT).startsWith("multipart/form-data")) {
            budget.admitHeavy();
            body = Multipart.onlyPart(request, body);
        }
        return new Upload.Body(body, isGzipped() ? List.of("gzip") : List.of());
    }

    /**
     * Marks seeded values as immutable. Returns true, with the status set to 304, if the client already has them.
     *
     * @param identity what tells this reply from all others; null if it is not seeded
     */
    public boolean isCached(@Nullable String identity) {
        return identity != null && !isPost() && caching.hasValues(identity, request, response);
    }

    /** A JSON result, which is cacheable if it is a seeded GET. Null, with no work done, where the client already has it. */
    public <T> @Nullable T cacheable(Arguments arguments, Supplier<T> result) {
        return arguments.has("seed") && !isPost() && caching.hasResult(request, response) ? null : result.get();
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
        requireWithin(request.getContentLengthLong(), limit, name);
        InputStream sent =
                new CountingStream(limited(request.getInputStream(), limit, name), count -> budget.restartClock());
        return gzipped ? limited(Unpacked.gunzip(sent, limits.unpackedBytes(), budget), limit, name) : sent;
    }

    private InputStream limited(InputStream body, long limit, String name) {
        AtomicLong total = new AtomicLong();
        return new CountingStream(body, count -> requireWithin(total.addAndGet(count), limit, name));
    }

    private void requireWithin(long size, long limit, String name) {
        if (size > limit) {
            throw new TooLargeException(
                    "The body is larger than the limit of " + limit + " bytes (" + name + " in /v1/limits).");
        }
        if (size > LIGHT_BODY) {
            budget.admitHeavy();
        }
    }
}
