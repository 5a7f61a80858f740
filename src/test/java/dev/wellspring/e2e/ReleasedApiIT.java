package dev.wellspring.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wellspring.support.Client;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** Holds the OpenAPI document to the last release's, which {@code -Dreleased} names. Without that, it is held to itself. */
class ReleasedApiIT {
    private static final Set<String> PROSE = Set.of("description", "summary", "example", "version");

    @Test
    void everyReleasedRouteParameterAndFieldIsStillThere() {
        Path current = Path.of("docs/openapi.json");
        List<String> breaks = new ArrayList<>();

        compare(
                "",
                Client.JSON.readTree(Path.of(System.getProperty("released", current.toString()))),
                Client.JSON.readTree(current),
                breaks);

        assertThat(breaks).isEmpty();
    }

    private static void compare(String path, JsonNode old, JsonNode now, List<String> breaks) {
        if (now.isMissingNode()) {
            breaks.add(path + " is gone");
        } else if (old.isObject()) {
            old.propertyStream()
                    .filter(field -> path.endsWith("/properties") || !PROSE.contains(field.getKey()))
                    .forEach(field ->
                            compare(path + "/" + field.getKey(), field.getValue(), now.path(field.getKey()), breaks));
        } else if (old.isArray()) {
            old.forEach(element -> compare(path + "/" + key(element), element, find(now, element), breaks));
            if (path.endsWith("/parameters")
                    && now.valueStream()
                            .anyMatch(added -> added.path("required").asBoolean(false)
                                    && find(old, added).isMissingNode())) {
                breaks.add(path + " has a new one that is required");
            }
        } else if (!old.equals(now)) {
            breaks.add(path + " was " + old + " and is " + now);
        }
    }

    private static JsonNode find(JsonNode array, JsonNode like) {
        return array.valueStream()
                .filter(element -> key(element).equals(key(like)))
                .findAny()
                .orElse(Client.JSON.missingNode());
    }

    private static String key(JsonNode element) {
        return element.has("name") ? element.get("name").asString() : element.toString();
    }
}
