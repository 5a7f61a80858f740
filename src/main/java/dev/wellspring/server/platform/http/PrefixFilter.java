package dev.wellspring.server.platform.http;

import dev.wellspring.server.platform.reply.Problems;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.regex.Pattern;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;

/**
 * Takes {@code X-Forwarded-Prefix} for the context path, so that links work behind a proxy that strips a prefix. Unlike
 * Spring's filter it trusts no other forwarded header: the prefix is a plain path, and shows only in this caller's reply.
 */
@Component
@Order(Integer.MIN_VALUE + 10)
class PrefixFilter extends OncePerRequestFilter {

    private static final String HEADER = "X-Forwarded-Prefix";
    private static final Pattern PATH = Pattern.compile("(?:/[\\w~%@:+-][\\w.~%@:+-]{0,99}){0,10}/?");

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        String prefix = request.getHeader(HEADER);
        if (prefix == null) {
            chain.doFilter(request, response);
        } else if (PATH.matcher(prefix).matches()) {
            response.addHeader(HttpHeaders.VARY, HEADER);
            chain.doFilter(new Prefixed(request, prefix.replaceFirst("/$", "")), response);
        } else {
            Problems.send(
                    Problems.of(400, HEADER + ": must be one plain path, such as /random.", request, HEADER), response);
        }
    }

    private static final class Prefixed extends HttpServletRequestWrapper {
        private final String prefix;

        Prefixed(HttpServletRequest request, String prefix) {
            super(request);
            this.prefix = prefix;
        }

        @Override
        public String getContextPath() {
            return prefix;
        }

        @Override
        public String getRequestURI() {
            return prefix
                    + super.getRequestURI().substring(super.getContextPath().length());
        }

        @Override
        public StringBuffer getRequestURL() {
            StringBuffer url = super.getRequestURL();
            return url.replace(url.length() - super.getRequestURI().length(), url.length(), getRequestURI());
        }
    }
}
