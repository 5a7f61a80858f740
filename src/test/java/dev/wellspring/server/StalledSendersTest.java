package dev.wellspring.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wellspring.support.Client;
import dev.wellspring.support.RunningService;
import java.io.IOException;
import java.net.Socket;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Clients that announce a body and do not send it. None is dropped while a test runs, so no result hangs on timing. */
@Tag("long")
class StalledSendersTest {
    private static final int THREADS = 40;

    private static RunningService service;
    private static Client client;

    private final List<Socket> senders = new ArrayList<>();

    @BeforeAll
    static void start() {
        service = new RunningService(
                "server.tomcat.threads.max=" + THREADS,
                "wellspring.limits.waiting-requests=2",
                "wellspring.limits.stall-timeout=1h");
        client = service.client();
    }

    @AfterAll
    static void stop() {
        service.close();
    }

    @AfterEach
    void hangUp() throws IOException, InterruptedException {
        for (Socket sender : senders) {
            sender.close();
        }
        awaitWaiting(0);
    }

    @Test
    void requestsThatWaitForABodyAreLimited() throws IOException, InterruptedException {
        fillTheWaitingLimit();
        client.get("/v1/streams").isProblem(429, "wait for a body");
        client.get("/v1/uniforms").ok();
        hangUp();
        client.get("/v1/streams").ok();
    }

    @ParameterizedTest
    @CsvSource({
        "POST /v1/shuffles, Content-Length: 9, 429",
        "POST /v1/shuffles, Transfer-Encoding: chunked, 429",
        "POST /v1/unknown, Content-Length: 9, 404",
        "GET /v1/uniforms, Content-Length: 9, 200",
        "OPTIONS /v1/uniforms, Content-Length: 9, 200"
    })
    void bodiesThatNothingReadsLeaveThreadsFree(String requestLine, String header, int status)
            throws IOException, InterruptedException {
        fillTheWaitingLimit();
        for (int i = 0; i < 2 * THREADS; i++) {
            assertThat(statusOf(stall(requestLine, header))).isEqualTo(status);
        }
        assertThat(client.get("/actuator/health").field("status")).isEqualTo("UP");
    }

    /** The body outgrows the sockets' buffers, so sending it fails unless the service reads on. */
    @Test
    void aRefusedUploadIsReadToItsEndHoweverManyCameBefore() throws IOException, InterruptedException {
        fillTheWaitingLimit();
        byte[] body = new byte[16 << 20];
        for (int i = 0; i < THREADS; i++) {
            Socket sender = stall("POST /v1/tests/mean", "Content-Length: " + body.length);
            sender.getOutputStream().write(body);
            assertThat(statusOf(sender)).isEqualTo(429);
        }
    }

    private void fillTheWaitingLimit() throws IOException, InterruptedException {
        stall("POST /v1/shuffles", "Content-Length: 9");
        stall("POST /v1/shuffles", "Content-Length: 9");
        awaitWaiting(2);
    }

    private Socket stall(String requestLine, String header) throws IOException {
        Socket sender = client.open(requestLine, header);
        senders.add(sender);
        return sender;
    }

    /** Asks the gauge, since a probe that is itself a waiting request could take a sender's place. */
    private static void awaitWaiting(int count) throws InterruptedException {
        Client.await(count + " requests wait", () -> client.metric("wellspring_waiting_requests") == count);
    }

    private static int statusOf(Socket sender) throws IOException {
        byte[] start = sender.getInputStream().readNBytes("HTTP/1.1 200".length());
        return Integer.parseInt(new String(start, UTF_8).replace("HTTP/1.1 ", ""));
    }
}
