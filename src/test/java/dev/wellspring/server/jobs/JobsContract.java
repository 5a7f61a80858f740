package dev.wellspring.server.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wellspring.support.Client;
import dev.wellspring.support.Jobs;
import dev.wellspring.support.Reply;
import dev.wellspring.support.RunningService;
import dev.wellspring.support.Sql;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** What jobs do on either database. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class JobsContract {
    private static final String LONG = "{'seed':1,'battery':'big-crush','only':[34,35,37,38]}";
    private static final String QUICK = "{'seed':1,'battery':'basic','count':1000}";

    private RunningService service;
    private Client client;
    private String url;

    /** The URL of a database that has no tables yet. */
    abstract String freshDatabase() throws Exception;

    @BeforeAll
    void start() throws Exception {
        url = freshDatabase();
        service = new RunningService(
                "spring.datasource.url=" + url,
                "wellspring.api-keys.ada=ada-key",
                "wellspring.api-keys.bob=bob-key",
                "wellspring.jobs.queue-length=3",
                "wellspring.jobs.threads=2",
                "wellspring.jobs.heartbeat=500ms");
        client = service.client().with("X-API-Key", "ada-key");
    }

    @AfterAll
    void stop() throws Exception {
        service.close();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "'battery':'crush','only':[71,72,73],'alpha':0.01,'words':'high'|crush?only=71,72,73&alpha=0.01&words=high|3",
                "'battery':'nist-sts','count':20000,'sequences':3|nist-sts?count=20000&sequences=3|1",
                "'battery':'basic','count':30,'variate':'exponential(rate=2)'|basic?count=30&variate=exponential(rate=2)|1"
            })
    void aBatteryEqualsItsRoute(String body, String route, int parts) throws Exception {
        Reply accepted = client.post("/v1/jobs", "{'seed':7,'substream':'a b'," + body + "}");
        assertThat(accepted.status()).isEqualTo(202);
        JsonNode job = Jobs.ended(client, accepted.header("Location"));
        assertThat(job.get("completed").asInt())
                .isEqualTo(job.get("total").asInt())
                .isEqualTo(parts);
        assertThat(job.get("result"))
                .isEqualTo(client.get("/v1/batteries/" + route + "&seed=7&substream=a%20b")
                        .ok());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"philox4x64|random|3", "xoshiro256pp|sobol|3", "midsquare(digits=18)|random|1"})
    @Tag("long")
    void anIntegralEqualsItsRoute(String generator, String sampling, int parts) throws Exception {
        long count = parts == 1 ? 100_000 : 70_000_001;
        String integral = "{'integrand':'x*x','sampling':'" + sampling
                + "','trace':9,'points':2,'bounds':[{'variable':'x','min':0,'max':1}]}";
        JsonNode job =
                Jobs.run(client, "{'generator':'" + generator + "','count':" + count + ",'integral':" + integral + "}");
        assertThat(job.get("total").asInt()).isEqualTo(parts);
        assertThat(job.get("result"))
                .isEqualTo(client.post(job.at("/result/replay").asString(), integral)
                        .ok());
    }

    @Test
    void aRetryGivesTheSameJobEvenWithoutASeed() throws Exception {
        Client keyed = client.with("Idempotency-Key", "once");
        List<String> ids = IntStream.range(0, 6)
                .parallel()
                .mapToObj(i -> keyed.post("/v1/jobs", "{'battery':'basic'}").field("id"))
                .distinct()
                .toList();
        assertThat(ids).hasSize(1);
        keyed.post("/v1/jobs", QUICK).isProblem(422, ids.get(0));
        Jobs.ended(client, "/v1/jobs/" + ids.get(0));
    }

    @Test
    void aJobBelongsToItsOwner() throws Exception {
        String id = Jobs.run(client, QUICK).get("id").asString();
        Client other = client.with("X-API-Key", "bob-key");
        other.get("/v1/jobs/" + id).isProblem(404);
        other.send("DELETE", "/v1/jobs/" + id, null).isProblem(404);
        assertThat(other.get("/v1/jobs").ok().get("jobs")).isEmpty();
        String newer = Jobs.run(client, QUICK).get("id").asString();
        JsonNode page = client.get("/v1/jobs?limit=1").ok();
        assertThat(page.at("/jobs/0/id").asString()).isEqualTo(newer);
        assertThat(client.get(page.get("next").asString()).ok().at("/jobs/0/id").asString())
                .isEqualTo(id);
    }

    @Test
    void cancellingMakesRoomAndASecondDeleteRemoves() throws Exception {
        List<String> paths = Stream.generate(() -> client.post("/v1/jobs", LONG).header("Location"))
                .limit(3)
                .toList();
        client.post("/v1/jobs", LONG).isProblem(429, "3 unfinished jobs");
        Client.await("both threads work", () -> client.metric("wellspring_job_tasks{state=\"running\"}") == 2);
        for (String path : paths) {
            assertThat(client.send("DELETE", path, null).status()).isEqualTo(204);
            assertThat(client.get(path).field("state")).isEqualTo("cancelled");
        }
        try (Sql sql = new Sql(url)) {
            Client.await(
                    "no task is left",
                    () -> sql.run("SELECT count(*) FROM scheduled_tasks").equals("0"));
        }
        assertThat(client.get(paths.get(0)).field("completed")).isEqualTo("0");
        client.send("DELETE", paths.get(0), null);
        client.get(paths.get(0)).isProblem(404);
    }

    @Test
    void eventsFollowAJobToItsEnd() {
        String path = client.post("/v1/jobs", "{'seed':1,'battery':'crush','only':[71,73]}")
                .header("Location");
        assertThat(client.with("Accept", "text/event-stream").get(path).text())
                .startsWith("event: progress\n")
                .endsWith("event: done\ndata: " + client.get(path).text() + "\n\n");
    }

    @Test
    void aPartThatCannotSucceedEndsTheJobWithItsReason() throws Exception {
        JsonNode job = Jobs.run(
                client, "{'seed':1,'integral':{'integrand':'sqrt(x)','bounds':[{'variable':'x','min':-1,'max':1}]}}");
        assertThat(job.get("state").asString()).isEqualTo("failed");
        assertThat(job.get("error").asString()).contains("Part 1", "integrand");
    }

    @Test
    void aPartThatRunsTwiceCountsOnceAndOneThatKeepsKillingItsReplicaFails() throws Exception {
        String path = client.post("/v1/jobs", "{'seed':1,'battery':'big-crush','only':[37,81]}")
                .header("Location");
        String id = path.substring(path.lastIndexOf('/') + 1);
        Client.await(
                "the short part ends", () -> client.get(path).field("completed").equals("1"));
        JsonNode before = client.get(path).ok();
        assertThat(before.at("/result/conclusion").asString()).contains("Only 1 of the 2 entries");
        try (Sql sql = new Sql(url)) {
            // As a replica leaves its task when it dies.
            String orphan =
                    "INSERT INTO scheduled_tasks (task_name, task_instance, execution_time, picked, last_heartbeat, version) VALUES ('job-part', '%s', 0, true, 0, 1)";
            String tasks = "SELECT count(*) FROM scheduled_tasks WHERE task_instance = '" + id + "/1'";
            Client.await("its task is gone", () -> sql.run(tasks).equals("0"));
            sql.run(orphan.formatted(id + "/1"));
            Client.await("it was revived and ended", () -> sql.run(tasks).equals("0"));
            assertThat(client.get(path).ok().at("/result/results/0")).isEqualTo(before.at("/result/results/0"));
            client.send("DELETE", path, null);

            sql.run(
                    "INSERT INTO jobs (id, owner, battery, query, state, created_at, fingerprint) VALUES ('%s', 'ada', 'basic', 'seed=1', 'RUNNING', 0, '')"
                            .formatted("0".repeat(28)));
            sql.run("INSERT INTO job_parts (job_id, part, cost, attempts) VALUES ('%s', 0, 1, 4)"
                    .formatted("0".repeat(28)));
            sql.run(orphan.formatted("0".repeat(28) + "/0"));
            assertThat(Jobs.ended(client, "/v1/jobs/" + "0".repeat(28))
                            .get("error")
                            .asString())
                    .contains("started 4 times");
        }
    }

    @Test
    @Tag("long")
    void aRestartCarriesOnAndOldJobsExpire() throws Exception {
        String setting = "spring.datasource.url=" + freshDatabase();
        String path;
        try (RunningService idle = new RunningService(setting, "wellspring.jobs.threads=0")) {
            path = idle.client().post("/v1/jobs", QUICK).header("Location");
            Client.await("it is counted", () -> idle.client().metric("wellspring_jobs{state=\"queued\"}") == 1);
        }
        try (RunningService next = new RunningService(setting, "wellspring.jobs.retention=2s")) {
            assertThat(Jobs.ended(next.client(), path).get("state").asString()).isEqualTo("done");
            Client.await("it expires", () -> next.client().get(path).status() == 404);
        }
    }
}
