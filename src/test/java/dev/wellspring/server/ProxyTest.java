package dev.wellspring.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wellspring.support.Client;
import dev.wellspring.support.RunningService;
import io.micrometer.core.instrument.MeterRegistry;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The service under a prefix, and over HTTP/2. */
@Tag("long")
class ProxyTest {

    private static RunningService service;
    private static Client client;

    @BeforeAll
    static void start() {
        service = new RunningService("server.servlet.context-path=/random", "server.http2.enabled=true");
        client = service.client();
    }

    @AfterAll
    static void stop() {
        service.close();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "/lab/rng"})
    void linksStayInsideTheService(String forwarded) {
        Client caller = forwarded.isEmpty() ? client : client.with("X-Forwarded-Prefix", forwarded + "/");
        String prefix = (forwarded.isEmpty() ? "/random" : forwarded) + "/v1/";
        String draws = "/random/v1/streams/s/substreams/a/draws";
        caller.put("/random/v1/streams/s", "").ok();
        caller.put("/random/v1/streams/t", "").ok();
        caller.post(draws, "").ok();
        assertThat(List.of(
                        caller.post(draws, "").field("replay"),
                        caller.get(draws + "?limit=1").field("next"),
                        caller.get(draws).ok().at("/draws/0/replay").asString(),
                        caller.get("/random/v1/streams?limit=1").field("next"),
                        caller.get("/random/v1/uniforms?count=300000").field("replay"),
                        caller.get("/random/v1/bytes?count=1").header("Wellspring-Replay"),
                        caller.get("/random/v1/tests/mean").field("replay"),
                        caller.get("/random/v1/compat/r/runif?seed=1").field("replay")))
                .allMatch(link -> link.startsWith(prefix));
        assertThat(caller.with("Accept", "text/event-stream")
                        .get("/random/v1/batteries/basic?count=100")
                        .text())
                .contains("\"replay\":\"" + prefix);
        assertThat(caller.get("/random/v3/api-docs/swagger-config").field("url"))
                .isEqualTo(prefix.replace("v1/", "v3/api-docs"));
        assertThat(caller.get("/random/swagger-ui/index.html").header("Content-Security-Policy"))
                .contains("style-src");
    }

    @Test
    void aPrefixCannotPointAtAnotherHost() {
        client.with("X-Forwarded-Prefix", "//other.example")
                .get("/random/v1/uniforms")
                .isProblem(400, "plain path");
    }

    @Test
    void workStopsWhenAnHttp2ClientResetsItsStream() throws Exception {
        // In HPACK: GET, http, then the authority and the path as literals.
        String path = "/random/v1/tests/poker?generator=wichmann-hill&count=10000000000";
        byte[] headers =
                ("\202\206\1\11localhost\4" + (char) path.length() + path).getBytes(StandardCharsets.ISO_8859_1);
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), client.port())) {
            OutputStream out = socket.getOutputStream();
            out.write("PRI * HTTP/2.0\r\n\r\nSM\r\n\r\n".getBytes(UTF_8));
            out.write(frame(4, 0, 0, new byte[0]));
            out.write(frame(1, 5, 1, headers));
            Client.await("the test runs", () -> heavyRequests() == 1);
            out.write(frame(3, 0, 1, new byte[] {0, 0, 0, 8}));
            Client.await("the test stops", () -> heavyRequests() == 0);
            assertThat(service.context()
                            .getBean(MeterRegistry.class)
                            .find("wellspring.tests")
                            .tag("test", "poker")
                            .timer())
                    .as("it never finished")
                    .isNull();
        }
    }

    private static double heavyRequests() {
        return service.context()
                .getBean(MeterRegistry.class)
                .get("wellspring.heavy.requests")
                .gauge()
                .value();
    }

    /** RFC 9113, section 4.1. */
    private static byte[] frame(int type, int flags, int stream, byte[] payload) {
        return ByteBuffer.allocate(9 + payload.length)
                .putInt(payload.length << 8 | type)
                .put((byte) flags)
                .putInt(stream)
                .put(payload)
                .array();
    }
}
