package dev.wellspring.server.streams.store;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wellspring.support.Client;
import dev.wellspring.support.Reply;
import dev.wellspring.support.RunningService;
import dev.wellspring.support.Sql;
import java.io.IOException;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** The behaviour of stored streams, which must be the same on every database. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class StoredStreamsContract {
    abstract Client client();

    /** Another service on the same database. */
    abstract RunningService replica();

    abstract Sql outsider() throws SQLException;

    /** Makes a stream, and returns the path of its substreams. */
    String stream(String definition) {
        String path = "/v1/streams/" + UUID.randomUUID();
        assertThat(client().put(path, definition).status()).isEqualTo(201);
        return path + "/substreams/";
    }

    @Test
    void aStreamIsCreatedOnceAndDeletedWhole() {
        String path = "/v1/streams/" + Client.encode("it's; 100% \u00e9 --");
        String definition = "{'generator':'mrg32k3a','seed':9007199254740993}";
        assertThat(client().put(path, definition).status()).isEqualTo(201);
        assertThat(client().put(path, "{'generator':'MRG32K3A','seed':'9007199254740993'}")
                        .status())
                .isEqualTo(200);
        client().put(path, "{'generator':'mrg32k3a','seed':2}").isProblem(409);
        assertThat(client().get(path).field("seed")).isEqualTo("9007199254740993");
        client().post(path + "/substreams/a/draws", "{}").ok();
        assertThat(client().send("DELETE", path, null).status()).isEqualTo(204);
        client().get(path).isProblem(404);
        client().post(path + "/substreams/a/draws", "{}").isProblem(404);
        client().put(path, definition).ok();
        assertThat(client().post(path + "/substreams/a/draws", "{}").field("offset"))
                .isEqualTo("0");
        client().put("/v1/streams/true", "{'generator':'os-entropy'}").isProblem(400, "generator");
    }

    @Test
    void concurrentDrawsOnTwoReplicasTileTheStatelessSequence() throws Exception {
        String draws = stream("{'seed':5}") + "arrivals/draws";
        List<JsonNode> replies = new CopyOnWriteArrayList<>();
        ExecutorService workers = Executors.newFixedThreadPool(16);
        try (RunningService other = replica()) {
            for (Future<Boolean> done : workers.invokeAll(IntStream.range(0, 320)
                    .<Callable<Boolean>>mapToObj(i -> () -> {
                        // Each key is sent twice, once to each replica.
                        Client client = (i % 2 == 0 ? client() : other.client()).with("Idempotency-Key", "k" + i / 2);
                        return replies.add(client.post(
                                        draws, "{'count':" + (1 + i / 2 % 7) + ",'distribution':'gamma(shape=0.7)'}")
                                .ok());
                    })
                    .toList())) {
                done.get();
            }
        } finally {
            workers.shutdown();
        }
        List<JsonNode> distinct = replies.stream()
                .distinct()
                .sorted(Comparator.comparingLong(reply -> reply.get("entry").asLong()))
                .toList();
        assertThat(distinct).hasSize(160);
        double[] joined = distinct.stream()
                .flatMap(reply -> reply.get("values").valueStream())
                .mapToDouble(JsonNode::asDouble)
                .toArray();
        assertThat(joined)
                .isEqualTo(client().get("/v1/variates/gamma?shape=0.7&seed=5&substream=arrivals&count=" + joined.length)
                        .values());
    }

    @Test
    void aKeyReusedWithAnotherBodyIsRefused() {
        String substream = stream("{'seed':1}") + "a";
        Client keyed = client().with("Idempotency-Key", "once");
        String first = keyed.post(substream + "/draws", "{'count':3}").text();
        keyed.post(substream + "/draws", "{'count':4}").isProblem(422, "Idempotency-Key");
        keyed.post(substream + "/reset", "").isProblem(422);
        assertThat(keyed.post(substream + "/draws", " { 'count' : '3' } ").text())
                .isEqualTo(first);
        assertThat(client().get(substream).field("offset")).isEqualTo("3");
    }

    @Test
    void aRefusedDrawUsesNothing() {
        String substreams = stream("{'seed':1}");
        client().post(substreams + "a/draws", "{'count':100000,'distribution':'transform(expression=sqrt(u-1e-4))'}")
                .isProblem(400, "expression");
        client().with("Accept", "image/png").post(substreams + "a/draws", "{}").isProblem(406);
        client().post(substreams + "a/draws", "{'count':100000000}").isProblem(400, "maxDrawValues");
        client().post(substreams + "a/draws", "{'cuont':1}").isProblem(400, "count");
        client().get(substreams + "a").isProblem(404);
        client().put(substreams + "a", "").ok();
        client().with("Accept", "text/csv")
                .post(substreams + "a/next-replication", "")
                .isProblem(406);
        assertThat(client().get(substreams + "a").field("replication")).isEqualTo("0");
    }

    @Test
    void theLedgerReplaysEveryDrawAndRecordsEveryMove() {
        String substream = stream("{'seed':1,'generator':'mt19937'}") + Client.encode("<b>x;y");
        List<String> drawn = new ArrayList<>();
        Consumer<String> draw = body -> drawn.add(
                client().post(substream + "/draws", body).ok().get("values").toString());
        draw.accept("{'count':3,'distribution':'discrete(values=1:2,weights=1:3)'}");
        draw.accept("{'count':2,'distribution':'ball(method=rejection)','replication':4,'antithetic':true}");
        assertThat(client().post(substream + "/next-replication", "").field("replication"))
                .isEqualTo("1");
        draw.accept("{'distribution':'from-density(density=min(x,1-x),min=0,max=1,bound=0.5)'}");
        assertThat(client().post(substream + "/reset", "").field("offset")).isEqualTo("0");
        draw.accept("{'distribution':'from-density(density=min(x,1-x),min=0,max=1,bound=0.5)'}");
        assertThat(client().post(substream + "/seek", "{'offset':'2^60','replication':0}")
                        .field("offset"))
                .isEqualTo("1152921504606846976");
        draw.accept("");
        assertThat(drawn.get(3)).isEqualTo(drawn.get(2));

        List<JsonNode> ledger = new ArrayList<>();
        for (String page = substream + "/draws?limit=3"; page != null; ) {
            JsonNode reply = client().get(page).ok();
            reply.get("draws").forEach(ledger::add);
            page = reply.path("next").asString(null);
        }
        assertThat(ledger)
                .extracting(row -> row.get("kind").asString())
                .containsExactly("draw", "draw", "next-replication", "draw", "reset", "draw", "seek", "draw");
        assertThat(ledger.stream()
                        .filter(row -> row.has("replay"))
                        .map(row -> client().get(row.get("replay").asString())
                                .ok()
                                .get("values")
                                .toString()))
                .isEqualTo(drawn);
    }

    @Test
    void aShortGeneratorGivesNamesTheLowestFreeIndex() {
        String substreams = stream("{'generator':'minstd','seed':1,'spacing':1000}");
        assertThat(client().put(substreams + "chosen", "{'index':1}").status()).isEqualTo(201);
        assertThat(client().put(substreams + "chosen", "{'index':1}").status()).isEqualTo(200);
        client().put(substreams + "chosen", "{'index':5}").isProblem(409);
        client().put(substreams + "other", "{'index':1}").isProblem(409, "chosen");
        client().post(substreams + "1/draws", "").isProblem(409, "chosen");
        assertThat(client().post(substreams + "a/draws", "").field("index")).isEqualTo("0");
        assertThat(client().post(substreams + "b/draws", "{'count':1000}").values())
                .isEqualTo(client().get("/v1/uniforms?generator=minstd&seed=1&offset=2000&count=1000")
                        .values());
        client().post(substreams + "b/draws", "{'count':1}").isProblem(400, "spacing");
        JsonNode page = client().get(substreams.replaceFirst("/$", "?limit=2")).ok();
        assertThat(page.get("substreams").findValuesAsString("name")).containsExactly("a", "b");
        assertThat(client().get(page.get("next").asString())
                        .ok()
                        .get("substreams")
                        .findValuesAsString("name"))
                .containsExactly("chosen");
    }

    @Test
    void replicationsNeverOverlap() {
        String substreams = stream("{'generator':'minstd','seed':1,'spacing':1000}");
        client().post(substreams + "long/draws", "{'count':25}").ok();
        client().post(substreams + "long/reset", "").ok();
        client().post(substreams + "long/draws", "{'replication':2}").isProblem(409, "overlap");
        client().post(substreams + "long/draws", "{'replication':3}").ok();
        client().post(substreams + "long/draws", "{'count':11}").isProblem(400, "replication 1");
        client().post(substreams + "long/draws", "{'replication':3,'count':1}").isProblem(400, "replication");
    }

    private static final String SLOW = "{'count':1000000,'distribution':'from-cdf(cdf=x^2.5,min=0,max=1)'}";

    @Test
    @Tag("long")
    void aSlowDrawHoldsUpNoOtherStream() {
        String slow = stream("{'seed':1}") + "a";
        String quick = stream("{'seed':2}");
        client().put(slow, "").ok();
        CompletableFuture<Reply> large =
                CompletableFuture.supplyAsync(() -> client().post(slow + "/draws?format=summary", SLOW));
        int between = 0;
        // Were values rehearsed under a lock, these would wait for it from the moment that the slow draw is admitted.
        while (!large.isDone() && client().get(slow).field("offset").equals("0")) {
            boolean rehearsing = client().metric("wellspring_heavy_requests") > 0;
            IntStream.range(0, 16)
                    .forEach(i ->
                            client().post(quick + i + "/draws", "{'count':1}").ok());
            between += rehearsing && client().get(slow).field("offset").equals("0") ? 1 : 0;
        }
        assertThat(large.join().field("nextOffset")).isEqualTo("1000000");
        assertThat(between).isPositive();
    }

    @Test
    @Tag("long")
    void aSlowDrawFinishesWhileAnotherReplicaKeepsMovingItsCursor() {
        String substream = stream("{'seed':1}") + "a";
        try (RunningService other = replica()) {
            CompletableFuture<Reply> large = CompletableFuture.supplyAsync(
                    () -> client().post(substream + "/draws?format=summary", SLOW.replace("1000000", "200000")));
            int small = 0;
            for (; !large.isDone(); small++) {
                other.client().post(substream + "/draws", "{'count':1}").ok();
            }
            large.join().ok();
            assertThat(client().get(substream).field("offset")).isEqualTo("" + (200_000 + small));
        }
    }

    @Test
    void namesThatArriveTogetherGetDifferentIndices() {
        String substreams = stream("{'generator':'minstd','seed':1,'spacing':1000}");
        ExecutorService workers = Executors.newFixedThreadPool(20);
        List<CompletableFuture<String>> indices = IntStream.range(0, 60)
                .mapToObj(i -> CompletableFuture.supplyAsync(
                        () -> client().post(substreams + "n" + i + "/draws", "").field("index"), workers))
                .toList();
        workers.shutdown();
        assertThat(indices.stream()
                        .map(CompletableFuture::join)
                        .map(Integer::valueOf)
                        .sorted())
                .isEqualTo(IntStream.range(0, 60).boxed().toList());
    }

    /** A substream with that many entries, of one value each. */
    private String longLedger(Sql sql, String name, int entries) {
        String substream = stream("{'seed':1}") + name;
        client().put(substream, "").ok();
        String id = sql.run("SELECT id FROM substreams WHERE name = '" + name + "'");
        sql.run("""
            WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < %d)
            INSERT INTO ledger SELECT %s, i, 0, 'draw', '0', CAST(i - 1 AS TEXT), CAST(i AS TEXT), 1, NULL, FALSE, 'key-' || CAST(i AS TEXT), 'x' FROM n""".formatted(entries, id));
        sql.run("INSERT INTO cursors VALUES (%s, '0', '%d')".formatted(id, entries));
        sql.run("UPDATE substreams SET entries = %d WHERE id = %s".formatted(entries, id));
        return substream;
    }

    @Test
    void aDeletedStreamIsGoneAtOnceAndItsRowsLater() throws Exception {
        try (Sql sql = outsider()) {
            String stream = longLedger(sql, "doomed", 60_000).replaceFirst("/substreams/.*", "");
            String id = sql.run("SELECT stream_id FROM substreams WHERE name = 'doomed'");
            String rows = "SELECT COUNT(*) FROM ledger WHERE substream_id = "
                    + sql.run("SELECT id FROM substreams WHERE name = 'doomed'");
            // What is left to do is in the database, so it does not matter that this replica stops.
            try (RunningService stopping = replica()) {
                assertThat(stopping.client().send("DELETE", stream, null).status())
                        .isEqualTo(204);
                assertThat(sql.run(rows)).isNotEqualTo("0");
            }
            client().get(stream).isProblem(404);
            client().post(stream + "/substreams/doomed/draws", "").isProblem(404);
            assertThat(client().put(stream, "{'seed':2}").status()).isEqualTo(201);
            Client.await("it is swept", () -> sql.run("SELECT 1 FROM streams WHERE id = " + id) == null);
            assertThat(sql.run(rows)).isEqualTo("0");
        }
    }

    @Test
    void theLedgerIsExportedWholeInEitherOrder() throws SQLException {
        try (Sql sql = outsider()) {
            String draws = longLedger(sql, "exported", 2500) + "/draws";
            client().with("Idempotency-Key", "=1+\"2\",3")
                    .post(draws, "{'distribution':'normal(mean=1,sd=2)'}")
                    .ok();
            List<String> lines =
                    client().get(draws + "?format=csv").text().lines().toList();
            assertThat(lines.stream().skip(1).map(line -> Long.valueOf(line.split(",", 2)[0])))
                    .isEqualTo(LongStream.rangeClosed(1, 2501).boxed().toList());
            assertThat(lines.get(2501)).contains(",2500,", "\"normal(mean=1,sd=2,method=", ",\"'=1+\"\"2\"\",3\",");
            assertThat(client().with("Accept", "text/csv")
                            .get(draws + "?order=newest")
                            .text()
                            .lines()
                            .toList())
                    .hasSize(2502)
                    .endsWith(lines.get(2), lines.get(1));
            JsonNode page = client().get(draws + "?order=newest&limit=2").ok();
            assertThat(page.findValuesAsString("entry")).containsExactly("2501", "2500");
            assertThat(client().get(page.get("next").asString()).ok().findValuesAsString("entry"))
                    .containsExactly("2499", "2498");
        }
    }

    @Test
    void pruningLeavesTheCursorAndForgetsTheKeys() throws SQLException {
        try (Sql sql = outsider()) {
            String draws = longLedger(sql, "pruned", 2500) + "/draws";
            client().send("DELETE", draws, null).isProblem(400, "before");
            assertThat(client().send("DELETE", draws + "?before=2400", null).status())
                    .isEqualTo(204);
            assertThat(client().get(draws).ok().at("/draws/0/entry").asInt()).isEqualTo(2400);
            client().with("Idempotency-Key", "key-2400").post(draws, "").isProblem(422);
            assertThat(client().with("Idempotency-Key", "key-2399")
                            .post(draws, "")
                            .field("offset"))
                    .isEqualTo("2500");
            client().send("DELETE", draws + "?before=1000000", null);
            assertThat(client().get(draws).ok().get("draws").size()).isZero();
            assertThat(client().post(draws, "").field("entry")).isEqualTo("2502");
        }
    }

    @Test
    @Tag("long")
    void aDrawInProgressDoesNotMoveToANewStreamOfTheSameName() throws InterruptedException {
        String substreams = stream("{'seed':7}");
        String stream = substreams.replace("/substreams/", "");
        CompletableFuture<Reply> old =
                CompletableFuture.supplyAsync(() -> client().post(substreams + "a/draws?format=summary", SLOW));
        Client.await("the draw is admitted", () -> old.isDone() || client().metric("wellspring_heavy_requests") > 0);
        Thread.sleep(100);
        client().send("DELETE", stream, null);
        client().put(stream, "{'seed':8}").ok();

        assertThat(client().post(substreams + "a/draws", "{'count':1}").field("offset"))
                .isEqualTo("0");
        assertThat(old.join().json().path("seed").asString("")).isNotEqualTo("8");
        assertThat(client().get(substreams + "a").field("offset")).isEqualTo("1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"oldest", "newest"})
    @Tag("long")
    void anExportThatIsPrunedAheadOfItBreaks(String order) throws SQLException, IOException {
        try (Sql sql = outsider()) {
            String draws = longLedger(sql, "pruned-" + order, 150_000) + "/draws";
            try (Socket export = client().open("GET " + draws + "?format=csv&order=" + order)) {
                assertThat(export.getInputStream().read()).isPositive();
                sql.run("DELETE FROM ledger WHERE entry BETWEEN "
                        + (order.equals("oldest") ? "1 AND 149000" : "1 AND 500")
                        + " AND substream_id IN (SELECT id FROM substreams WHERE name = 'pruned-" + order + "')");
                assertThat(new String(export.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
                                .endsWith("\r\n0\r\n\r\n"))
                        .isFalse();
            }
        }
    }
}
