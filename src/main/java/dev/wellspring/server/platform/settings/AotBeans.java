package dev.wellspring.server.platform.settings;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Decides whether to use the bean definitions that Spring AOT generated for the image. They are valid only if no
 * setting changes which beans exist, so with any other setting, or a settings file, the service starts the usual,
 * slower way.
 */
public final class AotBeans {
    private static final Pattern OF_SPRING = Pattern.compile("(spring|server|management|debug|trace).*");

    /** Names without their punctuation, as relaxed binding reads them, each followed by = and its value. */
    private static final Pattern HARMLESS = Pattern.compile(
            "(?s)springdatasource(url|username|password)=.*|server(port|address|servletcontextpath)=.*|serverforwardheadersstrategy=native|springapplicationjson=");

    private static final List<String> FILES =
            List.of("application.yaml", "application.yml", "application.properties", "config");

    private AotBeans() {}

    /** Turns the prepared beans on, if the settings allow it. Call before Spring starts. */
    public static void enableIfSafe(String[] arguments) {
        Stream<String> settings = Stream.of(
                        System.getenv().entrySet().stream().map(Object::toString),
                        System.getProperties().entrySet().stream().map(Object::toString),
                        Arrays.stream(arguments))
                .flatMap(each -> each);
        if (FILES.stream().map(Path::of).noneMatch(Files::exists) && settings.allMatch(AotBeans::isHarmless)) {
            System.setProperty("spring.aot.enabled", "true");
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
