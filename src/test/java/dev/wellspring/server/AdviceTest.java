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
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;

/** Setting what an error says to set leads to an answer. */
@Tag("long")
class AdviceTest {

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
                .filter(path ->
                        path.getParent().endsWith("files") && path.toFile().length() < 20_000)
                .toList()) {
            bodies.add(Named.of(file.getFileName().toString(), Files.readAllBytes(file)));
        }
        return bodies.stream();
    }

    @ParameterizedTest
    @MethodSource("bodies")
    void everyReadingThatIsOfferedIsAccepted(byte[] body) {
        for (String route : List.of("tests/mean", "tests/runs-up-down", "batteries/nist-sts")) {
            Reply reply = client.send("POST", "/v1/" + route, body);
            List<String> offers = reply.json()
                    .path("readings")
                    .valueStream()
                    .map(reading -> reading.get("query").asString())
                    .toList();
            offers.forEach(query ->
                    client.send("POST", "/v1/" + route + "?" + query, body).ok());
            if (!offers.isEmpty()) {
                assertThat(reply.json().get("detail").asString()).contains("Set " + offers.get(0));
            }
        }
    }

    @Test
    void aRangeThatIsOfferedIsNotTheSamplesOwn() {
        Reply reply = client.send("POST", "/v1/tests/chi-square", lines("", u -> "" + (int) (5 + 9 * u)));
        assertThat(reply.json().at("/readings/0/query").asString()).isEqualTo("distribution=integer(min=0,max=15)");
    }

    @Test
    void anOfferThatLeadsToAnotherDoubtIsFollowedUp() {
        Reply reply = client.send(
                "POST", "/v1/tests/mean", lines("a,b\n", u -> (u < 0.01 ? "NA" : u) + "," + (int) (1 + 6 * u)));
        assertThat(reply.json()
                        .get("readings")
                        .valueStream()
                        .map(reading -> reading.get("query").asString()))
                .contains("column=a&missing=skip", "column=b&distribution=integer(min=1,max=6)");
    }

    @Test
    void anOptionThatWouldNotHelpIsNotOffered() {
        Reply reply = client.post("/v1/batteries/basic", "a,b\n0.1,0.5\n0.7,0.2");
        reply.isProblem(400, "'a', 'b'", "at least 10");
        assertThat(reply.json().get("readings")).isEmpty();
    }

    @Test
    void readingsShowsTheColumnsWhereAChoiceIsStillNeeded() {
        JsonNode reply = client.post("/v1/readings", "id,<b>,c\n1,0.5,7\n2,NA,3\n3,0.25,9")
                .ok();
        assertThat(reply.has("n")).isFalse();
        assertThat(reply.at("/columns/1/name").asString()).isEqualTo("<b>");
        assertThat(reply.at("/columns/1/missing").asInt()).isEqualTo(1);
        assertThat(client.post(
                                "/v1/readings?" + reply.at("/readings/0/query").asString(),
                                "id,<b>,c\n1,0.5,7\n2,NA,3\n3,0.25,9")
                        .values())
                .containsExactly(0.5, 0.25);
    }

    @Test
    void whereMayBeRepeated() {
        String table = "desk,day,wait\na,mon,1.5\nb,mon,2.5\nc,mon,3.5\na,tue,4.5";
        assertThat(client.post("/v1/readings?where=desk:a&where=desk:c&where=day:mon", table)
                        .values())
                .containsExactly(1.5, 3.5);
        client.post("/v1/readings?where=desk:z", table).isProblem(400, "'a', 'b', 'c'");
    }
}
