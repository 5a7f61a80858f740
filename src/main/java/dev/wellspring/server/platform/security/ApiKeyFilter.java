package dev.wellspring.server.platform.security;

import dev.wellspring.core.input.Names;
import dev.wellspring.server.platform.reply.Problems;
import io.github.bucket4j.Bucket;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.web.filter.OncePerRequestFilter;

/** Recognises a key in {@code X-API-Key} or as a bearer token, and holds each key to its rate. */
final class ApiKeyFilter extends OncePerRequestFilter {
    static final String HEADER = "X-API-Key";

    private static final String BEARER = "Bearer ";

    private final long rate;

    /** By the hash of the key, so that the time of a look-up says nothing about any key. */
    private final Map<String, Holder> holders = new HashMap<>();

    private record Holder(String owner, Bucket allowance) {}

    ApiKeyFilter(Map<String, String> keysByOwner, long rate) {
        this.rate = rate;
        keysByOwner.forEach((owner, keys) -> {
            for (String key : keys.split(",", -1)) {
                Bucket allowance = Bucket.builder()
                        .addLimit(limit -> limit.capacity(rate).refillGreedy(rate, Duration.ofSeconds(1)))
                        .build();
                if (key.isBlank() || holders.put(hash(key), new Holder(owner, allowance)) != null) {
                    throw new IllegalArgumentException(
                            "wellspring.api-keys." + owner + " has an empty key, or one that is listed twice");
                }
            }
        });
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        String key = presented(request);
        Holder holder = key == null ? null : holders.get(hash(key));
        if (holder != null) {
            if (!holder.allowance().tryConsume(1)) {
                Problems.send(
                        Problems.of(
                                429,
                                "This key has passed its limit of " + rate + " requests per second.",
                                request,
                                null),
                        response);
                return;
            }
            SecurityContextHolder.getContext()
                    .setAuthentication(
                            UsernamePasswordAuthenticationToken.authenticated(holder.owner(), null, List.of()));
        }
        chain.doFilter(request, response);
    }

    private static @Nullable String presented(HttpServletRequest request) {
        String authorization = request.getHeader(HttpHeaders.AUTHORIZATION);
        return request.getHeader(HEADER) == null
                        && authorization != null
                        && authorization.regionMatches(true, 0, BEARER, 0, BEARER.length())
                ? authorization.substring(BEARER.length())
                : request.getHeader(HEADER);
    }

    private static String hash(String key) {
        return HexFormat.of().formatHex(Names.sha256(key.strip()));
    }
}
