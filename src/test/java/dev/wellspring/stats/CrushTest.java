package dev.wellspring.stats;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wellspring.core.spec.Parameter;
import dev.wellspring.server.platform.limits.MemoryPlan;
import dev.wellspring.stats.battery.crush.CrushEntry;
import dev.wellspring.stats.battery.crush.CrushFamilies;
import dev.wellspring.support.Client;
import dev.wellspring.support.RunningService;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** The families on generators that nobody should use, and on words from a pipe. */
class CrushTest {
    private static final Client CLIENT = RunningService.shared().client();

    static Stream<String> degenerate() {
        return CrushFamilies.ALL.all().stream()
                .flatMap(family -> Stream.of(
                                "lcg(a=1,c=0,m=4294967296)&seed=1",
                                "lcg(a=1,c=0,m=4294967296)&seed=4294967295",
                                "lcg(a=5,c=1,m=16)&seed=1")
                        .map(generator ->
                                Client.url("/v1/crush-tests/" + family.id(), Parameter.examples(family.parameters()))
                                        + "&generator=" + generator));
    }

    @ParameterizedTest
    @MethodSource("degenerate")
    void aConstantOrAShortPeriodFailsEveryFamily(String url) {
        assertThat(CLIENT.get(url).ok().get("rejected").asBoolean()).isTrue();
    }

    @Test
    void thePlansHaveTestU01sSizesAndFitThreeGibibytes() {
        long allowed = new MemoryPlan(3L << 30, 8L << 30).requests();
        Map.of("crush", List.of(96, 144), "big-crush", List.of(106, 160)).forEach((battery, sizes) -> {
            List<CrushEntry> plan = CrushEntry.plan(battery);
            assertThat(plan).hasSize(sizes.get(0)).allMatch(entry -> entry.bytes() <= allowed);
            assertThat(plan.stream()
                            .mapToInt(entry -> entry.trial().statistics())
                            .sum())
                    .isEqualTo(sizes.get(1));
        });
    }

    @Test
    void tooLittleMemoryIsRefusedWithWhatIsNeeded() {
        CLIENT.get("/v1/crush-tests/collision-over?seed=1&n=1e9&d=2^30&t=2")
                .isProblem(413, "at least 15261 MiB", "a heap of");
    }

    @Test
    void entriesTakeAPipesWordsInTurnAndAnEarlyEndKeepsTheFinishedRows() {
        byte[] bytes = CLIENT.get("/v1/bytes?seed=5&count=600000").bytes();
        JsonNode piped =
                CLIENT.send("POST", "/v1/batteries/crush?only=71,72", bytes).ok();
        JsonNode alone = CLIENT.get("/v1/batteries/crush?only=71&seed=5").ok();
        assertThat(piped.get("results")).isEqualTo(alone.get("results"));
        assertThat(piped.at("/input/missingWords").asLong()).isEqualTo(2 * 120_000 - 150_000);
        assertThat(piped.get("conclusion").asString()).contains("only 1 of the 2 entries");
    }

    @Test
    void aPipeMayPassTheLimitOnUploads() {
        try (RunningService small = new RunningService("wellspring.limits.max-body-bytes=100KB")) {
            byte[] bytes = CLIENT.get("/v1/bytes?seed=5&count=1000000").bytes();
            assertThat(small.client()
                            .send("POST", "/v1/batteries/crush?only=71,72", bytes)
                            .field("n"))
                    .isEqualTo("240000");
            small.client().send("POST", "/v1/batteries/nist-sts", bytes).isProblem(413);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 10, 100})
    void aGoodGeneratorPassesFourierWithFewRepeats(int repeats) {
        assertThat(CLIENT.get("/v1/crush-tests/fourier?seed=1&s=30&repeats=" + repeats)
                        .field("rejected"))
                .isEqualTo("false");
    }
}
