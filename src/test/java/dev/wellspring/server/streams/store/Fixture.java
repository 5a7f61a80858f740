package dev.wellspring.server.streams.store;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wellspring.support.Client;
import dev.wellspring.support.Core;
import dev.wellspring.support.Jobs;
import java.util.stream.IntStream;
import tools.jackson.databind.JsonNode;

/** Checks a database written by the first format against the replies that were given when it was written. */
final class Fixture {
    private Fixture() {}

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
