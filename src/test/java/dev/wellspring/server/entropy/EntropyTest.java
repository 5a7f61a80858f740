package dev.wellspring.server.entropy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wellspring.server.platform.settings.Settings;
import dev.wellspring.support.Client;
import dev.wellspring.support.Reply;
import dev.wellspring.support.RunningService;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EntropyTest {
    private RandomOrgMock mock;

    @BeforeEach
    void start() throws IOException {
        mock = new RandomOrgMock();
    }

    @AfterEach
    void stop() {
        mock.close();
    }

    private RandomOrg source(String key) {
        return new RandomOrg(key, mock.url(), Duration.ofSeconds(5));
    }

    @Test
    void trueRandomnessHasNoAddress() {
        Client client = RunningService.shared().client();
        Reply reply = client.get("/v1/variates/gamma?shape=2&generator=os-entropy");
        assertThat(reply.ok().propertyNames()).contains("values").doesNotContain("seed", "replay", "nextOffset");
        assertThat(reply.header("Cache-Control")).isEqualTo("no-store");
        assertThat(client.get("/v1/tests/serial?generator=os-entropy")
                        .ok()
                        .get("n")
                        .asInt())
                .isEqualTo(100_000);
        client.get("/v1/uniforms?generator=os-entropy&seed=1").isProblem(400, "seed");
        client.get("/v1/uniforms?generator=device(path=x)").isProblem(400, "path");
        client.get("/v1/uniforms?generator=device").isProblem(503, "wellspring.device.path");
        client.get("/v1/uniforms?generator=random-org").isProblem(503, "wellspring.random-org.api-key");
    }

    @Test
    void aFilesBytesAreServedOnceAcrossRestarts(@TempDir Path folder) throws IOException {
        byte[] content = new byte[10_000];
        new Random(1).nextBytes(content);
        String[] settings = {
            "wellspring.data-dir=" + folder,
            "wellspring.device.path=" + Files.write(folder.resolve("noise"), content),
            "wellspring.random-org.api-key=test-key",
            "wellspring.random-org.url=" + mock.url()
        };
        try (RunningService service = new RunningService(settings)) {
            assertThat(service.client()
                            .get("/v1/bytes?generator=device&count=8400")
                            .bytes())
                    .isEqualTo(Arrays.copyOf(content, 8400));
            assertThat(service.client()
                            .get("/v1/bytes?generator=random-org&count=8")
                            .bytes())
                    .containsExactly(0, 1, 2, 3, 4, 5, 6, 7);
            service.client()
                    .get("/v1/uniforms?generator=random-org&count=20000")
                    .isProblem(400, "16384");
        }
        try (RunningService service = new RunningService(settings)) {
            service.client().get("/v1/uniforms?generator=device&count=201").isProblem(503, "used up");
            assertThat(service.client()
                            .get("/v1/bytes?generator=device&count=1600")
                            .bytes())
                    .isEqualTo(Arrays.copyOfRange(content, 8400, 10_000));
            service.client().get("/v1/variates/normal?generator=device").isProblem(503, "used up");
        }
    }

    @Test
    void aMissingDeviceFails(@TempDir Path folder) {
        assertThatThrownBy(() -> new Device(
                                folder.resolve("absent"),
                                folder,
                                new Settings.DeviceSettings(null, Duration.ofSeconds(5), 1),
                                new SimpleMeterRegistry())
                        .accept(new byte[8]))
                .isInstanceOf(EntropyException.class);
    }

    @Test
    void smallRequestsShareACallAndNoByteComesTwice() {
        RandomOrg source = source("test-key");
        ByteBuffer served = ByteBuffer.allocate(400);
        for (int i = 0; i < 5; i++) {
            byte[] part = new byte[80];
            source.accept(part);
            served.put(part);
        }
        assertThat(IntStream.range(0, 400)).allMatch(i -> served.get(i) == (byte) (i % 251));
        assertThat(mock.calls).hasSize(2);
    }

    @Test
    void theAdvisoryDelayIsKept() {
        mock.advisoryDelay = 300;
        RandomOrg source = source("test-key");
        source.accept(new byte[256]);
        mock.advisoryDelay = 60_000;
        source.accept(new byte[256]);
        assertThat(Duration.ofNanos(mock.calls.get(1) - mock.calls.get(0)))
                .isGreaterThanOrEqualTo(Duration.ofMillis(300));
        assertThatThrownBy(() -> source.accept(new byte[256])).hasMessageContaining("delay");
        assertThat(mock.calls).hasSize(2);
    }

    @Test
    void aSpentQuotaIsNotAskedAgain() {
        mock.bitsLeft = 800;
        RandomOrg fewBits = source("test-key");
        for (int i = 0; i < 3; i++) {
            assertThatThrownBy(() -> fewBits.accept(new byte[1000])).hasMessageContaining("800 bits left");
        }
        fewBits.accept(new byte[96]);
        mock.requestsLeft = 0;
        RandomOrg noRequests = source("test-key");
        for (int i = 0; i < 3; i++) {
            assertThatThrownBy(() -> noRequests.accept(new byte[8])).hasMessageContaining("quota");
        }
        assertThat(mock.calls).hasSize(3);
    }

    @Test
    void failuresNeverYieldBytesOrShowTheKey() {
        assertThatThrownBy(() -> source("hidden").accept(new byte[8]))
                .isInstanceOf(EntropyException.class)
                .hasMessageNotContaining("hidden");
        for (String reply : List.of("<html>", "{}", "{\"result\":{\"random\":{\"data\":[\"AAAA\"]}}}")) {
            mock.brokenReply = reply;
            assertThatThrownBy(() -> source("test-key").accept(new byte[8])).isInstanceOf(EntropyException.class);
        }
    }

    @Test
    void aRequestIsOneCallAndOneThatIsTooLargeSpendsNothing() {
        try (RunningService service = new RunningService(
                "wellspring.random-org.api-key=test-key", "wellspring.random-org.url=" + mock.url())) {
            Client client = service.client();
            client.get("/v1/bytes?generator=random-org&count=40000").isProblem(503, "quota");
            client.get("/v1/variates/gamma?shape=2&generator=random-org&count=3000")
                    .isProblem(503, "quota");
            assertThat(mock.bitsLeft).isEqualTo(250_000);
            mock.calls.clear();
            assertThat(client.get("/v1/bytes?generator=random-org&count=12000").bytes())
                    .hasSize(12_000);
            client.get("/v1/tests/mean?generator=random-org&count=1100").ok();
            assertThat(client.get("/v1/variates/normal?method=polar&generator=random-org&count=500")
                            .values())
                    .hasSize(500);
            assertThat(mock.calls).hasSize(3);
        }
    }
}
