package dev.wellspring.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wellspring.core.spec.Spec;
import dev.wellspring.support.Client;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.StringJoiner;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** Makes requests from what OpenAPI and the catalogues declare, with values at and past the ends of each range. */
final class ExtremeRequests {
    record Request(String method, String path, byte[] body) {
        @Override
        public String toString() {
            String all = method + " " + path + " " + (body == null ? "" : new String(body, UTF_8));
            return all.length() > 1500 ? all.substring(0, 750) + " ... " + all.substring(all.length() - 750) : all;
        }
    }

    private static final List<String> EXPRESSIONS = List.of(
            "x",
            "x^2",
            "1/x",
            "exp(x)*" + "sin(x)^2*".repeat(200) + "1",
            "(".repeat(49) + "x" + ")".repeat(49),
            "0",
            "u");
    private static final List<String> LAW_PARAMETERS =
            List.of("distribution", "variate", "of", "marginals", "proposal", "candidates");

    private final JsonNode api;
    private final List<JsonNode> laws;
    private final List<JsonNode> generators;
    private final SplittableRandom random;

    ExtremeRequests(Client client, long seed) {
        api = client.get("/v3/api-docs").ok();
        laws = client.get("/v1/distributions")
                .ok()
                .get("distributions")
                .valueStream()
                .toList();
        generators = client.get("/v1/generators")
                .ok()
                .get("generators")
                .valueStream()
                .toList();
        random = new SplittableRandom(seed);
    }

    /** One for each operation. */
    List<Request> round() {
        List<Request> requests = new ArrayList<>();
        api.get("paths")
                .properties()
                .forEach(path -> path.getValue()
                        .properties()
                        .forEach(method -> requests.add(
                                request(method.getKey().toUpperCase(Locale.ROOT), path.getKey(), method.getValue()))));
        return requests;
    }

    private Request request(String method, String template, JsonNode operation) {
        String path = template;
        Map<String, String> query = new LinkedHashMap<>();
        int count = operation.path("parameters").size();
        for (JsonNode parameter : operation.path("parameters")) {
            String name = parameter.get("name").asString();
            String place = parameter.get("in").asString();
            // Most values stay sound, or the first check would refuse nearly every request.
            boolean extreme = random.nextInt(count + 2)
                    < (parameter.has("example") || LAW_PARAMETERS.contains(name) ? count / 2 + 1 : 2);
            if (place.equals("path")) {
                path = path.replace("{" + name + "}", text(parameter.get("example")));
            } else if (place.equals("query") && extreme) {
                query.put(name, value(name, parameter.get("schema"), 3000));
            } else if (place.equals("query") && parameter.has("example")) {
                query.put(name, text(parameter.get("example")));
            }
        }
        JsonNode content = operation.at("/requestBody/content");
        byte[] body = content.has("application/octet-stream")
                ? upload()
                : content.isMissingNode()
                        ? null
                        : Client.JSON.writeValueAsBytes(object(content.at("/application~1json/schema")));
        return new Request(method, Client.url(path, query), body);
    }

    private Map<String, Object> object(JsonNode reference) {
        JsonNode schema = api.at(reference.get("$ref").asString().substring(1));
        Map<String, Object> fields = new LinkedHashMap<>();
        schema.path("example").properties().forEach(field -> fields.put(field.getKey(), field.getValue()));
        schema.get("properties").properties().forEach(field -> {
            JsonNode type = field.getValue();
            if (type.at("/items").has("$ref") && random.nextBoolean()) {
                fields.put(field.getKey(), List.of(Map.of("variable", "x", "distribution", law(1))));
            } else if (!type.has("$ref")
                    && !type.at("/items").has("$ref")
                    && random.nextInt(schema.get("properties").size() + 1) < 2) {
                fields.put(field.getKey(), value(field.getKey(), type, 200_000));
            }
        });
        return fields;
    }

    private String value(String name, JsonNode schema, int longestList) {
        boolean list = schema.path("type").asString("").equals("array");
        if (LAW_PARAMETERS.contains(name)) {
            return list ? repeated(() -> law(4), pick(List.of(1, 2, 50, 100)), ",") : law(0);
        }
        if (list) {
            return repeated(() -> value(name, schema.get("items"), 0), pick(List.of(1, 2, 100, longestList)), ",");
        }
        if (schema.has("enum")) {
            return text(pick(schema.get("enum").valueStream().toList()));
        }
        return switch (schema.path("type").asString("string")) {
            case "boolean" -> "" + random.nextBoolean();
            case "integer", "number" ->
                number(
                        schema.path("minimum"),
                        schema.path("maximum"),
                        schema.get("type").asString());
            default ->
                name.equals("generator")
                        ? spec(pick(generators), 0)
                        : schema.path("description").asString("").contains("expression")
                                        || List.of("cdf", "density", "expression")
                                                .contains(name)
                                ? pick(EXPRESSIONS)
                                : pick(List.of("0", "1", "2", "2^31", "2^64-1", "2^127", "2^4000", "a", "*"));
        };
    }

    private String number(JsonNode min, JsonNode max, String type) {
        boolean whole = type.contains("integer");
        double low = min.asDouble(whole ? 0 : -1e300);
        double high = max.asDouble(whole ? 0x1p53 : 1e300);
        double start = Math.max(low, whole ? 1 : 1e-9);
        // Even on a logarithmic scale, since the costliest values often lie just under a change of method.
        double between = start * Math.pow(Math.min(high, 1e13) / start, random.nextDouble());
        double value = pick(List.of(low, high, between, between, between));
        return whole ? Long.toString((long) value) : Double.toString(value);
    }

    private String law(int depth) {
        List<String> nesting = List.of("mixture", "truncated");
        boolean nests = depth < 4 && random.nextBoolean();
        return spec(
                pick(laws.stream()
                        .filter(law -> nesting.contains(law.get("id").asString()) == nests)
                        .toList()),
                depth);
    }

    private String spec(JsonNode entry, int depth) {
        StringJoiner spec = new StringJoiner(",", entry.get("id").asString() + "(", ")");
        for (JsonNode parameter : entry.path("parameters")) {
            String name = parameter.get("name").asString();
            String type = parameter.get("type").asString();
            if (name.equals("of")) {
                spec.add("of="
                        + (type.equals("specs")
                                ? repeated(
                                        () -> law(depth == 0 ? 4 : depth + 2),
                                        depth == 0 ? pick(List.of(2, 30, 99)) : 3,
                                        ":")
                                : law(depth + 1)));
            } else if (List.of("number", "integer").contains(type) && random.nextBoolean()) {
                spec.add(name + "=" + number(parameter.path("min"), parameter.path("max"), type));
            } else if (parameter.has("example") && !name.equals("weights")) {
                spec.add(name + "=" + Spec.withColons(parameter.get("example").asString()));
            }
        }
        if (entry.has("methods") && random.nextInt(3) == 0) {
            spec.add("method="
                    + pick(entry.get("methods").valueStream().toList())
                            .get("name")
                            .asString());
        }
        return spec.toString();
    }

    private byte[] upload() {
        Supplier<String> value = pick(List.<Supplier<String>>of(
                () -> "" + random.nextDouble(),
                () -> "" + random.nextInt(6),
                () -> "" + (1_000_000_000 + random.nextInt(60_000)),
                () -> "" + Math.exp(random.nextDouble(-700, 700)),
                () -> "" + random.nextLong(),
                () -> "0.5"));
        String separator = pick(List.of("\n", "\n", "\n", ",", " "));
        return Stream.generate(value)
                .limit(pick(List.of(1, 2, 30, 1000, 50_000)))
                .collect(Collectors.joining(separator))
                .getBytes(UTF_8);
    }

    /** Half of the lists repeat one element, so that they are as costly as it is and no more likely to be refused. */
    private String repeated(Supplier<String> element, int count, String separator) {
        String same = random.nextBoolean() ? element.get() : null;
        return Stream.generate(() -> same == null ? element.get() : same)
                .limit(count)
                .collect(Collectors.joining(separator));
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static String text(JsonNode value) {
        return value.isArray()
                ? value.valueStream().map(JsonNode::asString).collect(Collectors.joining(","))
                : value.asString();
    }
}
