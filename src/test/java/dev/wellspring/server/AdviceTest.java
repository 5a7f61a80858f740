package dev.wellspring.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wellspring.support.Client;
import dev.wellspring.support.Core;
import dev.wellspring.support.Reply;
import dev.wellspring.support.RunningService;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Setting what an error says to set leads to an answer. */
class AdviceTest {

    /** name=value, where the value may be a spec. */
    private static final Pattern ADVICE = Pattern.compile("\\b(\\w+)=((?:[\\w*/^-]|\\.\\w)+(?:\\([^)]*\\))?)");

    private static final double[] U = Core.uniforms(Core.address("philox4x64", "1"), 3000);

    private final Client client = RunningService.shared().client();

    private static byte[] lines(String head, DoubleFunction<String> line) {
        return Arrays.stream(U)
                .mapToObj(line)
                .collect(Collectors.joining("\n", head, "\n"))
                .getBytes(UTF_8);
    }

    static Stream<Named<byte[]>> bodies() throws IOException {
        List<Named<byte[]>> bodies = new ArrayList<>(List.of(
                Named.of("dice", lines("", u -> "" + (int) (1 + 6 * u))),
                Named.of("words", lines("", u -> "" + (long) (0x1p31 * u))),
                Named.of("signed words", lines("", u -> "" + (int) (long) (0x1p32 * u))),
                Named.of("times", lines("", u -> "" + -3 * Math.log(u))),
                Named.of("negative values", lines("", u -> "" + Math.log(u / (1 - u)))),
                Named.of("two columns", lines("a,b\n", u -> u + "," + (1 - u))),
                Named.of("commas", lines("", u -> "" + (int) (1 + 9 * u) + "," + (100 + (int) (1e6 * u) % 900))),
                Named.of("records", lines("", u -> "{\"a\":" + u + ",\"b\":" + u / 2 + "}")),
                Named.of("units", lines("wait\nminutes\n", u -> "" + u)),
                Named.of("a picture", ("GIF89a" + "\1\2\3\4\5".repeat(500)).getBytes(UTF_8))));
        for (Path file : UploadFuzzTest.files()
                .filter(path -> path.getParent().endsWith("files"))
                .toList()) {
            bodies.add(Named.of(file.getFileName().toString(), Files.readAllBytes(file)));
        }
        return bodies.stream();
    }

    @ParameterizedTest
    @MethodSource("bodies")
    void theFirstAdviceOfEachErrorEndsInAResult(byte[] body) {
        for (String route : List.of("tests/mean", "tests/runs-up-down", "batteries/basic", "batteries/nist-sts")) {
            Map<String, String> options = new TreeMap<>();
            Reply reply = send(route, options, body);
            for (Matcher advice = advice(reply); advice.find(); advice = advice(reply)) {
                assertThat(options.put(advice.group(1), advice.group(2)))
                        .as("%s repeats its advice: %s", route, reply.text())
                        .isNotEqualTo(advice.group(2));
                reply = send(route, options, body);
            }
            // Too few values is the one fault that no option mends.
            assertThat(options.isEmpty()
                            || reply.status() == 200
                            || reply.text().matches(".*(at least|needs \\d+).*"))
                    .as("%s with %s: %s", route, options, reply.text())
                    .isTrue();
        }
    }

    private static Matcher advice(Reply reply) {
        return ADVICE.matcher(
                reply.status() == 200 ? "" : reply.json().get("detail").asString());
    }

    private Reply send(String route, Map<String, String> options, byte[] body) {
        return client.send(
                "POST",
                options.entrySet().stream()
                        .map(option -> option.getKey() + "=" + Client.encode(option.getValue()))
                        .collect(Collectors.joining("&", "/v1/" + route + "?", "")),
                body);
    }
}
