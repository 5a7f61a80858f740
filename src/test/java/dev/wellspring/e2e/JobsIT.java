package dev.wellspring.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wellspring.support.Client;
import dev.wellspring.support.Jar;
import dev.wellspring.support.Jobs;
import dev.wellspring.support.Postgres;
import dev.wellspring.support.Sql;
import java.net.Socket;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** Two processes on one PostgreSQL, with the default heartbeat. */
class JobsIT {
    @Test
    void aKilledReplicasPartsAreTakenOverAndTheResultIsTheSame() throws Exception {
        try (Postgres database = new Postgres();
                Jar first = new Jar("512m", database.setting(), "wellspring.jobs.threads=1");
                Jar second = new Jar("512m", database.setting(), "wellspring.jobs.threads=1");
                Sql sql = new Sql(database.url())) {
            Client client = second.client();
            String path = first.client()
                    .post("/v1/jobs", "{'seed':3,'battery':'crush','only':[23,24,27,29,31,35,45,51,55,62]}")
                    .header("Location");
            Client.await(
                    "both work, and some parts are finished",
                    () -> client.get(path).ok().get("completed").asInt() >= 2
                            && sql.run("SELECT count(*) FROM job_parts WHERE started_at IS NOT NULL")
                                    .equals("2"));
            first.kill();
            String finished = sql.run("SELECT string_agg(part::text, ',') FROM job_parts WHERE seconds IS NOT NULL");

            JsonNode job = Jobs.ended(client, path);
            assertThat(job.get("result"))
                    .isEqualTo(client.get(job.at("/result/replay").asString()).ok());
            assertThat(sql.run("SELECT max(attempts) FROM job_parts WHERE part IN (" + finished + ")"))
                    .isEqualTo("1");
            assertThat(sql.run("SELECT max(attempts) FROM job_parts")).isIn("1", "2");
        }
    }

    @Test
    void aRunningPartOutlivesARestartOfTheDatabase() throws Exception {
        try (Postgres database = new Postgres();
                Jar replica = new Jar("512m", database.setting(), "wellspring.jobs.heartbeat=300ms")) {
            Client client = replica.client();
            String path = client.post("/v1/jobs", "{'seed':3,'battery':'big-crush','only':[37]}")
                    .header("Location");
            Client.await("it runs", () -> client.get(path).field("state").equals("running"));

            database.stop();
            Client.await(
                    "the replica notices",
                    () -> client.get("/actuator/health/store").status() == 503);
            database.start();
            Client.await("it recovers", () -> client.get(path).status() == 200);

            assertThat(Jobs.ended(client, path).get("state").asString()).isEqualTo("done");
            try (Sql sql = new Sql(database.url())) {
                assertThat(sql.run("SELECT attempts FROM job_parts")).isEqualTo("1");
            }
        }
    }

    @Test
    void aReplicaThatIsStoppingGivesItsPartsBackWhileItStillServes() throws Exception {
        try (Jar replica = new Jar("512m");
                Sql sql = new Sql(Sql.sqlite(replica.dataFolder()))) {
            replica.client()
                    .post("/v1/jobs", "{'seed':3,'battery':'big-crush','only':[34,35,37,38]}")
                    .ok();
            String running = "SELECT count(*) FROM scheduled_tasks WHERE picked";
            Client.await("parts run", () -> !sql.run(running).equals("0"));
            try (Socket download = replica.client().open("GET /v1/bytes?count=10000000000")) {
                assertThat(download.getInputStream().read()).isNotNegative();

                replica.terminate();
                Client.await("they are given back", () -> sql.run(running).equals("0"));

                assertThat(download.getInputStream().readNBytes(50_000_000)).hasSize(50_000_000);
                assertThat(sql.run(running)).isEqualTo("0");
                assertThat(sql.run("SELECT sum(attempts) FROM job_parts")).isEqualTo("0");
            }
        }
    }

    /** The test stands in for a part that kills its replica: it does so whenever that part runs. */
    @Test
    void aPartThatKillsItsReplicaFailsAndTakesNoOtherJobWithIt() throws Exception {
        try (Jar replica = new Jar(
                        "512m",
                        "wellspring.jobs.heartbeat=300ms",
                        "wellspring.jobs.attempts=2",
                        "wellspring.jobs.threads=2");
                Sql sql = new Sql(Sql.sqlite(replica.dataFolder()))) {
            Client client = replica.client();
            String deadly = client.post("/v1/jobs", "{'seed':1,'battery':'big-crush','only':[37]}")
                    .field("id");
            String other = client.post("/v1/jobs", "{'seed':2,'battery':'crush','only':[35]}")
                    .field("id");
            Client.await(
                    "both run",
                    () -> sql.run("SELECT sum(attempts) FROM job_parts").equals("2"));
            replica.kill();
            replica.start();
            Client.await(
                    "it runs again",
                    () -> sql.run("SELECT attempts FROM job_parts WHERE job_id = '" + deadly + "'")
                            .equals("2"));
            replica.kill();
            replica.start();

            assertThat(Jobs.ended(client, "/v1/jobs/" + deadly).get("error").asString())
                    .contains("started 2 times");
            assertThat(Jobs.ended(client, "/v1/jobs/" + other).get("state").asString())
                    .isEqualTo("done");
        }
    }
}
