package dev.wellspring.server.platform.security;

import dev.wellspring.server.platform.limits.Limits;
import dev.wellspring.server.platform.reply.Problems;
import dev.wellspring.server.platform.settings.Settings;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.net.InetAddress;
import java.util.List;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.security.autoconfigure.actuate.web.servlet.EndpointRequest;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.env.Environment;
import org.springframework.http.HttpHeaders;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configuration.WebSecurityCustomizer;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.config.http.SessionCreationPolicy;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.authentication.AnonymousAuthenticationFilter;
import org.springframework.security.web.firewall.StrictHttpFirewall;
import org.springframework.web.cors.CorsConfiguration;
import org.springframework.web.filter.CorsFilter;

/** Spring Security with no sessions and no cookies. Keys are off until the settings give one. */
@Configuration(proxyBeanMethods = false)
class SecuritySetup {
    private static final Logger LOG = LoggerFactory.getLogger(SecuritySetup.class);

    private static final String POLICY =
            "default-src 'self'; img-src 'self' data:; object-src 'none'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'";

    @Bean
    SecurityFilterChain filters(
            HttpSecurity http,
            Settings settings,
            Limits limits,
            @Value("${server.address}") InetAddress address,
            Environment environment) {
        if (!settings.requiresKeys() && !address.isLoopbackAddress()) {
            LOG.warn(
                    "Listening on {} with no API keys: anyone who can reach it can use and change every stored stream. Set wellspring.api-keys.<owner>.",
                    address.getHostAddress());
        }
        CorsConfiguration cors = cors(settings);
        http.csrf(AbstractHttpConfigurer::disable)
                .logout(AbstractHttpConfigurer::disable)
                .requestCache(AbstractHttpConfigurer::disable)
                .sessionManagement(sessions -> sessions.sessionCreationPolicy(SessionCreationPolicy.STATELESS))
                .cors(configurer -> configurer.configurationSource(
                        request -> cors.checkOrigin(request.getHeader(HttpHeaders.ORIGIN)) == null ? null : cors))
                .addFilterBefore(new HostFilter(settings), CorsFilter.class)
                .addFilterBefore(new CrossSiteFilter(cors), CorsFilter.class)
                .headers(headers -> headers.defaultsDisabled().addHeaderWriter(SecuritySetup::protect));
        if (settings.requiresKeys()) {
            http.addFilterBefore(
                            new ApiKeyFilter(settings.apiKeys(), limits.requestsPerSecond()),
                            AnonymousAuthenticationFilter.class)
                    .authorizeHttpRequests(routes -> routes.dispatcherTypeMatchers(DispatcherType.ERROR)
                            .permitAll()
                            .requestMatchers("/v1/**")
                            .authenticated()
                            .requestMatchers(EndpointRequest.to("health"))
                            .permitAll()
                            .requestMatchers(EndpointRequest.toAnyEndpoint())
                            .authenticated()
                            .requestMatchers(publicFiles(environment))
                            .permitAll()
                            .anyRequest()
                            .authenticated())
                    .exceptionHandling(failures -> failures.authenticationEntryPoint((request, response, cause) -> {
                        response.setHeader(HttpHeaders.WWW_AUTHENTICATE, "Bearer");
                        Problems.send(
                                Problems.of(
                                        401,
                                        "A valid API key is required, in " + ApiKeyFilter.HEADER
                                                + " or as Authorization: Bearer.",
                                        request,
                                        null),
                                response);
                    }));
        }
        return http.build();
    }

    /** The paths, besides health, that need no API key: the workbench's files, the OpenAPI document and Swagger UI. */
    private static String[] publicFiles(Environment environment) {
        String document = environment.getProperty("springdoc.api-docs.path", "/v3/api-docs");
        String page = environment.getProperty("springdoc.swagger-ui.path", "/swagger-ui.html");
        return new String[] {
            "/",
            "/index.html",
            "/workbench/**",
            document + "/**",
            document + ".yaml",
            page,
            page.replaceFirst("/[^/]*$", "/swagger-ui/**")
        };
    }

    /** Names may hold any character but a slash or a control character, and no rule here depends on what follows /v1. */
    @Bean
    WebSecurityCustomizer firewall() {
        StrictHttpFirewall firewall = new StrictHttpFirewall();
        firewall.setAllowUrlEncodedPercent(true);
        firewall.setAllowUrlEncodedPeriod(true);
        firewall.setAllowBackSlash(true);
        firewall.getEncodedUrlBlocklist().removeAll(List.of("%3b", "%3B"));
        firewall.getDecodedUrlBlocklist().removeAll(List.of(";", "%3b", "%3B"));
        return web -> web.httpFirewall(firewall)
                .requestRejectedHandler((request, response, cause) -> Problems.send(
                        Problems.of(
                                400,
                                "The path or a header has a character that must be percent-encoded or is not allowed, or the method is unknown.",
                                request,
                                null),
                        response));
    }

    private static CorsConfiguration cors(Settings settings) {
        CorsConfiguration cors = new CorsConfiguration();
        cors.setAllowedOrigins(settings.corsOrigins());
        cors.setAllowedMethods(List.of("GET", "HEAD", "POST", "PUT", "DELETE"));
        cors.addAllowedHeader(CorsConfiguration.ALL);
        cors.addExposedHeader(CorsConfiguration.ALL);
        return cors;
    }

    /** Swagger UI sets styles inline; the workbench does not. */
    private static void protect(HttpServletRequest request, HttpServletResponse response) {
        response.setHeader("X-Content-Type-Options", "nosniff");
        if (!request.getServletPath().startsWith("/v1/")) {
            response.setHeader(
                    "Content-Security-Policy",
                    request.getServletPath().contains("/swagger-ui")
                            ? POLICY + "; style-src 'self' 'unsafe-inline'"
                            : POLICY);
        }
    }
}
