package dev.wellspring.server.platform.http;

import dev.wellspring.core.input.Names;
import dev.wellspring.server.platform.settings.Settings;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.HexFormat;
import org.springframework.core.env.Environment;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;
import org.springframework.web.context.request.ServletWebRequest;

/** Validators and conditional requests, for replies that follow from their URL alone. RFC 9110, 13.1.2, and RFC 9111. */
@Component
class Caching {

    private final String scope;
    private final String version;

    Caching(Settings settings, Environment environment) {
        scope = settings.requiresKeys() ? "private" : "public";
        version = environment.getRequiredProperty("wellspring.build");
    }

    /** Sets cache headers and returns whether the client's copy is current. Values never change, so never expire. */
    boolean hasValues(String identity, HttpServletRequest request, HttpServletResponse response) {
        return isKnown("\"" + hash(identity) + "\"", ", max-age=31536000, immutable", request, response);
    }

    /**
     * Sets cache headers and returns whether the client's copy is current. A later build may correct a result, so
     * caches must revalidate each time, and the ETag depends on the build.
     */
    boolean hasResult(HttpServletRequest request, HttpServletResponse response) {
        return isKnown(
                "W/\"" + hash(version + " " + request.getRequestURI() + "?" + request.getQueryString()) + "\"",
                ", no-cache",
                request,
                response);
    }

    private boolean isKnown(String tag, String lifetime, HttpServletRequest request, HttpServletResponse response) {
        response.setHeader(HttpHeaders.ETAG, tag);
        response.setHeader(HttpHeaders.CACHE_CONTROL, scope + lifetime);
        response.addHeader(HttpHeaders.VARY, HttpHeaders.ACCEPT);
        // Spring honours If-None-Match: * only for methods that write, so it is handled here.
        if ("*".equals(request.getHeader(HttpHeaders.IF_NONE_MATCH))) {
            response.setStatus(HttpServletResponse.SC_NOT_MODIFIED);
            return true;
        }
        return request.getHeader(HttpHeaders.IF_NONE_MATCH) != null
                && new ServletWebRequest(request, response).checkNotModified(tag);
    }

    private static String hash(String text) {
        return HexFormat.of().formatHex(Names.sha256(text), 0, 16);
    }
}
