package dev.wellspring.server.platform.openapi;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.springframework.util.StringUtils;

/** Turns ids such as student-t into names for generated code. */
public final class Identifiers {
    private Identifiers() {}

    public static String camel(String id) {
        return StringUtils.uncapitalize(pascal(id));
    }

    public static String pascal(String id) {
        return Arrays.stream(id.split("[-_]", -1)).map(StringUtils::capitalize).collect(Collectors.joining());
    }
}
