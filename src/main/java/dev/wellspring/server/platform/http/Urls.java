package dev.wellspring.server.platform.http;

import dev.wellspring.core.address.Query;
import dev.wellspring.core.variate.Family;
import dev.wellspring.server.platform.reply.Link;
import jakarta.servlet.http.HttpServletRequest;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;
import org.springframework.web.util.UriUtils;

/** Turns links into relative URLs. */
public final class Urls {
    private static final Pattern PLAIN = Pattern.compile("[\\w/-]*");

    private Urls() {}

    /** The route of a family's values. */
    public static String path(Family<?> family) {
        return path(Link.Target.of(family), "");
    }

    /** A resource one step below the one that is being answered. */
    public static String below(String id) {
        return current().getRequestURI() + "/" + Query.encode(id);
    }

    static HttpServletRequest current() {
        return ((ServletRequestAttributes) RequestContextHolder.currentRequestAttributes()).getRequest();
    }

    static String of(Link link, HttpServletRequest request) {
        String prefix = request.getContextPath();
        return prefix + path(link.target(), request.getRequestURI().substring(prefix.length())) + "?"
                + Query.format(link.query());
    }

    private static String path(Link.Target target, String asked) {
        return switch (target.kind()) {
            case SAME_ROUTE -> PLAIN.matcher(asked).matches() ? asked : encodedAnew(asked);
            case UNIFORMS -> "/v1/uniforms";
            case VARIATES -> "/v1/variates/" + target.id();
            case VECTORS -> "/v1/vectors/" + target.id();
            case BATTERIES -> "/v1/batteries/" + target.id();
            case INTEGRALS -> "/v1/integrals";
            case ENTROPY -> "/v1/entropy";
        };
    }

    /** A path typed by hand may have characters that a strict client would refuse. */
    private static String encodedAnew(String path) {
        return Arrays.stream(path.split("/", -1))
                .map(segment -> Query.encode(UriUtils.decode(segment, StandardCharsets.UTF_8)))
                .collect(Collectors.joining("/"));
    }
}
