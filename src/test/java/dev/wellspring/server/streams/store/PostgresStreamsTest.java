package dev.wellspring.server.streams.store;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wellspring.support.Client;
import dev.wellspring.support.Core;
import dev.wellspring.support.Jar;
import dev.wellspring.support.Postgres;
import dev.wellspring.support.Reply;
import dev.wellspring.support.RunningService;
import dev.wellspring.support.Sql;
import java.io.IOException;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("long")
class PostgresStreamsTest extends StoredStreamsContract {
    private Postgres database;
    private RunningService service;

    @BeforeAll
    void start() throws IOException {
        database = new Postgres();
        service = replica();
    }

    @AfterAll
    void stop() throws IOException {
        service.close();
        database.close();
    }

    @Override
    Client client() {
        return service.client();
    }

    @Override
    RunningService replica() {
        return new RunningService(database.setting());
    }

    @Test
    void withTheDatabaseDownOnlyStoredRoutesFail() throws IOException, InterruptedException {
        String draws = stream("{'seed':1}") + "a/draws";
        client().post(draws, "").ok();
        database.stop();
        try (RunningService startedMeanwhile = replica()) {
            List<Client> clients = List.of(client(), startedMeanwhile.client());
            try {
                for (Client client : clients) {
                    client.post(draws, "").isProblem(503, "database");
                    client.get("/v1/streams").isProblem(503);
                    assertThat(client.get("/v1/uniforms").values()).hasSize(10);
                    assertThat(client.get("/actuator/health/readiness").field("status"))
                            .isEqualTo("UP");
                }
            } finally {
                database.start();
            }
            for (Client client : clients) {
                Client.await("the database is back", () -> client.get(draws).status() == 200);
            }
            assertThat(startedMeanwhile.client().post(draws, "").field("offset"))
                    .isEqualTo("10");
        }
    }

    @Test
    void opensTheFirstFormat() throws Exception {
        try (Connection connection = DriverManager.getConnection(database.url());
                Statement sql = connection.createStatement()) {
            sql.execute("CREATE DATABASE fixture");
        }
        String url = database.url().replace("/postgres?", "/fixture?");
        try (Connection connection = DriverManager.getConnection(url);
                Statement sql = connection.createStatement()) {
            sql.execute(Core.resource("fixtures/format-1.sql"));
        }
        try (RunningService opened = new RunningService("spring.datasource.url=" + url)) {
            Fixture.isWhole(opened.client());
            Fixture.takesJobs(opened.client());
        }
    }

    @Test
    void opensTheSecondFormat() throws Exception {
        String url = database("second");
        try (Sql sql = new Sql(url)) {
            sql.run(Core.resource("fixtures/format-2.sql"));
        }
        try (RunningService idle =
                new RunningService("spring.datasource.url=" + url, Fixture.KEEP_JOBS, "wellspring.jobs.threads=0")) {
            Fixture.hasItsJobs(idle.client(), "fixtures/format-2-postgresql.json");
        }
        try (RunningService working = new RunningService("spring.datasource.url=" + url, Fixture.KEEP_JOBS)) {
            Fixture.finishesItsJobs(working.client(), "fixtures/format-2-postgresql.json");
        }
    }

    @Override
    Sql outsider() throws SQLException {
        return new Sql(database.url());
    }

    /** Makes another database, with these defaults, and gives its URL. */
    private String database(String name, String... defaults) throws SQLException {
        try (Sql sql = outsider()) {
            sql.run("CREATE DATABASE " + name);
            Arrays.stream(defaults).forEach(setting -> sql.run("ALTER DATABASE " + name + " SET " + setting));
        }
        return database.url().replace("/postgres?", "/" + name + "?");
    }

    @Test
    void theServersDefaultsDoNotWeakenATransaction() throws SQLException {
        String url = database("lax", "synchronous_commit = off", "default_transaction_isolation = 'repeatable read'");
        try (RunningService lax = new RunningService("spring.datasource.url=" + url);
                Sql sql = new Sql(url)) {
            sql.run(
                    "ALTER TABLE ledger ADD seen TEXT DEFAULT current_setting('synchronous_commit') || ', ' || current_setting('transaction_isolation')");
            lax.client().put("/v1/streams/s", "").ok();
            lax.client().post("/v1/streams/s/substreams/a/draws", "").ok();
            assertThat(sql.run("SELECT seen FROM ledger")).isEqualTo("on, read committed");
        }
    }

    @Test
    void lockedSubstreamsHoldUpOnlyThemselves() throws Exception {
        String locked = stream("{'seed':1}");
        String free = stream("{'seed':2}");
        IntStream.range(0, 12)
                .forEach(i -> client().put(locked + "locked" + i, "").ok());
        ExecutorService workers = Executors.newFixedThreadPool(12);
        try (Sql sql = outsider()) {
            sql.run("BEGIN");
            sql.run("UPDATE substreams SET reach = reach WHERE name LIKE 'locked%'");
            List<CompletableFuture<Reply>> waiting = IntStream.range(0, 12)
                    .mapToObj(i -> CompletableFuture.supplyAsync(
                            () -> client().post(locked + "locked" + i + "/draws", ""), workers))
                    .toList();
            Client.await("they wait", () -> client().metric("wellspring_waiting_requests") == 12);
            IntStream.range(0, 16)
                    .forEach(i -> client().post(free + i + "/draws", "").ok());
            assertThat(waiting).noneMatch(CompletableFuture::isDone);
            sql.run("COMMIT");
            waiting.forEach(draw -> assertThat(draw.join().field("offset")).isEqualTo("0"));
        } finally {
            workers.shutdown();
        }
    }

    private static void isPermanent(Client client, String words) throws InterruptedException {
        Client.await(
                "it is not ready",
                () -> client.get("/actuator/health/readiness").status() == 503);
        Reply reply = client.put("/v1/streams/s", "");
        reply.isProblem(503, words, "operator");
        assertThat(reply.header("Retry-After")).isNull();
        assertThat(client.get("/actuator/health/store").text()).contains(words);
        client.get("/actuator/health/liveness").ok();
        client.get("/v1/uniforms").ok();
    }

    @Test
    void aWrongPasswordIsPermanentUntilItIsMended() throws Exception {
        String url = database("guarded").replace("user=postgres&password=postgres", "user=guest&password=secret");
        try (Sql sql = outsider()) {
            sql.run("CREATE ROLE guest LOGIN SUPERUSER PASSWORD 'other'");
            sql.run("COPY (VALUES ('host all guest all md5'), ('host all all all trust'), ('local all all trust')) TO '"
                    + sql.run("SHOW hba_file") + "'");
            sql.run("SELECT pg_reload_conf()");
            try (RunningService refused = new RunningService("spring.datasource.url=" + url)) {
                isPermanent(refused.client(), "password");
                sql.run("ALTER ROLE guest PASSWORD 'secret'");
                Client.await("it is ready", () -> Jar.isUp(refused.client()));
                refused.client().put("/v1/streams/s", "").ok();
            }
        }
    }

    @Test
    void aDatabaseThatTurnsReadOnlyStillAnswersReads() throws Exception {
        try (RunningService standby = new RunningService("spring.datasource.url=" + database("standby"));
                Sql sql = outsider()) {
            standby.client().put("/v1/streams/s", "").ok();
            sql.run("ALTER DATABASE standby SET default_transaction_read_only = on");
            sql.run("SELECT COUNT(pg_terminate_backend(pid)) FROM pg_stat_activity WHERE datname = 'standby'");
            isPermanent(standby.client(), "read-only");
            standby.client().get("/v1/streams/s").ok();
        }
    }
}
