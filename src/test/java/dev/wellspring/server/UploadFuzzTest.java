package dev.wellspring.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wellspring.support.Client;
import dev.wellspring.support.Reply;
import dev.wellspring.support.RunningService;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Any body gets a result or a 4xx. */
@Tag("long")
class UploadFuzzTest {

    private static final List<String> ROUTES = List.of(
            "tests/mean?",
            "tests/runs-up-down?",
            "batteries/nist-sts?",
            "tests/chi-square?column=1&",
            "tests/two-sample-kolmogorov-smirnov?");
    private static final byte[] MARKS = "\0\n\r\t ,;.-e9[]{}\":#*()'x".getBytes(UTF_8);

    private final Client client = RunningService.shared().client();

    static Stream<Path> files() throws IOException {
        try (Stream<Path> all = Files.walk(Path.of("src/test/resources"))) {
            return all
                    .filter(Files::isRegularFile)
                    .filter(file -> file.getParent().endsWith("files")
                            || file.getParent().getParent().endsWith("samples"))
                    .sorted()
                    .toList()
                    .stream();
        }
    }

    @ParameterizedTest
    @MethodSource("files")
    @Timeout(120)
    void aDamagedFileGetsAResultOrARefusal(Path file) throws IOException {
        byte[] whole = Files.readAllBytes(file);
        SplittableRandom random =
                new SplittableRandom(file.getFileName().toString().hashCode());
        for (int i = 0; i < Integer.getInteger("mutations", 6); i++) {
            byte[] body = Arrays.copyOf(
                    whole, Math.min(1 << 15, i % 3 == 0 ? random.nextInt(whole.length + 1) : whole.length));
            for (int changes = random.nextInt(1, 5); changes > 0 && body.length > 0; changes--) {
                // Headers are at the start, and a zip's directory at the end.
                int near = random.nextInt(Math.min(body.length, random.nextBoolean() ? 128 : body.length));
                body[random.nextInt(4) == 0 ? body.length - 1 - near : near] =
                        random.nextBoolean() ? MARKS[random.nextInt(MARKS.length)] : (byte) random.nextInt();
            }
            Reply reply = client.send("POST", "/v1/" + ROUTES.get(i % ROUTES.size()), body);
            assertThat(reply.status()).as("mutation %d: %s", i, reply.text()).isIn(200, 400, 413);
        }
    }
}
