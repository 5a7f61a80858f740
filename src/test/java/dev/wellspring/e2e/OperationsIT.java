package dev.wellspring.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wellspring.support.Client;
import dev.wellspring.support.Command;
import dev.wellspring.support.Postgres;
import dev.wellspring.support.RunningService;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** A pooler in front of PostgreSQL, and the backups of docs/deployment.md. */
class OperationsIT {

    private static final String DRAWS = "/v1/streams/s/substreams/a/draws";

    private final Path folder = RunningService.scratchFolder();

    @Test
    void worksBehindPgBouncerInTransactionMode() throws Exception {
        int port = Postgres.freePort();
        try (Postgres database = new Postgres()) {
            // PgBouncer will not run as root, and reads its settings before it changes user.
            Files.writeString(folder.resolve("pgbouncer.ini"), """
                [databases]
                postgres = host=127.0.0.1 port=%d user=postgres password=postgres
                [pgbouncer]
                listen_addr = 127.0.0.1
                listen_port = %d
                unix_socket_dir =
                auth_type = any
                pool_mode = transaction
                default_pool_size = 3
                server_round_robin = 1
                %s
                """.formatted(
                    database.port(), port, System.getProperty("user.name").equals("root") ? "user = nobody" : ""));
            Process pooler = new ProcessBuilder("pgbouncer", "pgbouncer.ini")
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(folder.resolve("log").toFile())
                    .start();
            try (RunningService service =
                    new RunningService(database.setting().replace(":" + database.port(), ":" + port))) {
                service.client().put("/v1/streams/s", "").ok();
                assertThat(IntStream.range(0, 300)
                                .parallel()
                                .mapToObj(i -> service.client()
                                        .with("Idempotency-Key", "k" + i)
                                        .post(DRAWS.replace("/a/", "/" + i % 5 + "/"), "")
                                        .field("replay"))
                                .distinct())
                        .hasSize(300);
            } finally {
                pooler.destroyForcibly().waitFor();
            }
        }
    }

    @Test
    void aLiveSqliteFileIsBackedUpWithItsLog() throws Exception {
        try (RunningService live = new RunningService("wellspring.data-dir=" + folder)) {
            JsonNode last = fill(live.client());
            Path restored = RunningService.scratchFolder();
            Command.run(folder, "sqlite3", "wellspring.db", "VACUUM INTO 'backup.db'");
            Files.copy(folder.resolve("backup.db"), restored.resolve("wellspring.db"));
            carriesOn("wellspring.data-dir=" + restored, last);
        }
    }

    @Test
    void aLivePostgresqlDatabaseIsDumpedAndRestored() throws Exception {
        try (Postgres database = new Postgres();
                RunningService live = new RunningService(database.setting())) {
            JsonNode last = fill(live.client());
            Map<String, String> server = Map.of(
                    "PGHOST",
                    "127.0.0.1",
                    "PGPORT",
                    "" + database.port(),
                    "PGUSER",
                    "postgres",
                    "PGPASSWORD",
                    "postgres");
            Command.run(folder, server, "pg_dump", "--format=custom", "--file=backup.dump", "postgres");
            Command.run(folder, server, "createdb", "restored");
            Command.run(
                    folder,
                    server,
                    "pg_restore",
                    "--single-transaction",
                    "--no-owner",
                    "--dbname=restored",
                    "backup.dump");
            carriesOn(database.setting().replace("/postgres?", "/restored?"), last);
        }
    }

    private static JsonNode fill(Client client) {
        client.put("/v1/streams/s", "").ok();
        IntStream.range(0, 30).forEach(i -> client.post(DRAWS, "").ok());
        return client.with("Idempotency-Key", "last").post(DRAWS, "").ok();
    }

    private static void carriesOn(String setting, JsonNode last) {
        try (RunningService restored = new RunningService(setting)) {
            assertThat(restored.client()
                            .with("Idempotency-Key", "last")
                            .post(DRAWS, "")
                            .ok())
                    .isEqualTo(last);
            assertThat(restored.client().post(DRAWS, "").field("offset")).isEqualTo("310");
        }
    }
}
