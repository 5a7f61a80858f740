package dev.wellspring.server.platform.security;

import dev.wellspring.server.platform.reply.Problems;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.web.cors.CorsConfiguration;
import org.springframework.web.filter.OncePerRequestFilter;

/**
 * Keeps other sites' pages out of {@code /v1}, unless their origin is in the settings. CORS alone would only hide the
 * reply: the draw would still be made. Programs send none of the headers read here.
 */
final class CrossSiteFilter extends OncePerRequestFilter {

    private final CorsConfiguration cors;

    CrossSiteFilter(CorsConfiguration cors) {
        this.cors = cors;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        String origin = request.getHeader(HttpHeaders.ORIGIN);
        if ((origin != null && cors.checkOrigin(origin) != null) || isOurs(request, origin)) {
            chain.doFilter(request, response);
        } else {
            Problems.send(
                    Problems.of(
                            403,
                            "A page on this origin may not call the service. Add it to wellspring.cors-origins.",
                            request,
                            null),
                    response);
        }
    }

    private boolean isOurs(HttpServletRequest request, @Nullable String origin) {
        boolean reads = request.getMethod().equals("GET") || request.getMethod().equals("HEAD");
        String site = request.getHeader("Sec-Fetch-Site");
        if (site != null && !site.equals("same-origin") && !site.equals("none")) {
            // A link may be followed, but no image or frame may use up a source of true randomness.
            return reads && "document".equals(request.getHeader("Sec-Fetch-Dest"));
        }
        if (origin == null) {
            // Over plain HTTP to another machine, a browser gives no sign of an image but its referrer.
            String referrer = request.getHeader(HttpHeaders.REFERER);
            return site != null
                    || referrer == null
                    || referrer.contains("://" + request.getHeader(HttpHeaders.HOST) + "/")
                    || cors.getAllowedOrigins() != null
                            && cors.getAllowedOrigins().stream().anyMatch(allowed -> referrer.startsWith(allowed + "/"))
                    || reads
                            && String.valueOf(request.getHeader(HttpHeaders.ACCEPT))
                                    .contains(MediaType.TEXT_HTML_VALUE);
        }
        return site != null || origin.endsWith("://" + request.getHeader(HttpHeaders.HOST));
    }
}
