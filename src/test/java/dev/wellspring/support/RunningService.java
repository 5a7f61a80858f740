package dev.wellspring.support;

import dev.wellspring.WellspringApplication;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;

/** The real application in this JVM, on a free port and with a data folder of its own. */
public final class RunningService implements AutoCloseable {
    private static RunningService shared;

    private final ConfigurableApplicationContext context;

    /** Settings are name=value. */
    public RunningService(String... settings) {
        Map<String, String> all = new LinkedHashMap<>(Map.of(
                "server.port",
                "0",
                "logging.level.root",
                "warn",
                "spring.datasource.url",
                "",
                "server.shutdown",
                "immediate",
                // A busy machine must not turn a test's slow draw into a refused one.
                "wellspring.limits.draw-time",
                "120s",
                "wellspring.data-dir",
                scratchFolder().toString()));
        Arrays.stream(settings).map(setting -> setting.split("=", 2)).forEach(pair -> all.put(pair[0], pair[1]));
        context = new SpringApplicationBuilder(WellspringApplication.class)
                .run(all.entrySet().stream()
                        .map(setting -> "--" + setting.getKey() + "=" + setting.getValue())
                        .toArray(String[]::new));
    }

    /** One with the default settings, for all the tests that need no others. */
    public static synchronized RunningService shared() {
        if (shared == null) {
            shared = new RunningService();
        }
        return shared;
    }

    public static Path scratchFolder() {
        try {
            return Files.createTempDirectory(Files.createDirectories(Path.of("target", "scratch")), "data")
                    .toAbsolutePath();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Client client() {
        return new Client(context.getEnvironment().getRequiredProperty("local.server.port", Integer.class));
    }

    public ConfigurableApplicationContext context() {
        return context;
    }

    @Override
    public void close() {
        context.close();
    }
}
