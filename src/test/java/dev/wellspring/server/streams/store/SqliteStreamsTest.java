package dev.wellspring.server.streams.store;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wellspring.server.platform.settings.Settings;
import dev.wellspring.support.Client;
import dev.wellspring.support.RunningService;
import dev.wellspring.support.Sql;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.stream.IntStream;
import javax.sql.DataSource;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;

class SqliteStreamsTest extends StoredStreamsContract {
    @Override
    Client client() {
        return RunningService.shared().client();
    }

    @Override
    RunningService replica() {
        return new RunningService("wellspring.data-dir="
                + RunningService.shared().context().getBean(Settings.class).dataDir());
    }

    @Test
    void commitsWaitForTheDisk() {
        JdbcClient sql = JdbcClient.create(RunningService.shared().context().getBean(DataSource.class));
        assertThat(sql.sql("PRAGMA journal_mode").query(String.class).single()).isEqualTo("wal");
        assertThat(sql.sql("PRAGMA synchronous").query(Integer.class).single()).isEqualTo(2);
    }

    @Test
    void opensTheFirstFormat() throws Exception {
        Path folder = RunningService.scratchFolder();
        Files.copy(Path.of("src/test/resources/fixtures/format-1.db"), folder.resolve("wellspring.db"));
        try (RunningService service = new RunningService("wellspring.data-dir=" + folder)) {
            Fixture.isWhole(service.client());
            Fixture.takesJobs(service.client());
        }
    }

    @Test
    void opensTheSecondFormat() throws Exception {
        Path folder = RunningService.scratchFolder();
        Files.copy(Path.of("src/test/resources/fixtures/format-2.db"), folder.resolve("wellspring.db"));
        try (RunningService idle =
                new RunningService("wellspring.data-dir=" + folder, Fixture.KEEP_JOBS, "wellspring.jobs.threads=0")) {
            Fixture.hasItsJobs(idle.client(), "fixtures/format-2-sqlite.json");
        }
        try (RunningService working = new RunningService("wellspring.data-dir=" + folder, Fixture.KEEP_JOBS)) {
            Fixture.finishesItsJobs(working.client(), "fixtures/format-2-sqlite.json");
        }
    }

    @Override
    Sql outsider() throws SQLException {
        return new Sql(Sql.sqlite(Path.of(
                RunningService.shared().context().getBean(Settings.class).dataDir())));
    }

    @Test
    void aDrawThatALockRefusesIsNotWritten() throws Exception {
        Path folder = RunningService.scratchFolder();
        try (RunningService service = new RunningService("wellspring.data-dir=" + folder, "wellspring.lock-wait=1s");
                Sql sql = new Sql(Sql.sqlite(folder))) {
            Client client = service.client();
            String draws = "/v1/streams/s/substreams/a/draws";
            client.put("/v1/streams/s", "{'seed':1}").ok();
            client.post(draws, "").ok();
            sql.run("BEGIN IMMEDIATE");
            client.post(draws, "").isProblem(503, "locked", "Try again");
            assertThat(client.get("/actuator/health/store").json().get("status").asString())
                    .isEqualTo("DEGRADED");
            assertThat(client.get(draws).ok().get("draws").size()).isEqualTo(1);
            sql.run("ROLLBACK");
            IntStream.range(1, 20)
                    .forEach(i ->
                            assertThat(client.post(draws, "").field("offset")).isEqualTo("" + 10 * i));
            client.get("/actuator/health/store").ok();
        }
    }

    @Test
    @Tag("long")
    void startsWhileTheFileIsLocked() throws Exception {
        Path folder = RunningService.scratchFolder();
        try (Sql sql = new Sql(Sql.sqlite(folder))) {
            sql.run("BEGIN EXCLUSIVE");
            try (RunningService service = new RunningService("wellspring.data-dir=" + folder)) {
                service.client().get("/v1/uniforms").ok();
                sql.run("ROLLBACK");
                Client.await(
                        "the lock is seen to be gone",
                        () -> service.client().put("/v1/streams/s", "").status() == 201);
            }
        }
    }

    @Test
    void damageIsReportedUntilARestart() throws Exception {
        Path folder = RunningService.scratchFolder();
        Path file = Files.copy(Path.of("src/test/resources/fixtures/format-1.db"), folder.resolve("wellspring.db"));
        long ledgerPage;
        try (Sql sql = new Sql(Sql.sqlite(folder))) {
            ledgerPage = Long.parseLong(sql.run(
                    "SELECT (rootpage - 1) * page_size FROM sqlite_master, pragma_page_size WHERE name = 'ledger'"));
        }
        byte[] bytes = Files.readAllBytes(file);
        Arrays.fill(bytes, (int) ledgerPage, (int) ledgerPage + 512, (byte) 0xFF);
        Files.write(file, bytes);
        try (RunningService service = new RunningService("wellspring.data-dir=" + folder)) {
            service.client()
                    .post("/v1/streams/bank/substreams/arrivals/draws", "")
                    .isProblem(503, "damaged");
            service.client().put("/v1/streams/sound", "").ok();
            assertThat(service.client().get("/actuator/health/readiness").status())
                    .isEqualTo(503);
        }
    }
}
