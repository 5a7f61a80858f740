package dev.wellspring.web.http;

import dev.wellspring.quality.upload.Upload;
import dev.wellspring.quality.upload.archive.Unpacked;
import dev.wellspring.quality.upload.body.CountingStream;
import dev.wellspring.service.Admission;
import dev.wellspring.service.Limits;
import dev.wellspring.spec.Arguments;
import dev.wellspring.spec.BadInputException;
import dev.wellspring.spec.Names;
import dev.wellspring.spec.Parameter;
import dev.wellspring.spec.TooLargeException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.InputStream;
import java.security.Principal;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;

/** One request and its response, with the share of the service that it holds. Controllers take one as an argument. */
public final class Exchange {
    /** A JSON body becomes strings and lists that take up to this many times its size. */
    private static final int JSON_EXPANSION = 24;

    private static final int LIGHT_BODY = 1 << 18;

    private final HttpServletRequest request;
    private final HttpServletResponse response;
    private final Admission.Work work;
    private final Limits limits;
    private final boolean keysRequired;

    Exchange(
            HttpServletRequest request,
            HttpServletResponse response,
            Admission.Work work,
            Limits limits,
            boolean keysRequired) {
        this.request = request;
        this.response = response;
        this.work = work;
        this.limits = limits;
        this.keysRequired = keysRequired;
    }

    public HttpServletRequest request() {
        return request;
    }

    public HttpServletResponse response() {
        return response;
    }

    public Admission.Work work() {
        return work;
    }

    /** Whose streams the caller sees. Without API keys there is one owner, with an empty name. */
    public String owner() {
        Principal principal = request.getUserPrincipal();
        return principal == null ? "" : principal.getName();
    }

    public boolean isPost() {
        return request.getMethod().equals("POST");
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
                        count -> work.reserve((long) JSON_EXPANSION * count)),
                verbatim);
        work.restartClock();
        return body;
    }

    /** The body, or the one file in a multipart body. */
    public Upload.Body upload() throws IOException {
        InputStream body = decoded(limits.maxBodyBytes().toBytes(), "maxBodyBytes");
        String type = request.getContentType();
        if (type != null && type.toLowerCase(Locale.ROOT).startsWith("multipart/form-data")) {
            work.admitHeavy();
            body = Multipart.onlyPart(request, body);
        }
        return new Upload.Body(body, isGzipped() ? List.of("gzip") : List.of());
    }

    /**
     * Marks a seeded reply as immutable. Returns true, with the status set to 304, if the client already has it.
     *
     * @param identity what tells this reply from all others
     * @param exact the bytes are promised, and not only their meaning
     */
    public boolean isCached(@Nullable String identity, boolean exact) {
        if (identity == null || isPost()) {
            return false;
        }
        String tag = "\"" + HexFormat.of().formatHex(Names.sha256(identity), 0, 16) + "\"";
        response.setHeader(HttpHeaders.ETAG, exact ? tag : "W/" + tag);
        response.setHeader(
                HttpHeaders.CACHE_CONTROL, (keysRequired ? "private" : "public") + ", max-age=31536000, immutable");
        response.addHeader(HttpHeaders.VARY, HttpHeaders.ACCEPT);
        String known = request.getHeader(HttpHeaders.IF_NONE_MATCH);
        if (known == null || !(known.contains(tag) || known.strip().equals("*"))) {
            return false;
        }
        response.setStatus(HttpServletResponse.SC_NOT_MODIFIED);
        return true;
    }

    /** A JSON result of a GET, which is cacheable if it was seeded. Null where the client already has it. */
    public <T> @Nullable T cacheable(Arguments arguments, T result) {
        return isCached(arguments.has("seed") ? request.getRequestURI() + "?" + request.getQueryString() : null, false)
                ? null
                : result;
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
                new CountingStream(limited(request.getInputStream(), limit, name), count -> work.restartClock());
        return gzipped ? limited(Unpacked.gunzip(sent, limits.unpackedBytes(), work), limit, name) : sent;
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
            work.admitHeavy();
        }
    }
}
