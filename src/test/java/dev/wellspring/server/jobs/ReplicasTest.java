package dev.wellspring.server.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wellspring.server.platform.limits.Admission;
import dev.wellspring.server.platform.limits.MemoryShare;
import dev.wellspring.support.Client;
import dev.wellspring.support.Jobs;
import dev.wellspring.support.RunningService;
import dev.wellspring.support.Sql;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Replicas that differ, on one database. */
@Tag("long")
class ReplicasTest {
    private static final String INTEGRAL =
            "{'seed':1,'count':70000000,'integral':{'integrand':'x','bounds':[{'variable':'x','min':0,'max':1}]}}";

    private final String url = Sql.sqlite(RunningService.scratchFolder());

    private RunningService replica(String... settings) {
        return new RunningService(Stream.concat(
                        Stream.of("spring.datasource.url=" + url, "wellspring.jobs.heartbeat=500ms"),
                        Arrays.stream(settings))
                .toArray(String[]::new));
    }

    @Test
    void aReplicaWithLowerLimitsLeavesAJobToOthersAndFailsItOnlyIfThereAreNone() throws Exception {
        try (RunningService front = replica("wellspring.jobs.threads=0");
                RunningService small = replica("wellspring.limits.max-values=1000");
                Sql sql = new Sql(url)) {
            assertThat(Jobs.run(front.client(), INTEGRAL).get("error").asString())
                    .contains("maxValues");
            assertThat(sql.run("SELECT max(attempts) FROM job_parts")).isEqualTo("0");

            try (RunningService large = replica("wellspring.jobs.threads=1")) {
                assertThat(Jobs.run(large.client(), INTEGRAL).get("state").asString())
                        .isEqualTo("done");
                assertThat(sql.run("SELECT max(attempts) FROM job_parts")).isEqualTo("1");
                assertThat(small.client().metric("wellspring_job_parts_seconds_count"))
                        .isZero();
            }
        }
    }

    @Test
    void anotherBuildTakesAJobOnlyOnceItsOwnIsGoneAndThenMixesNoResults() throws Exception {
        try (RunningService next = replica("wellspring.build=next");
                Sql sql = new Sql(url)) {
            try (RunningService old = replica("wellspring.build=old", "wellspring.jobs.threads=1")) {
                assertThat(Jobs.run(old.client(), INTEGRAL).get("state").asString())
                        .isEqualTo("done");
                assertThat(next.client().metric("wellspring_job_parts_seconds_count"))
                        .isZero();
            }
            String id = "0".repeat(28);
            sql.run(
                    "INSERT INTO jobs (id, owner, battery, query, state, created_at, fingerprint, build) VALUES ('%s', '', 'crush', 'seed=1&only=71', 'RUNNING', %d, '', 'gone')"
                            .formatted(id, System.currentTimeMillis()));
            sql.run(
                    "INSERT INTO job_parts (job_id, part, cost, attempts, seconds, result) VALUES ('%s', 0, 1, 1, 1, 'of another form')"
                            .formatted(id));

            assertThat(Jobs.ended(next.client(), "/v1/jobs/" + id).get("result"))
                    .isEqualTo(next.client()
                            .get("/v1/batteries/crush?seed=1&only=71")
                            .ok());
        }
    }

    @Test
    void aPartThatOverrunsIsRunOnce() throws Exception {
        try (RunningService hurried = replica("wellspring.jobs.part-time=50ms");
                Sql sql = new Sql(url)) {
            assertThat(Jobs.run(hurried.client(), "{'seed':1,'battery':'big-crush','only':[37]}")
                            .get("error")
                            .asString())
                    .contains("jobPartSeconds");
            assertThat(sql.run("SELECT attempts FROM job_parts")).isEqualTo("1");
        }
    }

    @Test
    void aPartThatIsPutBackKeepsItsPlace() throws Exception {
        try (RunningService front = replica("wellspring.jobs.threads=0");
                Sql sql = new Sql(url)) {
            front.client()
                    .post(
                            "/v1/jobs",
                            "{'seed':1,'integral':{'integrand':'x','bounds':[{'variable':'x','distribution':'normal'}]}}")
                    .ok();
            String place = sql.run("SELECT execution_time FROM scheduled_tasks");
            sql.run("UPDATE scheduled_tasks SET execution_time = execution_time + 9000000000");
            try (RunningService busy = replica();
                    MemoryShare all = busy.context().getBean(Admission.class).share()) {
                all.reserve(all.capacity());
                sql.run("UPDATE scheduled_tasks SET execution_time = " + place);

                Client.await(
                        "it was put back twice",
                        () -> Integer.parseInt(sql.run("SELECT version FROM scheduled_tasks")) > 4);

                assertThat(sql.run("SELECT execution_time FROM scheduled_tasks"))
                        .isEqualTo(place);
            }
        }
    }
}
