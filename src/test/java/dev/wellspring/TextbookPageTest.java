package dev.wellspring;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wellspring.support.Client;
import dev.wellspring.support.RunningService;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;
import tools.jackson.databind.JsonNode;

/**
 * Sends every request in docs/textbook.md, and holds its reply to the answers there. Those come from the books, from SciPy,
 * or from the definitions worked apart from the service.
 */
@Tag("long")
class TextbookPageTest {
    private static final Pattern REQUEST = Pattern.compile("curl 'localhost:8080([^']+)'(?:[\\s\\\\]+-d '([^']+)')?");
    private static final Pattern ANSWER = Pattern.compile("(?m)^- `([\\w.]+)`: (.+)$");

    @TestFactory
    Stream<DynamicTest> exercises() throws IOException {
        String page = Files.readString(Path.of("docs/textbook.md"));
        List<String> exercises = Arrays.stream(page.split("(?m)^### ")).skip(1).toList();
        assertThat(exercises).isNotEmpty().hasSize(page.split("curl ", -1).length - 1);
        return exercises.stream()
                .map(text -> DynamicTest.dynamicTest(text.lines().findFirst().orElseThrow(), () -> check(text)));
    }

    private static void check(String exercise) {
        Matcher request = REQUEST.matcher(exercise);
        assertThat(request.find()).isTrue();
        Client client = RunningService.shared().client();
        String path = request.group(1).replace("^", "%5E");
        String body = request.group(2);
        JsonNode reply = (body == null ? client.get(path) : client.send("POST", path, body.getBytes(UTF_8))).ok();
        List<MatchResult> answers = ANSWER.matcher(exercise).results().toList();
        assertThat(answers).isNotEmpty();
        for (MatchResult answer : answers) {
            List<JsonNode> found =
                    leaves(reply, List.of(answer.group(1).split("\\.", -1))).toList();
            List<String> printed = List.of(answer.group(2).replace(", …", "").split(", ", -1));
            if (!answer.group(2).endsWith("…")) {
                assertThat(found).hasSameSizeAs(printed);
            }
            for (int i = 0; i < printed.size(); i++) {
                assertThat(writtenLike(printed.get(i), found.get(i)))
                        .as(answer.group(1))
                        .isEqualTo(printed.get(i));
            }
        }
    }

    /** A name goes into every element of an array, and a number picks one. */
    private static Stream<JsonNode> leaves(JsonNode node, List<String> path) {
        boolean picks = !path.isEmpty() && path.get(0).matches("\\d+");
        if (node.isArray() && !picks) {
            return node.valueStream().flatMap(element -> leaves(element, path));
        }
        return path.isEmpty() ? Stream.of(node) : leaves(node.at("/" + path.get(0)), path.subList(1, path.size()));
    }

    private static String writtenLike(String printed, JsonNode value) {
        return value.isNumber()
                ? value.decimalValue()
                        .setScale(new BigDecimal(printed).scale(), RoundingMode.HALF_UP)
                        .toPlainString()
                : value.asString();
    }
}
