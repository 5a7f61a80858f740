package dev.wellspring.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wellspring.support.Client;
import dev.wellspring.support.Command;
import dev.wellspring.support.Jar;
import dev.wellspring.support.Postgres;
import dev.wellspring.support.RunningService;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** deploy/nginx.conf, with only its addresses changed, in front of two replicas. */
class NginxIT {
    @Test
    void balancesStreamsAndOutlivesAReplica() throws Exception {
        try (Postgres database = new Postgres();
                Jar first = new Jar("256m", database.setting());
                Jar second = new Jar("256m", database.setting())) {
            Client proxy = new Client(Postgres.freePort());
            Process nginx = start(Files.readString(Path.of("deploy/nginx.conf"))
                    .replace("replica-1:8080", "127.0.0.1:" + first.client().port())
                    .replace("replica-2:8080", "127.0.0.1:" + second.client().port())
                    .replace("listen 8081", "listen 127.0.0.1:" + proxy.port()));
            try {
                Client.await("nginx starts", () -> Jar.isUp(proxy));
                proxy.with("Origin", proxy.base())
                        .put("/v1/streams/s", "{'seed':1}")
                        .ok();
                String draws = "/v1/streams/s/substreams/a%20b%3B/draws";
                double[] drawn = IntStream.range(0, 20)
                        .boxed()
                        .flatMapToDouble(
                                i -> Arrays.stream(proxy.post(draws, "").values()))
                        .toArray();
                assertThat(drawn)
                        .isEqualTo(proxy.get("/v1/uniforms?seed=1&substream=a%20b%3B&count=200")
                                .values());
                for (Jar replica : List.of(first, second)) {
                    assertThat(replica.client().metric("wellspring_values_total{distribution=\"uniforms\""))
                            .isPositive();
                }
                assertThat(proxy.post("/v1/tests/mean", "0.5\n".repeat(1_000_000))
                                .field("n"))
                        .isEqualTo("1000000");
                assertThat(proxy.get("/v1/variates/empirical?values=1" + ",1".repeat(20_000))
                                .values())
                        .containsOnly(1);
                eventsComeWhileTheBatteryRuns(proxy, List.of(first, second));
                assertThat(proxy.with("Accept", "text/event-stream")
                                .send(
                                        "POST",
                                        "/v1/batteries/crush?only=71,73",
                                        first.client()
                                                .get("/v1/bytes?seed=1&count=150000000")
                                                .bytes())
                                .text())
                        .contains("event: result", "event: done");

                first.kill();
                IntStream.range(0, 10).forEach(i -> proxy.get("/v1/uniforms").ok());
                assertThat(proxy.post(draws, "").field("offset")).isEqualTo("200");
            } finally {
                nginx.destroy();
                nginx.waitFor();
            }
        }
    }

    @Test
    void aSilentReplicaIsPassedOverButADrawIsNeverSentTwice() throws Exception {
        // The system accepts its connections, and nothing ever answers them.
        try (ServerSocket silent = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
                RunningService sound = new RunningService()) {
            Client proxy = new Client(Postgres.freePort());
            String site = Files.readString(Command.run(
                    Path.of("deploy"),
                    Map.of("WELLSPRING_COMPUTE_SECONDS", "-29"),
                    "sh",
                    "nginx-site.sh",
                    "nginx.conf"));
            sound.client().put("/v1/streams/s", "").ok();
            sound.client().put("/v1/streams/s/substreams/a", "").ok();
            Process nginx = start(site.replace("replica-1:8080", "127.0.0.1:" + silent.getLocalPort())
                    .replace("replica-2:8080", "127.0.0.1:" + sound.client().port())
                    .replace("fail_timeout=2s", "max_fails=0")
                    .replace("listen 8081", "listen 127.0.0.1:" + proxy.port()));
            try {
                Client.await("nginx starts", () -> Jar.isUp(proxy));
                IntStream.range(0, 4).forEach(i -> proxy.get("/v1/uniforms").ok());
                List<Integer> statuses = IntStream.range(0, 6)
                        .mapToObj(i -> proxy.post("/v1/streams/s/substreams/a/draws", "")
                                .status())
                        .toList();
                assertThat(statuses).containsOnly(200, 504);
                assertThat(IntStream.range(0, 4)
                                .mapToObj(i -> proxy.send("DELETE", "/v1/jobs/none", null)
                                        .status()))
                        .containsOnly(404, 504);
                assertThat(IntStream.range(0, 4)
                                .mapToObj(i -> proxy.post("/v1/jobs", "{}").status()))
                        .containsOnly(400, 504);
                assertThat(sound.client().get("/v1/streams/s/substreams/a").field("entries"))
                        .isEqualTo("" + Collections.frequency(statuses, 200));
            } finally {
                nginx.destroy();
                nginx.waitFor();
            }
        }
    }

    /** Were replies buffered, the first event would come only after the battery had finished and been timed. */
    private static void eventsComeWhileTheBatteryRuns(Client proxy, List<Jar> replicas)
            throws IOException, InterruptedException {
        try (Socket socket =
                proxy.open("GET /v1/batteries/small-crush?generator=wichmann-hill", "Accept: text/event-stream")) {
            assertThat(new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8))
                            .lines()
                            .anyMatch("event: result"::equals))
                    .isTrue();
        }
        for (Jar replica : replicas) {
            Client.await("the battery stops", () -> replica.client().metric("wellspring_heavy_requests") == 0);
            assertThat(replica.client().metric("wellspring_batteries_seconds_count"))
                    .isZero();
        }
    }

    private static Process start(String site) throws IOException {
        Path folder = RunningService.scratchFolder();
        String temporary = Stream.of("client_body", "proxy", "fastcgi", "uwsgi", "scgi")
                .map(kind -> kind + "_temp_path " + kind + ";")
                .collect(Collectors.joining());
        Files.writeString(
                folder.resolve("nginx.conf"),
                "daemon off; pid pid; error_log log; events {} http { access_log off; " + temporary + site + "}");
        return new ProcessBuilder("nginx", "-p", folder.toString(), "-e", "log", "-c", "nginx.conf")
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("out").toFile())
                .start();
    }
}
