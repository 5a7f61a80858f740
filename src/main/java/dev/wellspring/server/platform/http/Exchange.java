package dev.wellspring.server.platform.http;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.server.platform.bind.RequestType;
import dev.wellspring.server.platform.encode.Accept;
import dev.wellspring.server.platform.encode.Format;
import dev.wellspring.server.platform.limits.RefusedException;
import dev.wellspring.server.platform.limits.RequestBudget;
import dev.wellspring.server.platform.reply.Link;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.servlet.HandlerMapping;

/** One request and its response, with the share of the service that it holds. Handlers never see it. */
final class Exchange {
    private static final String ATTRIBUTE = Exchange.class.getName();

    private final HttpServletRequest request;
    private final HttpServletResponse response;
    private final RequestBudget budget;
    private Format format = Format.JSON;

    /** The handler's request record, and the registry's entry. */
    @Nullable
    Object bound;

    @Nullable
    Object entry;

    @Nullable
    RequestType type;

    boolean readsPipes;

    boolean wantsDoubles;

    private Exchange(HttpServletRequest request, HttpServletResponse response, RequestBudget budget) {
        this.request = request;
        this.response = response;
        this.budget = budget;
    }

    static Exchange begin(HttpServletRequest request, HttpServletResponse response, RequestBudget budget) {
        Exchange exchange = new Exchange(request, response, budget);
        request.setAttribute(ATTRIBUTE, exchange);
        return exchange;
    }

    static Exchange of(NativeWebRequest web) {
        return (Exchange) Objects.requireNonNull(web.getAttribute(ATTRIBUTE, RequestAttributes.SCOPE_REQUEST));
    }

    HttpServletRequest request() {
        return request;
    }

    HttpServletResponse response() {
        return response;
    }

    RequestBudget budget() {
        return budget;
    }

    boolean isPost() {
        return request.getMethod().equals("POST");
    }

    boolean isHead() {
        return request.getMethod().equals("HEAD");
    }

    /** In the order of the path. */
    List<String> pathVariables() {
        return ((Map<?, ?>) request.getAttribute(HandlerMapping.URI_TEMPLATE_VARIABLES_ATTRIBUTE))
                .entrySet().stream()
                        .sorted(Comparator.comparing(variable -> pattern().indexOf("{" + variable.getKey() + "}")))
                        .map(variable -> variable.getValue().toString())
                        .toList();
    }

    /** The relative URL by which this caller follows a link. */
    @Nullable
    String url(@Nullable Link link) {
        return link == null ? null : Urls.of(link, request);
    }

    Accept accept() {
        return Accept.of(request.getHeader(HttpHeaders.ACCEPT));
    }

    /**
     * Whether Accept prefers this type to JSON. JSON wins a tie if it is named, since generated clients list every type
     * that a route has, but expect JSON.
     */
    boolean prefersToJson(String contentType) {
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

    /**
     * Refuses a caller that does not accept JSON, before the work; Spring would check only afterwards. {@code orElse}
     * names other acceptable types for the message.
     */
    void requireJson(String orElse) {
        if (!accept().allowsJson()) {
            throw new RefusedException(
                    RefusedException.Reason.NOT_ACCEPTABLE, "Accept must allow application/json" + orElse + ".");
        }
    }

    /** Chosen before the work, since a refusal after a draw would lose its numbers. */
    void chooseFormat(@Nullable String parameter) {
        format = Format.choose(parameter, request.getHeader(HttpHeaders.ACCEPT));
        requireCheckable(format);
    }

    Format format() {
        return format;
    }

    /** Refuses a format in which the caller could not tell a broken reply from a whole one. */
    void requireCheckable(Format wanted) {
        if ((wanted == Format.TEXT || wanted == Format.CSV)
                && request.getProtocol().equals("HTTP/1.0")) {
            throw new BadInputException(
                    "format", "text and csv need HTTP/1.1, since over 1.0 a broken reply would look complete.");
        }
    }

    private String pattern() {
        return String.valueOf(request.getAttribute(HandlerMapping.BEST_MATCHING_PATTERN_ATTRIBUTE));
    }
}
