package dev.wellspring.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.wellspring.support.Client;
import dev.wellspring.support.Reply;
import dev.wellspring.support.RunningService;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.introspect.ClassIntrospector;

class OpenApiTest {
    private static final Path COMMITTED = Path.of("docs/openapi.json");
    private static final Client CLIENT = RunningService.shared().client();
    private static final JsonNode API =
            Client.JSON.readTree(CLIENT.get("/v3/api-docs").text().replace(CLIENT.base(), "http://127.0.0.1:8080"));

    private record Operation(String method, String path, JsonNode node) {
        @Override
        public String toString() {
            return method + " " + path;
        }
    }

    /** A stream is deleted last, and small-crush needs a body far longer than an example. */
    static Stream<Operation> operations() {
        return API.get("paths")
                .propertyStream()
                .flatMap(path -> path.getValue()
                        .propertyStream()
                        .map(method -> new Operation(
                                method.getKey().toUpperCase(Locale.ROOT), path.getKey(), method.getValue())))
                .sorted(Comparator.comparing(operation -> operation.method.equals("PUT")
                        ? 0
                        : operation.method.equals("DELETE") ? 1000 - operation.path.length() : 1));
    }

    @Test
    void theCommittedDocumentIsCurrent() throws IOException {
        if (Boolean.getBoolean("update")) {
            Files.writeString(COMMITTED, API.toPrettyString().replace("\r", "") + "\n");
        }
        assertThat(Client.JSON.readTree(COMMITTED).equals(API))
                .as("docs/openapi.json is stale: run mvn test -Dtest=OpenApiTest -Dupdate")
                .isTrue();
    }

    @Test
    void everyRouteIsDescribedOnceAndFlatly() {
        RunningService.shared()
                .context()
                .getBean("requestMappingHandlerMapping", RequestMappingHandlerMapping.class)
                .getHandlerMethods()
                .keySet()
                .forEach(mapping -> mapping.getPathPatternsCondition().getPatterns().stream()
                        .filter(pattern -> pattern.getPatternString().startsWith("/v1/"))
                        .forEach(pattern -> mapping.getMethodsCondition()
                                .getMethods()
                                .forEach(method -> assertThat(operations())
                                        .as(method + " " + pattern)
                                        .anyMatch(operation -> operation.method.equals(method.name())
                                                && operation.path.matches(pattern.getPatternString()
                                                        .replaceAll("\\{\\w+}", "[^/]+"))))));
        assertThat(API.findValuesAsString("operationId"))
                .doesNotHaveDuplicates()
                .allMatch(id -> id.matches("[a-z][A-Za-z0-9]*"));
        assertThat(API.toString()).doesNotContain("oneOf", "anyOf", "allOf");
    }

    /** The refusal of an unknown name lists those that the binder takes, in the query and the body together. */
    @ParameterizedTest
    @MethodSource("operations")
    void anOperationTakesExactlyTheParametersThatItShows(Operation operation) {
        List<String> shown = new ArrayList<>();
        String path = operation.path;
        for (JsonNode parameter : operation.node.path("parameters")) {
            path = path.replace(
                    "{" + parameter.get("name").asString() + "}",
                    parameter.path("example").toString().replace("\"", ""));
            if (parameter.get("in").asString().equals("query")) {
                shown.add(parameter.get("name").asString());
            }
        }
        JsonNode content = operation.node.at("/requestBody/content");
        if (!content.has("application/octet-stream")) {
            resolve(content.at("/application~1json/schema"))
                    .path("properties")
                    .propertyStream()
                    .filter(field -> !field.getValue().at("/items").has("$ref")
                            && !field.getValue().has("$ref")
                            && !field.getKey().equals("items"))
                    .forEach(field -> shown.add(field.getKey()));
        }

        String detail = CLIENT.send(operation.method, path + "?unknown=1", null)
                .json()
                .get("detail")
                .asString();

        assertThat(detail).startsWith("unknown: is not a parameter here.");
        assertThat(
                        detail.endsWith("None is taken here.")
                                ? List.<String>of()
                                : List.of(
                                        detail.replaceAll(".*Known: |\\.$", "").split(", ")))
                .containsExactlyInAnyOrderElementsOf(shown);
    }

    /** Jackson's own view of each reply, as against the reflection that made its schema. */
    @Test
    void aSchemaHasExactlyTheFieldsThatItsRecordIsWrittenWith() {
        List<JavaClass> records = new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests()).importPackages("dev.wellspring").stream()
                        .filter(type -> type.isRecord()
                                && type.getMethods().size() > 0
                                && API.at("/components/schemas/" + type.getSimpleName())
                                        .has("properties"))
                        .toList();
        Map<String, List<Set<String>>> written = records.stream()
                .collect(Collectors.groupingBy(
                        JavaClass::getSimpleName,
                        Collectors.mapping(type -> fields(type.reflect()), Collectors.toList())));
        written.keySet()
                .removeIf(name ->
                        API.at("/components/schemas/" + name + "/properties").has("values"));
        assertThat(written)
                .hasSizeGreaterThan(25)
                .allSatisfy((name, candidates) -> assertThat(candidates)
                        .contains(Set.copyOf(API.at("/components/schemas/" + name + "/properties")
                                .propertyNames())));
    }

    private static Set<String> fields(Class<?> record) {
        ClassIntrospector introspector = Client.JSON.serializationConfig().classIntrospectorInstance();
        JavaType type = Client.JSON.constructType(record);
        return introspector
                .introspectForSerialization(type, introspector.introspectClassAnnotations(type))
                .findProperties()
                .stream()
                .filter(property -> property.getAccessor() != null)
                .flatMap(property -> property.getAccessor().hasAnnotation(JsonUnwrapped.class)
                        ? fields(property.getRawPrimaryType()).stream()
                        : Stream.of(property.getName()))
                .collect(Collectors.toSet());
    }

    /** Sends what Swagger UI's "Try it out" would: every example and every default. */
    @ParameterizedTest
    @MethodSource("operations")
    void theExampleWorksAndTheReplyFitsItsSchema(Operation operation) {
        String path = operation.path.equals("/v1/jobs/{id}")
                ? CLIENT.post("/v1/jobs", "{'battery':'basic'}").header("Location")
                : operation.path;
        StringJoiner query = new StringJoiner("&", "?", "");
        for (JsonNode parameter : operation.node.path("parameters")) {
            assertThat(parameter.get("description").asString()).isNotBlank();
            JsonNode value = parameter.has("example") ? parameter.get("example") : parameter.at("/schema/default");
            String text = value.isArray()
                    ? value.valueStream().map(JsonNode::asString).collect(Collectors.joining(","))
                    : value.asString("");
            if (parameter.get("in").asString().equals("path")) {
                path = path.replace("{" + parameter.get("name").asString() + "}", text);
            } else if (!value.isMissingNode()) {
                query.add(parameter.get("name").asString() + "=" + Client.encode(text));
            }
        }
        JsonNode body = resolve(operation.node.at("/requestBody/content/application~1json/schema"))
                .path("example");
        Reply reply = CLIENT.send(
                operation.method, path + query, body.isMissingNode() ? null : Client.JSON.writeValueAsBytes(body));
        if (operation.toString().matches("POST /v1/(batteries/.*crush|crush-tests/.*)")) {
            reply.isProblem(400, "never reused");
            return;
        }
        if (operation.toString().equals("POST /v1/batteries/doubling")) {
            reply.isProblem(400, "the first look needs 1024");
            return;
        }
        assertThat(reply.status()).as(reply::text).isBetween(200, 204);
        JsonNode schema = operation
                .node
                .get("responses")
                .required(Integer.toString(reply.status()))
                .at("/content/application~1json/schema");
        if (!schema.isMissingNode()) {
            fits(reply.json(), schema);
        }
    }

    private static JsonNode resolve(JsonNode schema) {
        return schema.has("$ref") ? API.at(schema.get("$ref").asString().substring(1)) : schema;
    }

    private static void fits(JsonNode value, JsonNode reference) {
        JsonNode schema = resolve(reference);
        assertThat(
                        switch (schema.path("type").asString("")) {
                            case "string" -> value.isString();
                            case "integer" -> value.isIntegralNumber();
                            case "number" -> value.isNumber();
                            case "boolean" -> value.isBoolean();
                            case "array" -> value.isArray();
                            case "object" -> value.isObject();
                            default -> true;
                        })
                .as("%s fits %s", value.getNodeType(), schema)
                .isTrue();
        schema.path("required").forEach(name -> value.required(name.asString()));
        if (schema.has("properties")) {
            value.properties()
                    .forEach(field ->
                            fits(field.getValue(), schema.get("properties").required(field.getKey())));
        } else if (schema.has("items")) {
            value.forEach(item -> fits(item, schema.get("items")));
        }
    }
}
