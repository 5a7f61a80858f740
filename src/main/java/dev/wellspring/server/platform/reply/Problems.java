package dev.wellspring.server.platform.reply;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.net.URI;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.MediaType;
import org.springframework.http.ProblemDetail;
import org.springframework.http.converter.json.ProblemDetailJacksonMixin;
import tools.jackson.databind.json.JsonMapper;

/** Errors as RFC 9457 problem details. Filters and Tomcat's valve raise them too, where Spring's converters do not run. */
public final class Problems {
    private static final JsonMapper JSON = JsonMapper.builder()
            .addMixIn(ProblemDetail.class, ProblemDetailJacksonMixin.class)
            .build();

    private Problems() {}

    /** Builds a problem detail. {@code parameter} names the parameter at fault, if any. */
    public static ProblemDetail of(int status, String detail, HttpServletRequest request, @Nullable String parameter) {
        ProblemDetail problem = ProblemDetail.forStatusAndDetail(HttpStatusCode.valueOf(status), detail);
        problem.setType(URI.create("about:blank"));
        // As text, since a path typed by hand need not be a valid URI.
        Optional.ofNullable(request.getRequestURI()).ifPresent(path -> problem.setProperty("instance", path));
        Optional.ofNullable(parameter).ifPresent(name -> problem.setProperty("parameter", name));
        return problem;
    }

    /** Replaces whatever reply was being prepared, which must not yet be committed. */
    public static void send(ProblemDetail problem, HttpServletResponse response) throws IOException {
        response.resetBuffer();
        response.setStatus(problem.getStatus());
        response.setHeader(HttpHeaders.CACHE_CONTROL, "no-store");
        response.setHeader(HttpHeaders.ETAG, null);
        if (problem.getStatus() == HttpStatus.TOO_MANY_REQUESTS.value()) {
            response.setHeader(HttpHeaders.RETRY_AFTER, "1");
        }
        byte[] body = json(problem);
        response.setContentType(MediaType.APPLICATION_PROBLEM_JSON_VALUE);
        response.setContentLength(body.length);
        response.getOutputStream().write(body);
    }

    public static byte[] json(ProblemDetail problem) {
        return JSON.writeValueAsBytes(problem);
    }
}
