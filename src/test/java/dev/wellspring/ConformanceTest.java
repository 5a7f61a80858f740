package dev.wellspring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.wellspring.support.Client;
import dev.wellspring.support.Core;
import dev.wellspring.support.Reply;
import dev.wellspring.support.RunningService;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Requests with the answers that textbooks and other programs give. Each case names its source in {@code from}. */
public class ConformanceTest {
    private static final List<String> OTHERS = List.of(
            "generators",
            "edges",
            "variates",
            "uploads",
            "batteries",
            "compat",
            "real-files",
            "models",
            "points",
            "crush-tests",
            "small",
            "tables",
            "shapes",
            "inputs",
            "entropy");

    @TestFactory
    Stream<DynamicContainer> cases() {
        return cases(RunningService.shared().client(), OTHERS);
    }

    /** Every case. */
    public static Stream<DynamicContainer> casesFor(Client client) {
        return Stream.concat(cases(client, SingleTestCasesTest.FILES), cases(client, OTHERS));
    }

    static Stream<DynamicContainer> cases(Client client, List<String> files) {
        return files.stream()
                .map(file -> DynamicContainer.dynamicContainer(
                        file,
                        Core.resource("cases/" + file + ".jsonl")
                                .lines()
                                .map(Client.JSON::readTree)
                                .map(each -> DynamicTest.dynamicTest(
                                        each.get("name").asString(), () -> check(client, each)))));
    }

    private static void check(Client client, JsonNode each) {
        Reply reply = send(client, each);
        if (reply.status() == 400 && each.path("orOffers").asBoolean(false)) {
            checkOffers(client, each, reply);
            return;
        }
        assertThat(reply.status())
                .as(reply::text)
                .isIn(
                        each.has("status")
                                ? each.get("status")
                                        .valueStream()
                                        .map(JsonNode::asInt)
                                        .toList()
                                : List.of(200));
        each.path("mentions").forEach(word -> assertThat(reply.text()).containsIgnoringCase(word.asString()));
        if (reply.status() >= 400) {
            return;
        }
        each.path("replyHeaders")
                .properties()
                .forEach(header -> assertThat(reply.header(header.getKey()))
                        .isEqualTo(header.getValue().asString()));
        if (each.has("hex")) {
            assertThat(HexFormat.of().formatHex(reply.bytes()))
                    .isEqualTo(each.get("hex").asString());
        }
        each.path("expect")
                .properties()
                .forEach(expected -> same(pick(reply.json(), expected.getKey()), expected.getValue(), each));
        each.path("between")
                .properties()
                .forEach(range -> inRange(pick(reply.json(), range.getKey()), range.getValue()));
        each.path("matches").properties().forEach(match -> {
            JsonNode found = pick(reply.json(), match.getKey());
            assertThat(found.isString() ? found.asString() : found.toString())
                    .containsPattern(match.getValue().asString());
        });
        if (each.has("then")) {
            String request = Pattern.compile("\\{(/[^}]*)}")
                    .matcher(each.at("/then/request").asString())
                    .replaceAll(part ->
                            Client.encode(pick(reply.json(), part.group(1)).asString()));
            check(client, ((ObjectNode) each.get("then").deepCopy()).put("request", request));
        }
    }

    /** Every reading that is offered must be accepted, and one of them must meet the case. */
    private static void checkOffers(Client client, JsonNode each, Reply refusal) {
        String request = each.get("request").asString();
        List<ObjectNode> retries = refusal.json()
                .path("readings")
                .valueStream()
                .map(reading -> ((ObjectNode) each.deepCopy())
                        .put("orOffers", false)
                        .put(
                                "request",
                                request
                                        + (request.contains("?") ? "&" : "?")
                                        + reading.get("query").asString()))
                .toList();
        assertThat(retries)
                .as(refusal::text)
                .allSatisfy(retry -> send(client, retry).ok())
                .anySatisfy(retry -> check(client, retry));
    }

    private static Reply send(Client plain, JsonNode each) {
        Client client = plain;
        for (Map.Entry<String, JsonNode> header : each.path("headers").properties()) {
            client = client.with(header.getKey(), header.getValue().asString());
        }
        String[] request = each.get("request").asString().split(" ", 2);
        byte[] body = each.has("body")
                ? Client.JSON.writeValueAsBytes(each.get("body"))
                : each.has("bodyBase64")
                        ? Base64.getDecoder().decode(each.get("bodyBase64").asString())
                        : each.has("bodyFile")
                                ? Core.resourceBytes(
                                        "cases/" + each.get("bodyFile").asString())
                                : null;
        return client.with("Content-Type", each.path("contentType").asString("application/json"))
                .send(request[0], request[1], body);
    }

    /** A JSON pointer in which * maps over a list, and field=text picks an item of one. */
    private static JsonNode pick(JsonNode node, String pointer) {
        Matcher choice = Pattern.compile("/(\\w+)=([^/]+)").matcher(pointer);
        if (choice.find()) {
            return pick(
                    node.requiredAt(pointer.substring(0, choice.start()))
                            .valueStream()
                            .filter(item ->
                                    item.path(choice.group(1)).asString("").equals(choice.group(2)))
                            .findFirst()
                            .orElseThrow(),
                    pointer.substring(choice.end()));
        }
        int star = pointer.indexOf("/*");
        return star < 0
                ? node.requiredAt(pointer)
                : Client.JSON
                        .createArrayNode()
                        .addAll(node.requiredAt(pointer.substring(0, star))
                                .valueStream()
                                .map(item -> pick(item, pointer.substring(star + 2)))
                                .toList());
    }

    private static void same(JsonNode actual, JsonNode expected, JsonNode each) {
        if (expected.isArray()) {
            assertThat(actual.size()).isEqualTo(expected.size());
            IntStream.range(0, expected.size()).forEach(i -> same(actual.get(i), expected.get(i), each));
        } else if (expected.isNumber()) {
            double tolerance = Math.max(
                    each.path("absolute").asDouble(0),
                    each.path("relative").asDouble(0) * Math.abs(expected.doubleValue()));
            assertThat(actual.doubleValue())
                    .isCloseTo(expected.doubleValue(), within(expected.isIntegralNumber() ? 0 : tolerance));
        } else {
            assertThat(actual.toString()).isEqualTo(expected.toString());
        }
    }

    private static void inRange(JsonNode actual, JsonNode range) {
        if (actual.isArray()) {
            assertThat(actual.size()).isPositive();
            actual.forEach(item -> inRange(item, range));
        } else {
            assertThat(actual.doubleValue())
                    .isBetween(range.get(0).asDouble(), range.get(1).asDouble());
        }
    }
}
