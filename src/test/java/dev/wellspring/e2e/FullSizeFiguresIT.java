package dev.wellspring.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.wellspring.support.Client;
import dev.wellspring.support.Core;
import dev.wellspring.support.RunningService;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import tools.jackson.databind.JsonNode;

/** Entries of Crush and BigCrush against TestU01 1.2.3's own figures. It takes about a quarter of an hour. */
class FullSizeFiguresIT {
    @TestFactory
    Stream<DynamicTest> entries() {
        Client client = RunningService.shared().client();
        return Core.resource("reference/crush-figures.jsonl")
                .lines()
                .map(Client.JSON::readTree)
                .map(figure ->
                        DynamicTest.dynamicTest(figure.get("battery").asString() + " " + figure.get("number"), () -> {
                            JsonNode reply = client.get("/v1/batteries/%s?only=%s&generator=%s&seed=%s"
                                            .formatted(
                                                    figure.get("battery").asString(),
                                                    figure.get("number"),
                                                    figure.get("generator").asString(),
                                                    figure.get("seed")))
                                    .ok();
                            assertThat(reply.get("n").asLong())
                                    .isEqualTo(figure.get("words").asLong());
                            assertThat(reply.get("results")
                                            .valueStream()
                                            .mapToDouble(
                                                    row -> row.get("pValue").asDouble())
                                            .toArray())
                                    .containsExactly(
                                            figure.get("pValues")
                                                    .valueStream()
                                                    .mapToDouble(JsonNode::asDouble)
                                                    .toArray(),
                                            within(figure.get("tolerance").asDouble()));
                        }));
    }
}
