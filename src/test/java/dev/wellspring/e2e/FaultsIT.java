package dev.wellspring.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wellspring.support.Client;
import dev.wellspring.support.Jar;
import dev.wellspring.support.Postgres;
import dev.wellspring.support.Reply;
import dev.wellspring.support.Sql;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Queue;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/**
 * Workers draw through kills, outside locks, lost connections and deletes, and retry with their keys. The whole history
 * is then checked. -Dfaults and -Dseed choose a longer or another run.
 */
class FaultsIT {

    private static final int FAULTS = Integer.getInteger("faults", 5);
    private static final long SEED = Long.getLong("seed", 1);
    private static final int WORKERS = 16;
    private static final int MOST_DRAWS_EACH = 1000 * FAULTS;
    private static final int MOST_ATTEMPTS = 3000;
    private static final List<String> SUBSTREAMS = List.of("arrivals", "service", "routing");

    private final Queue<Draw> draws = new ConcurrentLinkedQueue<>();
    private final AtomicInteger retries = new AtomicInteger();
    private final AtomicBoolean stopping = new AtomicBoolean();
    private final SplittableRandom random = new SplittableRandom(SEED);
    private List<Jar> replicas;

    private record Draw(String substream, String key, String body, JsonNode reply) {}

    private interface Fault {
        void inject() throws Exception;
    }

    @Test
    void onPostgresql() throws Exception {
        try (Postgres database = new Postgres();
                Jar first = Jar.quickToStart(database.setting(), "wellspring.lock-wait=1s");
                Jar second = Jar.quickToStart(database.setting(), "wellspring.lock-wait=1s")) {
            try (Sql sql = new Sql(database.url())) {
                sql.run("ALTER DATABASE postgres SET synchronous_commit = off");
                sql.run("ALTER DATABASE postgres SET default_transaction_isolation = 'repeatable read'");
            }
            replicas = List.of(first, second);
            drawThrough(
                    () -> hold(database.url(), "BEGIN", "LOCK TABLE ledger"),
                    () -> hold(
                            database.url(),
                            "SELECT COUNT(pg_terminate_backend(pid)) FROM pg_stat_activity WHERE datname = 'postgres' AND pid <> pg_backend_pid()"),
                    () -> crash(database));
        }
    }

    @Test
    void onSqlite() throws Exception {
        try (Jar first = Jar.quickToStart("wellspring.lock-wait=1s");
                Jar second = Jar.quickToStart("wellspring.lock-wait=1s", "wellspring.data-dir=" + first.dataFolder())) {
            replicas = List.of(first, second);
            drawThrough(() -> hold(Sql.sqlite(first.dataFolder()), "BEGIN IMMEDIATE"));
        }
    }

    private static void hold(String url, String... statements) throws Exception {
        try (Sql sql = new Sql(url)) {
            Arrays.stream(statements).forEach(sql::run);
            Thread.sleep(3000);
        }
    }

    /** When one of its processes is killed, PostgreSQL drops its shared memory and recovers from its log. */
    private static void crash(Postgres database) throws SQLException {
        try (Sql sql = new Sql(database.url())) {
            String kill = "COPY (SELECT 1) TO PROGRAM 'kill -9 " + sql.run("SELECT pg_backend_pid()") + "'";
            assertThatThrownBy(() -> sql.run(kill)).hasCauseInstanceOf(SQLException.class);
        }
    }

    private void kill() throws Exception {
        Jar replica = replicas.get(random.nextInt(replicas.size()));
        replica.kill();
        replica.start();
    }

    private void deleteAnother() throws InterruptedException {
        insist("", client -> client.put("/v1/streams/other", ""), 0);
        for (int i = 0; i < 20; i++) {
            String path = "/v1/streams/other/substreams/" + i % 4 + "/draws";
            insist("", client -> client.post(path, ""), i).ok();
        }
        insist("", client -> client.send("DELETE", "/v1/streams/other", null), 1);
        insist("", client -> client.post("/v1/streams/other/substreams/0/draws", ""), 0)
                .isProblem(404);
    }

    private void drawThrough(Fault... own) throws Exception {
        List<Fault> faults = new ArrayList<>(List.of(own));
        faults.addAll(List.of(this::kill, this::deleteAnother));
        replicas.get(0).client().put("/v1/streams/s", "{'seed':7}").ok();
        ExecutorService pool = Executors.newFixedThreadPool(WORKERS);
        try {
            List<Future<Void>> workers = IntStream.range(0, WORKERS)
                    .mapToObj(worker -> pool.submit(() -> work(worker)))
                    .toList();
            for (int i = 0; i < FAULTS; i++) {
                progress(workers);
                faults.get(i < faults.size() ? i : random.nextInt(faults.size()))
                        .inject();
            }
            progress(workers);
            stopping.set(true);
            for (Future<Void> worker : workers) {
                worker.get(3, TimeUnit.MINUTES);
            }
        } finally {
            pool.shutdownNow();
        }
        assertThat(retries.get()).isPositive();
        for (String substream : SUBSTREAMS) {
            check(substream);
        }
    }

    private void check(String substream) throws InterruptedException {
        Client client = replicas.get(0).client();
        List<Draw> own = draws.stream()
                .filter(draw -> draw.substream.equals(substream))
                .sorted(Comparator.comparingLong(draw -> draw.reply.get("entry").asLong()))
                .toList();
        double[] joined = own.stream()
                .flatMap(draw -> draw.reply.get("values").valueStream())
                .mapToDouble(JsonNode::asDouble)
                .toArray();
        assertThat(Arrays.equals(
                        joined,
                        client.get("/v1/variates/gamma?shape=2&seed=7&substream=" + substream + "&count="
                                        + joined.length)
                                .values()))
                .as("no offset is served twice, and none is skipped")
                .isTrue();
        List<String> ledger = client.get(path(substream) + "?format=csv")
                .text()
                .lines()
                .skip(1)
                .toList();
        assertThat(ledger).hasSameSizeAs(own);
        for (int i = 0; i < own.size(); i++) {
            Draw draw = own.get(i);
            assertThat(ledger.get(i))
                    .startsWith(draw.reply.get("entry") + ",")
                    .contains(
                            "\"" + draw.key + "\"",
                            "," + draw.reply.get("offset").asString() + ","
                                    + draw.reply.get("nextOffset").asString() + ",");
            if (i % 10 == 0) {
                assertThat(send(substream, draw.key, draw.body, i)).isEqualTo(draw.reply);
            }
        }
    }

    private void progress(List<Future<Void>> workers) throws Exception {
        int goal = draws.size() + 200;
        Client.await(
                "draws go on", () -> draws.size() >= goal || workers.stream().anyMatch(Future::isDone));
        for (Future<Void> worker : workers) {
            if (worker.isDone()) {
                worker.get();
            }
        }
    }

    private Void work(int worker) throws InterruptedException {
        SplittableRandom choices = new SplittableRandom(SEED * WORKERS + worker);
        for (int i = 0; i < MOST_DRAWS_EACH && !stopping.get(); i++) {
            String substream = SUBSTREAMS.get(choices.nextInt(SUBSTREAMS.size()));
            String key = worker + "-" + i;
            String body = "{'count':" + choices.nextInt(1, 10) + ",'distribution':'gamma(shape=2)'}";
            if (choices.nextInt(10) == 0) {
                hangUp(replicas.get(choices.nextInt(2)).client(), substream, key, body);
            }
            JsonNode reply = send(substream, key, body, choices.nextInt(2));
            if (choices.nextInt(10) == 0) {
                assertThat(send(substream, key, body, choices.nextInt(2))).isEqualTo(reply);
            }
            draws.add(new Draw(substream, key, body, reply));
            // Leaves a restarting JVM some of the processor.
            Thread.sleep(50);
        }
        return null;
    }

    private void hangUp(Client client, String substream, String key, String body) {
        try (Socket socket =
                client.open("POST " + path(substream), "Idempotency-Key: " + key, "Content-Length: " + body.length())) {
            socket.getOutputStream().write(body.replace('\'', '"').getBytes(UTF_8));
        } catch (IOException killed) {
            retries.incrementAndGet();
        }
    }

    private static String path(String substream) {
        return "/v1/streams/s/substreams/" + substream + "/draws";
    }

    private JsonNode send(String substream, String key, String body, int first) throws InterruptedException {
        return insist(key, client -> client.with("Idempotency-Key", key).post(path(substream), body), first)
                .ok();
    }

    private Reply insist(String what, Function<Client, Reply> request, int first) throws InterruptedException {
        for (int attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
            try {
                Reply reply = request.apply(
                        replicas.get((first + attempt) % replicas.size()).client());
                if (reply.status() != 503) {
                    return reply;
                }
                retries.incrementAndGet();
            } catch (UncheckedIOException killed) {
                retries.incrementAndGet();
            }
            Thread.sleep(50);
        }
        throw new AssertionError("No answer to " + what);
    }
}
