package dev.wellspring.server.streams.store;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wellspring.support.Client;
import dev.wellspring.support.Core;
import dev.wellspring.support.Jobs;
import dev.wellspring.support.Reply;
import java.util.List;
import java.util.stream.IntStream;
import tools.jackson.databind.JsonNode;

/** Checks a database of each released format against the replies that were given when it was written. */
final class Fixture {
    /** The fixtures' finished jobs must not expire. */
    static final String KEEP_JOBS = "wellspring.jobs.retention=36500d";

    private Fixture() {}

    /** For a service that runs no parts, so that the unfinished jobs are as they were left. */
    static void hasItsJobs(Client client, String replies) {
        Client.JSON
                .readTree(Core.resource(replies))
                .properties()
                .forEach(reply -> contains(client.get(reply.getKey()).ok(), reply.getValue()));
        assertThat(client.with("Idempotency-Key", "first")
                        .post("/v1/jobs", "{'seed':1,'battery':'basic','count':1000}")
                        .field("state"))
                .isEqualTo("done");
    }

    /** One was killed with a part finished and a part running, and one had not begun. */
    static void finishesItsJobs(Client client, String replies) throws InterruptedException {
        JsonNode before = Client.JSON.readTree(Core.resource(replies));
        List<String> unfinished = before.propertyNames().stream()
                .filter(path -> !before.get(path).has("finishedAt"))
                .toList();
        assertThat(unfinished).hasSize(2);
        for (String path : unfinished) {
            JsonNode job = Jobs.ended(client, path);
            String replay = job.at("/result/replay").asString();
            Reply direct = job.has("battery")
                    ? client.get(replay)
                    : client.post(replay, "{'integrand':'x*x','bounds':[{'variable':'x','min':0,'max':1}]}");
            assertThat(job.get("result")).isEqualTo(direct.ok());
            assertThat(job.get("partSeconds")).containsAll(before.get(path).get("partSeconds"));
        }
    }

    static void isWhole(Client client) {
        Client.JSON
                .readTree(Core.resource("fixtures/format-1.json"))
                .properties()
                .forEach(reply -> contains(client.get(reply.getKey()).ok(), reply.getValue()));
        String draws = "/v1/streams/bank/substreams/arrivals/draws";
        assertThat(client.with("Idempotency-Key", "first")
                        .post(draws, "{'count':5,'distribution':'exponential(rate=2)'}")
                        .ok()
                        .get("entry")
                        .asInt())
                .isEqualTo(1);
        assertThat(client.post(draws, "{'replication':0}").field("offset")).isEqualTo("5");
        assertThat(client.post("/v1/streams/textbook/substreams/new/draws", "").field("index"))
                .isEqualTo("2");
    }

    /** A later release may add fields. */
    private static void contains(JsonNode actual, JsonNode expected) {
        if (expected.isObject()) {
            expected.properties().forEach(field -> contains(actual.required(field.getKey()), field.getValue()));
        } else if (expected.isArray()) {
            assertThat(actual.size()).isEqualTo(expected.size());
            IntStream.range(0, expected.size()).forEach(i -> contains(actual.get(i), expected.get(i)));
        } else {
            assertThat(actual.toString()).isEqualTo(expected.toString());
        }
    }

    /** Format 2's tables are there. */
    static void takesJobs(Client client) throws InterruptedException {
        assertThat(Jobs.run(client, "{'seed':1,'battery':'basic'}").get("state").asString())
                .isEqualTo("done");
    }
}
