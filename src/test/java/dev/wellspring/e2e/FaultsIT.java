package dev.wellspring.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wellspring.support.Client;
import dev.wellspring.support.Jar;
import dev.wellspring.support.Postgres;
import dev.wellspring.support.Reply;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** Sixteen workers draw through crashes, retrying with their keys, and end with exactly the stateless sequence. */
class CrashIT {
    private static final int WORKERS = 16;
    private static final int MOST_DRAWS_EACH = 5000;
    private static final int MOST_ATTEMPTS = 3000;
    private static final String DRAWS = "/v1/streams/s/substreams/arrivals/draws";

    private final List<JsonNode> replies = Collections.synchronizedList(new ArrayList<>());
    private final AtomicInteger retries = new AtomicInteger();
    private final AtomicBoolean stopping = new AtomicBoolean();

    private interface Faults {
        void inject() throws IOException, InterruptedException;
    }

    @Test
    void twoReplicasOutliveAKillAndADatabaseRestart() throws Exception {
        try (Postgres database = new Postgres();
                Jar first = new Jar("256m", database.setting());
                Jar second = new Jar("256m", database.setting())) {
            drawThrough(List.of(first.client(), second.client()), () -> {
                first.kill();
                progress();
                first.start();
                progress();
                database.stop();
                second.kill();
                database.start();
                progress();
                second.start();
            });
        }
    }

    @Test
    void sqliteOutlivesRepeatedKills() throws Exception {
        try (Jar service = new Jar("256m")) {
            drawThrough(List.of(service.client()), () -> {
                for (int i = 0; i < 4; i++) {
                    service.kill();
                    service.start();
                    progress();
                }
            });
        }
    }

    private void drawThrough(List<Client> replicas, Faults faults) throws Exception {
        replicas.get(0).put("/v1/streams/s", "{'seed':7}").ok();
        ExecutorService pool = Executors.newFixedThreadPool(WORKERS);
        try {
            List<Future<Void>> workers = IntStream.range(0, WORKERS)
                    .mapToObj(worker -> pool.submit(() -> work(worker, replicas)))
                    .toList();
            progress();
            faults.inject();
            progress();
            stopping.set(true);
            for (Future<Void> worker : workers) {
                worker.get(3, TimeUnit.MINUTES);
            }
        } finally {
            pool.shutdownNow();
        }
        double[] joined = replies.stream()
                .sorted(Comparator.comparingLong(reply -> reply.get("entry").asLong()))
                .flatMap(reply -> reply.get("values").valueStream())
                .mapToDouble(JsonNode::asDouble)
                .toArray();
        Reply stateless =
                replicas.get(0).get("/v1/variates/gamma?shape=2&seed=7&substream=arrivals&count=" + joined.length);
        assertThat(Arrays.equals(joined, stateless.values())).isTrue();
        JsonNode cursor =
                replicas.get(0).get("/v1/streams/s/substreams/arrivals").ok();
        assertThat(cursor.get("entries").asInt()).isEqualTo(replies.size());
        assertThat(cursor.get("offset").asString()).isEqualTo(stateless.field("nextOffset"));
        assertThat(retries.get()).isPositive();
    }

    private void progress() throws InterruptedException {
        int goal = replies.size() + 300;
        Client.await("draws go on", () -> replies.size() >= goal);
    }

    private Void work(int worker, List<Client> replicas) throws InterruptedException {
        for (int draw = 0; draw < MOST_DRAWS_EACH && !stopping.get(); draw++) {
            replies.add(drawOnce(replicas, worker + "-" + draw, 1 + (worker + draw) % 9));
            // Leaves a restarting JVM some of the processor.
            Thread.sleep(30);
        }
        return null;
    }

    private JsonNode drawOnce(List<Client> replicas, String key, int count) throws InterruptedException {
        for (int attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
            Client client = replicas.get(Math.floorMod(key.hashCode() + attempt, replicas.size()))
                    .with("Idempotency-Key", key);
            try {
                Reply reply = client.post(DRAWS, "{'count':" + count + ",'distribution':'gamma(shape=2)'}");
                if (reply.status() != 503) {
                    return reply.ok();
                }
                retries.incrementAndGet();
            } catch (UncheckedIOException killed) {
                retries.incrementAndGet();
            }
            Thread.sleep(50);
        }
        throw new AssertionError("No answer to " + key);
    }
}
