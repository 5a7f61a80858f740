package dev.wellspring.server.platform.security;

import dev.wellspring.server.platform.reply.Problems;
import dev.wellspring.server.platform.settings.Settings;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.http.HttpHeaders;
import org.springframework.web.filter.OncePerRequestFilter;

/**
 * Stops DNS rebinding, by which a hostile page passes for our own origin under a host name of its own. Keys stop it too,
 * since the page cannot know one.
 */
final class HostFilter extends OncePerRequestFilter {

    /** Hosts that no other site can point at this service through DNS. */
    private static final Pattern LITERAL = Pattern.compile("(.+\\.)?localhost\\.?|[0-9.]+|\\[?[0-9a-f]*:[0-9a-f:.]*]?");

    private final Settings settings;
    private final Set<String> listed;

    HostFilter(Settings settings) {
        this.settings = settings;
        listed = Stream.concat(settings.allowedHosts().stream(), settings.corsOrigins().stream())
                .map(HostFilter::name)
                .collect(Collectors.toSet());
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        // A page can forge X-Forwarded-Host, and a proxy can rewrite Host, so both must be allowed.
        String host = request.getHeader(HttpHeaders.HOST);
        if (!isChecked(request) || (isAllowed(request.getServerName()) && (host == null || isAllowed(host)))) {
            chain.doFilter(request, response);
        } else {
            Problems.send(
                    Problems.of(
                            403,
                            "The service does not answer " + (settings.listedHostsOnly() ? "" : "a browser ")
                                    + "under this host name. Add it to wellspring.allowed-hosts, or use localhost or an IP address.",
                            request,
                            null),
                    response);
        }
    }

    private boolean isChecked(HttpServletRequest request) {
        String origin = request.getHeader(HttpHeaders.ORIGIN);
        return settings.listedHostsOnly()
                || (!settings.requiresKeys()
                        && isBrowser(request)
                        && !(origin != null && settings.corsOrigins().contains(origin)));
    }

    private boolean isAllowed(String host) {
        String name = name(host);
        return listed.contains(name) || LITERAL.matcher(name).matches();
    }

    /**
     * Over plain HTTP a page can do without the first three headers, and in Firefox it can set User-Agent, but a browser
     * always sends Accept-Language. Node.js does too, with a Sec-Fetch-Mode that no page can set.
     */
    private static boolean isBrowser(HttpServletRequest request) {
        return request.getHeader("Sec-Fetch-Site") != null
                || request.getHeader(HttpHeaders.ORIGIN) != null
                || request.getHeader(HttpHeaders.REFERER) != null
                || (request.getHeader(HttpHeaders.ACCEPT_LANGUAGE) != null
                        && request.getHeader("Sec-Fetch-Mode") == null)
                || hasBrowsersName(String.valueOf(request.getHeader(HttpHeaders.USER_AGENT)));
    }

    private static boolean hasBrowsersName(String agent) {
        return agent.startsWith("Mozilla/") && !agent.contains("PowerShell") && !agent.contains("compatible;");
    }

    /** Without any scheme or port. */
    private static String name(String host) {
        return host.strip()
                .toLowerCase(Locale.ROOT)
                .replaceFirst("^\\w+://", "")
                .replaceFirst("(?<!:):\\d+$", "");
    }
}
