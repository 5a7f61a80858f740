package dev.wellspring.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wellspring.support.Client;
import dev.wellspring.support.Jar;
import dev.wellspring.support.Jobs;
import dev.wellspring.support.Postgres;
import dev.wellspring.support.Sql;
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
}
