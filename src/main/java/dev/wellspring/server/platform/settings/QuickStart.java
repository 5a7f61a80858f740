package dev.wellspring.server.platform.settings;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.slf4j.LoggerFactory;

/**
 * The image has the beans that Spring worked out when it was built. They hold only for settings that decide no bean's
 * existence, so with any other setting, or a file of them, the service starts in the usual, slower way.
 */
public final class QuickStart {
    private static final Pattern OF_SPRING = Pattern.compile("(spring|server|management|debug|trace).*");

    /** Names without their punctuation, as relaxed binding reads them, each followed by = and its value. */
    private static final Pattern HARMLESS = Pattern.compile(
            "(?s)springdatasource(url|username|password)=.*|server(port|address|servletcontextpath)=.*|serverforwardheadersstrategy=native|springapplicationjson=");

    private static final List<String> FILES =
            List.of("application.yaml", "application.yml", "application.properties", "config");

    private QuickStart() {}

    /** Call before Spring starts. It does nothing outside the image. */
    public static void choose(String[] arguments) {
        if (!Boolean.getBoolean("wellspring.quick-start")) {
            return;
        }
        if (!"off".equals(System.getProperty("wellspring.vector"))) {
            addVectorModule();
        }
        Stream<String> settings = Stream.of(
                        System.getenv().entrySet().stream().map(Object::toString),
                        System.getProperties().entrySet().stream().map(Object::toString),
                        Arrays.stream(arguments))
                .flatMap(each -> each);
        if (FILES.stream().map(Path::of).noneMatch(Files::exists) && settings.allMatch(QuickStart::isHarmless)) {
            System.setProperty("spring.aot.enabled", "true");
        }
    }

    /**
     * With an incubator module on its command line, the JVM cannot use the linked classes of its AOT cache, which costs a third
     * of the start. So the module is added now, in the way that the JDK adds its own for agents.
     */
    private static void addVectorModule() {
        try {
            Class.forName("jdk.internal.module.Modules")
                    .getMethod("loadModule", String.class)
                    .invoke(null, "jdk.incubator.vector");
        } catch (ReflectiveOperationException e) {
            LoggerFactory.getLogger(QuickStart.class)
                    .warn("The vector module cannot be added, so the scalar path runs: {}", e.toString());
        }
    }

    /** The setting is name=value, from any source. */
    static boolean isHarmless(String setting) {
        String[] parts = setting.split("=", 2);
        String name = parts[0].toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
        String value = parts.length > 1 ? parts[1] : "";
        return !OF_SPRING.matcher(name).matches()
                || HARMLESS.matcher(name + "=" + value).matches();
    }
}
