package dev.wellspring.server;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wellspring.support.Client;
import dev.wellspring.support.Reply;
import dev.wellspring.support.RunningService;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** A batch's rows are the single requests' values, in every format and however the reply is cut up. */
class BatchTest {
    private static final Client CLIENT = RunningService.shared().client();

    @Test
    void namesGiveARowInEachSubstream() {
        JsonNode reply = CLIENT.get("/v1/batches?seed=1&replication=2&count=3&names=ward:a/7/b,c")
                .ok();
        assertThat(reply.get("values"))
                .containsExactlyElementsOf(Stream.of("ward:a", "7", "b,c")
                        .map(name -> CLIENT.get("/v1/uniforms?seed=1&replication=2&count=3&substream=" + name)
                                .ok()
                                .get("values"))
                        .toList());
        assertThat(CLIENT.get(reply.get("replay").asString()).ok()).isEqualTo(reply);
        CLIENT.get("/v1/batches?seed=1&names=a//b").isProblem(400, "names");
        CLIENT.get("/v1/batches?seed=1&names=a&substream=b").isProblem(400, "leave substream out");
    }

    private static JsonNode row(String route, int replication, int count) {
        return CLIENT.get("/v1/" + route + "&seed=1&discard=3&count=" + count + "&replication=" + replication)
                .ok()
                .get("values");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "uniform|variates/uniform?|70001|9",
                "normal(method=box-muller)|variates/normal?method=box-muller|333|1500",
                "gamma(shape=2)|variates/gamma?shape=2|1|5",
                "poisson-process|variates/poisson-process?|1100|3",
                "integer(max=9,method=inversion)|variates/integer?max=9&method=inversion|1001|1500",
                "box(dimension=3)|vectors/box?dimension=3|77|2500"
            })
    void rowsAreTheSingleRequests(String spec, String route, int count, int rows) {
        String batch = "/v1/batches?seed=1&discard=3&replication=2&replications=" + rows + "&count=" + count
                + "&distribution=" + Client.encode(spec);
        JsonNode values = CLIENT.get(batch).ok().get("values");
        assertThat(values.size()).isEqualTo(rows);
        for (int i : new int[] {0, rows / 2, rows - 2, rows - 1}) {
            assertThat(values.get(i).equals(row(route, 2 + i, count)))
                    .as("row %d", i)
                    .isTrue();
        }

        List<String> lines =
                CLIENT.get(batch + "&format=csv").text().lines().skip(1).toList();
        assertThat(lines).hasSize(rows);
        double[] numbers = lines.stream()
                .flatMap(line -> Arrays.stream(line.split(",", -1)))
                .mapToDouble(Double::parseDouble)
                .toArray();
        Reply npy = CLIENT.get(batch + "&format=npy&dtype=float64");
        assertThat(new String(npy.bytes(), 10, 118, StandardCharsets.US_ASCII))
                .contains("'<f8'", "(" + rows + ", " + count + (route.startsWith("vectors") ? ", 3)" : ")"));
        assertThat(ByteBuffer.wrap(npy.bytes())
                        .position(128)
                        .order(ByteOrder.LITTLE_ENDIAN)
                        .asDoubleBuffer()
                        .equals(DoubleBuffer.wrap(numbers)))
                .isTrue();
        assertThat(numbers[numbers.length - 1])
                .isEqualTo(Double.parseDouble(
                        values.get(rows - 1).get(count - 1).toString().replaceAll(".*,|]", "")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "uniforms?",
                "raw?",
                "raw?generator=mrg32k3a",
                "compat/numpy/random?",
                "variates/normal?method=box-muller"
            })
    void pagesJoinOnEveryRoute(String route) {
        List<JsonNode> whole = CLIENT.get("/v1/" + route + "&seed=1&count=5000")
                .ok()
                .get("values")
                .valueStream()
                .toList();
        Reply page = CLIENT.get("/v1/" + route + "&seed=1&count=7&discard=4993");
        assertThat(CLIENT.get(page.field("replay"))
                        .ok()
                        .get("values")
                        .valueStream()
                        .toList())
                .isEqualTo(whole.subList(4993, 5000));
    }

    @Test
    void bytesAreDiscardedAndTypesAreNamed() {
        assertThat(CLIENT.get("/v1/bytes?seed=1&count=9&discard=11").bytes())
                .isEqualTo(Arrays.copyOfRange(
                        CLIENT.get("/v1/bytes?seed=1&count=20").bytes(), 11, 20));
        assertThat(Stream.of(
                                "bytes?count=1",
                                "raw?format=npy",
                                "variates/poisson?mean=1&format=binary",
                                "uniforms?format=binary")
                        .map(route -> CLIENT.get("/v1/" + route).header("Wellspring-Type")))
                .containsExactly("uint8", "uint64", "int64", "float64");
        CLIENT.get("/v1/raw?format=binary&dtype=float64").isProblem(400, "dtype");
    }

    @Test
    void whatMisleadsIsWarnedOfOrRefused() {
        assertThat(CLIENT.get("/v1/uniforms?substream=0-9&format=text").header("Wellspring-Warnings"))
                .contains("range");
        assertThat(CLIENT.get("/v1/uniforms?generator=pcg64&spacing=2^64&substream=1")
                        .ok()
                        .at("/warnings/0")
                        .asString())
                .contains("power of two");
        assertThat(CLIENT.get("/v1/variates/normal?spacing=2^64&substream=run-9&antithetic=true")
                        .ok()
                        .has("warnings"))
                .isFalse();
        CLIENT.get("/v1/batches?seed=1").isProblem(400, "exactly one");
        CLIENT.get("/v1/batches?seed=1&generator=minstd&substreams=10^6").isProblem(400, "substreams", "last row");
    }
}
