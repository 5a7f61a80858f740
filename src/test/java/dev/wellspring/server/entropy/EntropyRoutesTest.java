package dev.wellspring.server.entropy;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wellspring.support.Client;
import dev.wellspring.support.Reply;
import dev.wellspring.support.RunningService;
import java.nio.charset.StandardCharsets;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** What the entropy routes refuse and offer, and their events and jobs. */
class EntropyRoutesTest {
    private static final Client CLIENT = RunningService.shared().client();

    private static Reply post(String query, String text) {
        return CLIENT.send("POST", "/v1/entropy" + query, text.getBytes(StandardCharsets.UTF_8));
    }

    @Test
    void whatCannotBeAssessedSaysWhatWillWork() {
        String wide = new SplittableRandom(1)
                .ints(500, 2000, 2100)
                .mapToObj(count -> "adc: " + count + "\n")
                .collect(Collectors.joining());
        post("", wide).isProblem(400, "lowBits=4");
        assertThat(post("?lowBits=4", wide).field("bitsPerValue")).isEqualTo("4");
        post("", "7\n".repeat(100)).isProblem(400, "only the value 7");
        post("", "1 2 3").isProblem(400, "at least 20");
        post("", "0.5\n0.25\n".repeat(50)).isProblem(400, "whole numbers");
        post("?restart=1&lowBits=4", wide).isProblem(400, "1,000 restarts");
        assertThat(CLIENT.send(
                                "POST",
                                "/v1/batteries/auto",
                                "3 9 9 9 12 9 0 15 9 9\n".repeat(30).getBytes(StandardCharsets.UTF_8))
                        .text())
                .contains("/v1/entropy");
    }

    @Test
    void anAddressGivesEventsAndAJobWithTheSameResult() {
        JsonNode direct =
                CLIENT.get("/v1/entropy?seed=1&count=8000&bitsPerValue=3").ok();
        assertThat(direct.get("warnings").toString()).contains("deterministic", "1,000,000");
        assertThat(CLIENT.get(direct.get("replay").asString()).ok()).isEqualTo(direct);
        Client watcher = CLIENT.with("Accept", "text/event-stream");
        assertThat(watcher.get("/v1/entropy?seed=1&count=8000").text().split("event: result", -1))
                .hasSize(11);
        String job = CLIENT.post("/v1/jobs", "{'battery':'entropy','seed':1,'count':8000,'bitsPerValue':3}")
                .header("Location");
        assertThat(watcher.get(job).text()).contains("\"state\":\"done\"");
        assertThat(CLIENT.get(job).ok().get("result")).isEqualTo(direct);
    }
}
