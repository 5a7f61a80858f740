package dev.wellspring.stats;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wellspring.core.spec.Parameter;
import dev.wellspring.server.platform.limits.MemoryPlan;
import dev.wellspring.stats.battery.crush.CrushEntry;
import dev.wellspring.stats.battery.crush.CrushFamilies;
import dev.wellspring.support.Client;
import dev.wellspring.support.Core;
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

    static Stream<String> families() {
        return CrushFamilies.ALL.all().stream()
                .map(family -> Client.url(family.id(), Parameter.examples(family.parameters())));
    }

    @ParameterizedTest
    @MethodSource("families")
    void aConstantOrAShortPeriodFailsEveryFamily(String request) {
        assertThat(List.of(
                        Core.address("lcg(a=1,c=0,m=4294967296)", "1"),
                        Core.address("lcg(a=1,c=0,m=4294967296)", "4294967295"),
                        Core.address("lcg(a=5,c=1,m=16)", "1")))
                .allMatch(address -> Core.battery(request, address).rejected());
    }

    @Test
    void wordsThatBeginLikeUtf16AreStillWords() {
        byte[] body = CLIENT.get("/v1/bytes?seed=1&count=200000").bytes();
        body[0] = (byte) 0xFF;
        body[1] = (byte) 0xFE;
        assertThat(CLIENT.send("POST", "/v1/crush-tests/gap?n=2000&max=0.125", body)
                        .field("rejected"))
                .isEqualTo("false");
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
        assertThat(Core.battery("fourier?s=30&repeats=" + repeats, Core.address("philox4x64", "1"))
                        .rejected())
                .isFalse();
    }
}
