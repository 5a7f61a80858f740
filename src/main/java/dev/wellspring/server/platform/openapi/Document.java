package dev.wellspring.server.platform.openapi;

import dev.wellspring.server.platform.http.Problem;
import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.PathItem;
import io.swagger.v3.oas.models.Paths;
import io.swagger.v3.oas.models.info.Info;
import io.swagger.v3.oas.models.responses.ApiResponse;
import io.swagger.v3.oas.models.security.SecurityRequirement;
import io.swagger.v3.oas.models.security.SecurityScheme;
import io.swagger.v3.oas.models.tags.Tag;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.text.CaseUtils;

/** The OpenAPI document while it is being filled in. Routes go under the tag that was opened last. */
public final class Document {
    private static final Map<Integer, String> ERRORS = new TreeMap<>(Map.of(
            400, "A bad, repeated or unknown parameter, or a request past a limit.",
            401, "API keys are on, and no valid one was given.",
            404, "An unknown name in the path.",
            409, "It conflicts with what is stored.",
            413, "The body, or the memory that it needs, is past a limit.",
            416, "The range starts past the end.",
            422, "The Idempotency-Key was used with another body.",
            429, "Too many requests, or too many heavy ones. See Retry-After.",
            503, "The database, or a source of true randomness, is unavailable."));

    private final OpenAPI api;
    private final Schemas schemas;
    private String tag = "";

    public Document(OpenAPI api) {
        Components components = new Components()
                .addSecuritySchemes(
                        "apiKey",
                        new SecurityScheme()
                                .type(SecurityScheme.Type.APIKEY)
                                .in(SecurityScheme.In.HEADER)
                                .name("X-API-Key")
                                .description("Needed only where the service has keys."));
        this.api = api.paths(new Paths())
                .tags(new ArrayList<>())
                .components(components)
                .security(List.of(new SecurityRequirement().addList("apiKey"), new SecurityRequirement()))
                .info(new Info()
                        .title("Wellspring")
                        .version("1")
                        .description("Random numbers that can be reproduced and trusted."
                                + " The same address gives the same bits, on every machine and in every release."));
        schemas = new Schemas(components);
        ERRORS.forEach((status, meaning) -> components.addResponses(
                "Error" + status,
                new ApiResponse()
                        .description(meaning)
                        .content(Route.content("application/problem+json", schemas.of(Problem.class)))));
    }

    /** Turns an id such as student-t into a name for generated code. */
    public static String camel(String id, boolean capital) {
        return CaseUtils.toCamelCase(id.replaceAll("(?<=[a-z])(?=[A-Z])", "-"), capital, '-', '_');
    }

    public void tag(String name, String description) {
        tag = name;
        api.addTagsItem(new Tag().name(name).description(description));
    }

    /** {@code request} is a method and a path. */
    public Route route(String request, String id, String summary) {
        Operation operation = new Operation().operationId(id).summary(summary).addTagsItem(tag);
        int space = request.indexOf(' ');
        api.getPaths()
                .computeIfAbsent(request.substring(space + 1), path -> new PathItem())
                .operation(PathItem.HttpMethod.valueOf(request.substring(0, space)), operation);
        return new Route(operation, schemas);
    }
}
