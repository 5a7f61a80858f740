package dev.wellspring.server.platform.settings;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.context.ApplicationListener;
import org.springframework.core.env.Environment;
import org.springframework.core.env.PropertyResolver;

/**
 * Writes where readiness can be asked, for the image's health check: host, port, path and whether TLS is on. The port and the
 * path can be set in many ways, and only the running service knows the outcome.
 */
public final class HealthAddressFile implements ApplicationListener<ApplicationReadyEvent> {
    @Override
    public void onApplicationEvent(ApplicationReadyEvent event) {
        Environment settings = event.getApplicationContext().getEnvironment();
        String file = settings.getProperty("wellspring.health-address-file");
        if (file != null) {
            try {
                Files.writeString(Path.of(file), line(settings));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    static String line(PropertyResolver settings) {
        String port = settings.getRequiredProperty("local.server.port");
        String managementPort = settings.getProperty("local.management.port", port);
        boolean apart = !managementPort.equals(port);
        String server = apart ? "management.server" : "server";
        String address = settings.getProperty(server + ".address", "0.0.0.0");
        String root = apart
                ? settings.getProperty("management.server.base-path", "")
                : settings.getProperty("server.servlet.context-path", "")
                        + settings.getProperty("spring.mvc.servlet.path", "");
        String path = root + settings.getProperty("management.endpoints.web.base-path", "/actuator") + "/"
                + settings.getProperty("management.endpoints.web.path-mapping.health", "health") + "/readiness";
        boolean tls = settings.getProperty(
                server + ".ssl.enabled",
                Boolean.class,
                Stream.of("bundle", "key-store", "certificate")
                        .anyMatch(key -> settings.containsProperty(server + ".ssl." + key)));
        return String.join(
                        " ",
                        Set.of("0.0.0.0", "::").contains(address) ? "127.0.0.1" : address,
                        managementPort,
                        path.replaceAll("/+", "/"),
                        tls ? "tls" : "plain")
                + "\n";
    }
}
