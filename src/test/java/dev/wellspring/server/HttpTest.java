package dev.wellspring.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.wellspring.core.spec.Spec;
import dev.wellspring.core.variate.registry.Distributions;
import dev.wellspring.server.platform.http.Urls;
import dev.wellspring.support.Client;
import dev.wellspring.support.Core;
import dev.wellspring.support.Reply;
import dev.wellspring.support.RunningService;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class HttpTest {
    private static final Client CLIENT = RunningService.shared().client();

    @Test
    void seededValuesAreImmutableAndResultsRevalidate() {
        for (String url : List.of(
                "/v1/uniforms?seed=1",
                "/v1/bytes?seed=1&count=9",
                "/v1/tests/mean?seed=1",
                "/v1/compat/r/runif?seed=1")) {
            Reply reply = CLIENT.get(url);
            assertThat(reply.header("Cache-Control"))
                    .contains("public", url.contains("tests") ? "no-cache" : "immutable");
            assertThat(reply.header("Vary")).contains("Accept");
            assertThat(CLIENT.with("If-None-Match", reply.header("ETag"))
                            .get(url)
                            .status())
                    .isEqualTo(304);
            assertThat(CLIENT.get(url.replace("seed=1", "seed=2")).header("ETag"))
                    .isNotEqualTo(reply.header("ETag"));
            assertThat(CLIENT.get(url.replace("seed=1", "")).header("Cache-Control"))
                    .isEqualTo("no-store");
        }
    }

    @Test
    void acceptChoosesTheFormat() {
        Reply csv = CLIENT.with("Accept", "text/plain;q=0.5, text/csv")
                .get("/v1/vectors/box?generator=table(u=0.5:0.25)&count=1");
        assertThat(csv.text()).isEqualTo("x1,x2\n0.5,0.25\n");
        assertThat(csv.header("ETag"))
                .isNotEqualTo(CLIENT.get("/v1/vectors/box?generator=table(u=0.5:0.25)&count=1")
                        .header("ETag"));
        assertThat(CLIENT.with("Accept", "text/html,*/*;q=0.8")
                        .get("/v1/uniforms")
                        .values())
                .hasSize(10);
        CLIENT.with("Accept", "image/png").get("/v1/uniforms").isProblem(406, "Accept");
        assertThat(CLIENT.get("/v1/vectors/box?count=0").ok().get("values").size())
                .isZero();
    }

    @Test
    void theAddressComesInHeadersAsText() {
        Reply reply = CLIENT.get(
                "/v1/uniforms?seed=5&format=binary&count=100000&substream=" + Client.encode("caf\u00e9 <b>"));
        assertThat(reply.header("Wellspring-Substream")).isEqualTo("caf%C3%A9%20%3Cb%3E");
        assertThat(reply.header("Wellspring-Next-Offset")).isEqualTo("100000");
        assertThat(CLIENT.get(reply.header("Wellspring-Replay") + "&format=binary")
                        .bytes())
                .isEqualTo(reply.bytes());
    }

    @Test
    void itemsStayTextInCsv() {
        assertThat(CLIENT.post("/v1/shuffles?seed=1&format=csv", "{'items':['=1+1','a,b',-2]}")
                        .text()
                        .lines())
                .containsExactlyInAnyOrder("value", "\"'=1+1\"", "\"a,b\"", "-2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"philox4x64", "xoshiro256pp", "minstd"})
    void aRangeIsThatPartOfTheWhole(String generator) {
        String url = "/v1/bytes?seed=1&count=9000001&generator=" + generator;
        byte[] whole = CLIENT.get(url).bytes();
        assertThat(whole).hasSize(9_000_001);
        for (int[] range : new int[][] {{0, 0}, {3, 8_300_000}, {131_071, 131_073}, {8_999_990, 9_000_000}}) {
            Reply part =
                    CLIENT.with("Range", "bytes=" + range[0] + "-" + range[1]).get(url);
            assertThat(part.header("Content-Range")).isEqualTo("bytes " + range[0] + "-" + range[1] + "/9000001");
            assertThat(Arrays.equals(part.bytes(), Arrays.copyOfRange(whole, range[0], range[1] + 1)))
                    .isTrue();
        }
        assertThat(CLIENT.with("Range", "bytes=-5").get(url).bytes())
                .isEqualTo(Arrays.copyOfRange(whole, 8_999_996, 9_000_001));
        assertThat(CLIENT.with("Range", "bytes=0-1")
                        .with("If-Range", "\"other\"")
                        .get(url)
                        .status())
                .isEqualTo(200);
        CLIENT.with("Range", "bytes=9000001-").get(url).isProblem(416, "Range");
    }

    /** These are long enough to be made on more than one thread. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "normal(method=inversion)",
                "normal(method=ziggurat)",
                "normal(method=box-muller)",
                "poisson-process(rate=1)",
                "box(dimension=3)"
            })
    void aLongReplyIsWhatOneThreadGives(String text) {
        Spec spec = Spec.parse("spec", text);
        String url =
                Client.url(Urls.path(Distributions.ALL.get(spec.name())), spec.arguments()) + "&seed=1&count=700001";
        double[] expected = Core.values(Core.address("philox4x64", "1"), text, 700_001);
        double[] binary = new double[expected.length];
        ByteBuffer.wrap(CLIENT.get(url + "&format=binary").bytes())
                .order(ByteOrder.LITTLE_ENDIAN)
                .asDoubleBuffer()
                .get(binary);
        assertThat(Arrays.equals(binary, expected)).isTrue();
        JsonNode json = CLIENT.get(url).ok();
        assertThat(Arrays.equals(
                        json.get("values")
                                .valueStream()
                                .flatMap(value -> value.isArray() ? value.valueStream() : Stream.of(value))
                                .mapToDouble(JsonNode::asDouble)
                                .toArray(),
                        expected))
                .isTrue();
        assertThat(json.get("nextOffset").asString())
                .isEqualTo(CLIENT.get(url + "&format=summary").field("nextOffset"));
    }

    @Test
    void headOfAnEndlessStreamEnds() {
        assertThat(CLIENT.send("HEAD", "/v1/bytes?seed=1", null).header("Content-Length"))
                .isEqualTo(Long.toString(1L << 40));
    }

    @Test
    void aLateFailureBreaksTheConnection() {
        assertThatThrownBy(
                        () -> CLIENT.get(
                                "/v1/variates/normal?method=polar&generator=minstd&seed=1&spacing=900000&count=900000&format=text"))
                .isInstanceOf(UncheckedIOException.class);
        assertThatThrownBy(() -> CLIENT.get(
                        "/v1/variates/transform?expression=sqrt(u-1e-6)&seed=1&count=50000000&format=binary"))
                .isInstanceOf(UncheckedIOException.class);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"/v1/bytes?seed=1", "/v1/tests/mean?count=10000000000&generator=mrg32k3a&variate=gamma(shape=2)"
            })
    void aClientThatLeavesStopsTheWork(String url) throws IOException, InterruptedException {
        Socket socket = CLIENT.open("GET " + url);
        Client.await("the request starts", () -> CLIENT.metric("wellspring_heavy_requests") == 1);
        socket.close();
        Client.await("the request stops", () -> CLIENT.metric("wellspring_heavy_requests") == 0);
    }

    @Test
    void aSpecMayBeTypedAsItIs() throws IOException {
        assertThat(CLIENT.raw("GET /v1/raw?generator=LCG(a=16807,m=2^31-1)&seed=1&count=1"))
                .contains("[\"16807\"]");
        assertThat(CLIENT.get("/v1/raw?seed=1&count=1&generator=" + Client.encode("lcg ( a = 7 , m = 2^31 - 1 )"))
                        .text())
                .contains("[\"7\"]");
        CLIENT.get("/v1/raw?generator=lcg(a=3,m=2^16+1)").isProblem(400, "generator", "%2B");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "GET /v1/uniforms?substream=\u00e9",
                "GET /v1/uniforms?seed=1 2",
                "GET /v1/streams/a%2Fb",
                "GET /v1/%",
                "GET /v1/uniforms?seed=%zz",
                "GET /v1/uniforms?substream=%E9",
                "GET /v1//uniforms",
                "GET /v1/uniforms;x",
                "BREW /v1/uniforms",
                "TRACE /v1/uniforms"
            })
    void tomcatsOwnErrorsAreProblemDetails(String requestLine) throws IOException {
        assertThat(CLIENT.raw(requestLine))
                .startsWith("HTTP/1.1 4")
                .contains("application/problem+json", "\"detail\":");
    }

    @Test
    void errorsNameTheirCause() throws IOException {
        assertThat(CLIENT.raw("GET /v1/uniforms?seed=" + "1".repeat(70_000)))
                .contains("application/problem+json", "64 kB");
        CLIENT.get("/v1/uniforms?seed=1&seed=2").isProblem(400, "seed", "more than once");
        CLIENT.get("/v1/uniforms?generator=mt1993").isProblem(400, "nearest is 'mt19937'");
        CLIENT.get("/v1/uniforms?count=-1").isProblem(400, "count");
        CLIENT.get("/v1/uniforms?offset=9^9999").isProblem(400, "offset", "too large");
        CLIENT.get("/v1/uniforms?interval=closed").isProblem(400, "interval");
        CLIENT.get("/v1/bytes?antithetic=true").isProblem(400, "antithetic");
        CLIENT.get("/v1/uniform").isProblem(404, "/v1/uniforms");
        CLIENT.post("/v1/uniforms", "").isProblem(405, "POST");
        CLIENT.post("/v1/shuffles", "{'items':[1,").isProblem(400, "JSON", "line 1");
        CLIENT.post("/v1/shuffles", "{'item':[1]}").isProblem(400, "item");
    }

    @Test
    void aClosedIntervalReachesOne() {
        assertThat(CLIENT.get("/v1/uniforms?generator=lcg(a=5,c=1,m=16)&seed=0&count=3&interval=closed")
                        .values())
                .containsExactly(1 / 15.0, 6 / 15.0, 1);
    }

    @Test
    void throughputIsCountedByRegistryIds() {
        String series = "wellspring_values_total{distribution=\"laplace\",generator=\"lcg\"}";
        double before = CLIENT.metric(series);
        CLIENT.get("/v1/variates/laplace?generator=lcg(a=5,c=1,m=16)&count=123").ok();
        CLIENT.get("/v1/tests/gap").ok();
        assertThat(CLIENT.metric(series) - before).isEqualTo(123);
        assertThat(CLIENT.metric("wellspring_tests_seconds_count{test=\"gap\"}"))
                .isPositive();
        assertThat(CLIENT.get("/actuator/prometheus").text())
                .contains("wellspring_bytes_total")
                .doesNotContain("a=5");
    }

    @Test
    void cataloguesDescribeTheRegistries() {
        assertThat(CLIENT.get("/v1/generators").ok().get("generators").size()).isEqualTo(26);
        assertThat(CLIENT.get("/v1/generators/mrg32k3a").text())
                .contains("\"spacing\":\"2^127\"", "\"status\":\"recommended\"", "\"namedSubstreams\":true");
        assertThat(CLIENT.get("/v1/distributions/gamma").text())
                .contains("\"variance\":\"shape*scale^2\"", "\"defaultMethod\":\"marsaglia-tsang\"");
        assertThat(CLIENT.get("/v1/curves?distribution=binomial(n=2,p=0.5)&x=1")
                        .ok()
                        .at("/density/0")
                        .asDouble())
                .isCloseTo(0.5, within(1e-14));
    }

    @Test
    void aRangeNeedsASeedAndAGet() {
        Client part = CLIENT.with("Range", "bytes=4-");
        assertThat(part.get("/v1/bytes?count=10").bytes()).hasSize(10);
        assertThat(part.get("/v1/bytes?count=10").header("Accept-Ranges")).isEqualTo("none");
        assertThat(part.send("HEAD", "/v1/bytes?count=10&seed=1", null).status())
                .isEqualTo(200);
    }

    @Test
    void aWeightOfZeroRefusesAType() {
        Client notJson = CLIENT.with("Accept", "application/json;q=0, */*");
        assertThat(notJson.get("/v1/uniforms").header("Content-Type")).startsWith("text/plain");
        notJson.get("/v1/limits").isProblem(406);
        notJson.put("/v1/streams/unwanted", "").isProblem(406);
        CLIENT.get("/v1/streams/unwanted").isProblem(404);
        CLIENT.with("Accept", "application/octet-stream;q=0")
                .get("/v1/bytes?count=1")
                .isProblem(406);
        CLIENT.with("Accept", "text/event-stream;q=0, */*")
                .get("/v1/batteries/basic?count=100")
                .ok();
    }

    /** The generator runs out, so any work would end in a 400. */
    @Test
    void notModifiedAndNotAcceptableComeBeforeTheWork() {
        for (String route : List.of("tests/mean", "batteries/basic")) {
            String url = "/v1/" + route + "?generator=minstd&seed=1&spacing=10&count=1000";
            CLIENT.get(url).isProblem(400);
            CLIENT.with("Accept", "image/png").get(url).isProblem(406);
            assertThat(CLIENT.with("If-None-Match", "*").get(url).status()).isEqualTo(304);
        }
    }

    @Test
    void anotherBuildGivesResultsAnotherTagButNotValues() {
        try (RunningService later = new RunningService("wellspring.build=later")) {
            for (String url : List.of("/v1/uniforms?seed=1", "/v1/tests/mean?seed=1")) {
                assertThat(later.client()
                                .with("If-None-Match", CLIENT.get(url).header("ETag"))
                                .get(url)
                                .status())
                        .isEqualTo(url.contains("tests") ? 200 : 304);
            }
        }
    }
}
