package dev.wellspring.server;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wellspring.support.Client;
import dev.wellspring.support.RunningService;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** The doubling battery on an address, a body and a job. */
class DoublingRoutesTest {
    private static final Client CLIENT = RunningService.shared().client();
    private static final String ROUTE = "/v1/batteries/doubling";

    private static byte[] bytes(int count) {
        byte[] bytes = new byte[count];
        new SplittableRandom(1).nextBytes(bytes);
        return bytes;
    }

    @Test
    void aBodyThatEndsIsJudgedWhereItEnds() {
        JsonNode reply = CLIENT.send("POST", ROUTE, bytes(5003)).ok();
        assertThat(reply.get("looks")
                        .valueStream()
                        .map(look -> look.get("bytes").asInt()))
                .containsExactly(1024, 2048, 4096, 5000);
        assertThat(reply.get("conclusion").asString()).contains("both 32 and 64", "body ended");
        assertThat(CLIENT.send("POST", ROUTE + "?maxBytes=2^20", bytes(5003)).field("complete"))
                .isEqualTo("false");
        CLIENT.send("POST", ROUTE + "?encoding=bytes", bytes(1000)).isProblem(400, "use auto");
    }

    @Test
    void consecutiveSeedsOfAnLcgAreRelated() {
        assertThat(CLIENT.get(ROUTE + "?seed=1&interleave=4&across=seeds&maxBytes=2^16")
                        .field("rejected"))
                .isEqualTo("false");
        assertThat(CLIENT.get(ROUTE + "?generator=java-random&seed=1&interleave=64&across=seeds")
                        .field("bytes"))
                .isEqualTo("1024");
        CLIENT.get(ROUTE + "?seed=1&across=seeds").isProblem(400, "needs interleave");
        CLIENT.get(ROUTE + "?seed=1&substream=1&spacing=1000").isProblem(400, "at most 8000");
    }

    @Test
    void aJobEndsAtItsFirstFailure() {
        String job = CLIENT.post("/v1/jobs", "{'battery':'doubling','generator':'mt19937','seed':1,'maxBytes':'2^40'}")
                .header("Location");
        assertThat(CLIENT.with("Accept", "text/event-stream").get(job).text())
                .contains("\"state\":\"done\"", "degree 19937");
        assertThat(CLIENT.with("Accept", "text/event-stream")
                        .get(ROUTE + "?generator=mt19937&seed=1")
                        .text())
                .startsWith("event: look\ndata: {\"bytes\":1024,")
                .contains("degree 19937");
    }
}
