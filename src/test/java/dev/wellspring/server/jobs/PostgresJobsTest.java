package dev.wellspring.server.jobs;

import dev.wellspring.support.Postgres;
import dev.wellspring.support.Sql;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Tag;

@Tag("long")
class PostgresJobsTest extends JobsContract {
    private Postgres server;
    private int databases;

    @Override
    String freshDatabase() throws Exception {
        server = server == null ? new Postgres() : server;
        String name = "jobs" + databases++;
        try (Sql sql = new Sql(server.url())) {
            sql.run("CREATE DATABASE " + name);
        }
        return server.url().replace("/postgres?", "/" + name + "?");
    }

    @Override
    @AfterAll
    void stop() throws Exception {
        super.stop();
        server.close();
    }
}
