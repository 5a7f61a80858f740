package dev.wellspring.server.platform.http;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.input.NotFoundException;
import dev.wellspring.core.input.Suggestions;
import dev.wellspring.core.input.TimeLimitException;
import dev.wellspring.core.input.TooLargeException;
import dev.wellspring.data.UnsettledInputException;
import dev.wellspring.server.platform.limits.ClientLeftException;
import dev.wellspring.server.platform.limits.RefusedException;
import dev.wellspring.server.platform.limits.UnavailableException;
import dev.wellspring.server.platform.reply.Problems;
import dev.wellspring.server.platform.tomcat.ConnectionValve;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.http.HttpHeaders;
import org.springframework.http.ProblemDetail;
import org.springframework.web.ErrorResponse;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

/** Turns every failure of a controller into problem details or, once the status has gone, a broken connection. */
@RestControllerAdvice
class ProblemAdvice {
    private static final Logger LOG = LoggerFactory.getLogger(ProblemAdvice.class);

    private final ObjectProvider<RequestMappingHandlerMapping> mappings;

    ProblemAdvice(@Qualifier("requestMappingHandlerMapping") ObjectProvider<RequestMappingHandlerMapping> mappings) {
        this.mappings = mappings;
    }

    @ExceptionHandler(Exception.class)
    void handle(Exception failure, HttpServletRequest request, HttpServletResponse response) {
        ProblemDetail problem = explain(failure, request, response);
        if (response.isCommitted() || failure instanceof ClientLeftException) {
            ConnectionValve.abort(request);
            return;
        }
        try {
            Problems.send(problem, response);
        } catch (IOException gone) {
            ConnectionValve.abort(request);
        }
    }

    private ProblemDetail explain(Exception failure, HttpServletRequest request, HttpServletResponse response) {
        String message = String.valueOf(failure.getMessage());
        if (failure instanceof BadInputException bad) {
            ProblemDetail problem = Problems.of(400, message, request, bad.parameter());
            if (bad instanceof UnsettledInputException unsettled) {
                problem.setProperty("readings", unsettled.offers());
            }
            return problem;
        }
        if (failure instanceof TimeLimitException) {
            return Problems.of(400, "count: " + message, request, "count");
        }
        if (failure instanceof RefusedException refused) {
            return Problems.of(status(refused.reason()), message, request, null);
        }
        if (failure instanceof NotFoundException || failure instanceof TooLargeException) {
            return Problems.of(failure instanceof NotFoundException ? 404 : 413, message, request, null);
        }
        if (failure instanceof UnavailableException unavailable) {
            long seconds = unavailable.retryAfterSeconds();
            response.setHeader(HttpHeaders.RETRY_AFTER, seconds > 0 ? Long.toString(seconds) : null);
            return Problems.of(503, message, request, null);
        }
        if (failure instanceof ErrorResponse spring) {
            spring.getHeaders().forEach((name, values) -> response.setHeader(name, String.join(", ", values)));
            int status = spring.getStatusCode().value();
            return Problems.of(
                    status,
                    status == 404
                            ? noSuchRoute(request)
                            : String.valueOf(spring.getBody().getDetail()),
                    request,
                    null);
        }
        if (failure instanceof IOException
                || failure instanceof UncheckedIOException
                || failure instanceof ClientLeftException
                || failure.getCause() instanceof IOException) {
            return Problems.of(400, "body: it was cut short or malformed, or the client stalled.", request, "body");
        }
        LOG.error("A request failed", failure);
        return Problems.of(500, "The service failed; its log has the cause.", request, null);
    }

    private String noSuchRoute(HttpServletRequest request) {
        List<String> routes = mappings.getObject().getHandlerMethods().keySet().stream()
                .flatMap(mapping -> mapping.getPatternValues().stream())
                .sorted()
                .toList();
        return "There is no such route. The nearest is " + Suggestions.nearest(request.getRequestURI(), routes)
                + "; /swagger-ui.html lists them all.";
    }

    private static int status(RefusedException.Reason reason) {
        return switch (reason) {
            case NOT_ACCEPTABLE -> 406;
            case CONFLICT -> 409;

            case BAD_RANGE -> 416;
            case KEY_REUSED -> 422;
            case BUSY -> 429;
        };
    }
}
