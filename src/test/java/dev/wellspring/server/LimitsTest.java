package dev.wellspring.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wellspring.support.Client;
import dev.wellspring.support.Reply;
import dev.wellspring.support.RunningService;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.Socket;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class LimitsTest {
    private static RunningService service;
    private static Client client;

    @BeforeAll
    static void start() {
        service = new RunningService(
                "wellspring.limits.heavy-requests=3",
                "wellspring.limits.max-values=1000000000",
                "wellspring.limits.max-body-bytes=100KB",
                "wellspring.limits.max-json-bytes=1KB",
                "wellspring.limits.max-unpacked-bytes=200KB",
                "wellspring.limits.compute-time=1s",
                "wellspring.limits.draw-time=1s",
                "wellspring.limits.stall-timeout=5s");
        client = service.client();
    }

    @AfterAll
    static void stop() {
        service.close();
    }

    @Test
    void limitsAreShownAndHeld() {
        assertThat(client.get("/v1/limits").text())
                .contains(
                        "\"maxValues\":1000000000",
                        "\"heavyRequests\":3",
                        "\"maxBodyBytes\":102400",
                        "\"stallSeconds\":5.0");
        client.get("/v1/vectors/box?count=500000001").isProblem(400, "count", "500000000");
        client.get("/v1/bytes?count=2^41").isProblem(400, "maxBytes");
        client.post("/v1/tests/mean", "0.5\n".repeat(30_000)).isProblem(413, "maxBodyBytes");
        client.post("/v1/shuffles", "{'items':[" + "1,".repeat(600) + "1]}").isProblem(413, "maxJsonBytes");
        client.get("/v1/tests/kolmogorov-smirnov?count=1000000000").isProblem(413, "memory");
        client.get("/v1/variates/gamma?shape=2&count=1000000000&format=summary").isProblem(400, "computeSeconds");
    }

    /** Each value here takes about 10,000 trials of a long expression, so one block of them would take half a minute. */
    @Test
    void aFewSlowValuesAreHeldToTheTimeLimits() {
        String density = "1" + "+0*sin(x)".repeat(90);
        client.get("/v1/variates/from-density?min=0&max=1&bound=10000&seed=1&count=1000&density="
                        + Client.encode(density))
                .isProblem(400, "computeSeconds");
        client.put("/v1/streams/slow", "{'seed':1}").ok();
        client.post(
                        "/v1/streams/slow/substreams/a/draws",
                        "{'count':1000,'distribution':'from-density(min=0,max=1,bound=10000,density=" + density + ")'}")
                .isProblem(400, "drawSeconds");
    }

    @Test
    void anXlsxFileIsLimitedByWhatItUnpacksTo() throws IOException {
        ByteArrayOutputStream zip = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(zip)) {
            out.putNextEntry(new ZipEntry("xl/worksheets/sheet1.xml"));
            out.write("<row/>".repeat(100_000).getBytes(UTF_8));
        }
        client.send("POST", "/v1/tests/mean", zip.toByteArray()).isProblem(413, "maxUnpackedBytes");
    }

    @Test
    void slowReadersFillOnlyTheHeavyLimitAndAreDropped() throws IOException, InterruptedException {
        // An earlier test's request gives its place back only after its reply has gone.
        Client.await("the limit is free", () -> client.metric("wellspring_heavy_requests") == 0);
        List<Socket> readers = new ArrayList<>();
        for (int i = 0; i < 3; i++) {
            readers.add(client.open("GET /v1/bytes"));
        }
        Client.await("the limit is full", () -> client.metric("wellspring_heavy_requests") == 3);
        Reply refused = client.get("/v1/uniforms?count=1000000");
        refused.isProblem(429, "heavy");
        assertThat(refused.header("Retry-After")).isEqualTo("1");
        assertThat(client.get("/v1/uniforms?count=1000").values()).hasSize(1000);
        assertThat(client.get("/actuator/health").field("status")).isEqualTo("UP");
        Client.await("the stalled readers are dropped", () -> client.metric("wellspring_heavy_requests") == 0);
        for (Socket reader : readers) {
            reader.close();
        }
    }

    @Test
    void shutdownLetsAReplyFinish() throws IOException, InterruptedException {
        RunningService stopping = new RunningService("server.shutdown=graceful");
        try (Socket reader = stopping.client().open("GET /v1/bytes?count=50000000")) {
            Client.await("the reply starts", () -> stopping.client().metric("wellspring_heavy_requests") == 1);
            Thread closer = new Thread(stopping::close);
            closer.start();
            Thread.sleep(500);
            assertThat(reader.getInputStream().transferTo(OutputStream.nullOutputStream()))
                    .isGreaterThan(50_000_000);
            closer.join();
        }
    }
}
