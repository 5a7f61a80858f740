package dev.wellspring.server.platform.openapi;

import dev.wellspring.server.platform.bind.Bind;
import dev.wellspring.server.platform.bind.Entries;
import dev.wellspring.server.platform.bind.Entry;
import dev.wellspring.server.platform.bind.RequestTypes;
import dev.wellspring.server.platform.http.HandlerArguments;
import dev.wellspring.server.platform.reply.ByteReply;
import dev.wellspring.server.platform.reply.ValueReply;
import io.swagger.v3.oas.annotations.OpenAPIDefinition;
import io.swagger.v3.oas.annotations.info.Info;
import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.PathItem;
import io.swagger.v3.oas.models.Paths;
import io.swagger.v3.oas.models.security.SecurityRequirement;
import io.swagger.v3.oas.models.security.SecurityScheme;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.springdoc.core.customizers.GlobalOpenApiCustomizer;
import org.springdoc.core.utils.SpringDocUtils;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Component;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;
import org.springframework.web.util.UriTemplate;

/**
 * Completes what springdoc finds on the controllers. It adds what the request records declare, gives replies flat schemas
 * that know what may be null, and turns a handler that serves a registry into an operation for each entry.
 */
@Component
@OpenAPIDefinition(
        info =
                @Info(
                        title = "Wellspring",
                        description = "Random numbers that can be reproduced and trusted."
                                + " The same address gives the same bits, on every machine and in every release."))
class ApiDocument implements GlobalOpenApiCustomizer {
    /** In the order that Swagger UI shows them. */
    private static final List<Map.Entry<String, String>> TAGS = List.of(
            Map.entry("values", "Uniforms, outputs, bytes, shuffles and integrals at an address."),
            Map.entry("variates", "Values of a distribution."),
            Map.entry("vectors", "Values that are arrays."),
            Map.entry("points", "Quasi-random points, which fill a cube more evenly than random ones."),
            Map.entry("tests", "Statistical tests, of an address or of your own data."),
            Map.entry(
                    "batteries",
                    "Many tests with one verdict. With Accept: text/event-stream, results arrive as they finish."),
            Map.entry("crush", "TestU01's families of tests, with any parameters."),
            Map.entry("jobs", "Batteries and integrals that run in the background, on any replica."),
            Map.entry("theory", "What number theory says of a generator."),
            Map.entry("streams", "Stored streams, whose cursors many workers share."),
            Map.entry("compat", "The numbers that other libraries give for a seed."),
            Map.entry("catalogue", "What the service offers."));

    static {
        SpringDocUtils.getConfig()
                .addAnnotationsToIgnore(Bind.class, Entry.class)
                .addRequestWrapperToIgnore(HandlerArguments.TYPES.toArray(Class<?>[]::new))
                .addResponseTypeToIgnore(ValueReply.class)
                .addResponseTypeToIgnore(ByteReply.class);
    }

    private final ObjectProvider<RequestMappingHandlerMapping> mappings;
    private final RequestTypes requestTypes;
    private final String version;

    ApiDocument(
            @Qualifier("requestMappingHandlerMapping") ObjectProvider<RequestMappingHandlerMapping> mappings,
            RequestTypes requestTypes,
            @Value("${wellspring.version}") String version) {
        this.version = version;
        this.mappings = mappings;
        this.requestTypes = requestTypes;
    }

    @Override
    public void customise(OpenAPI api) {
        api.getInfo().setVersion(version);
        Paths scanned = api.getPaths();
        api.paths(new Paths())
                .components(new Components()
                        .addSecuritySchemes(
                                "apiKey",
                                new SecurityScheme()
                                        .type(SecurityScheme.Type.APIKEY)
                                        .in(SecurityScheme.In.HEADER)
                                        .name("X-API-Key")
                                        .description("Needed only where the service has keys.")))
                .security(List.of(new SecurityRequirement().addList("apiKey"), new SecurityRequirement()))
                .tags(TAGS.stream()
                        .map(tag -> new io.swagger.v3.oas.models.tags.Tag()
                                .name(tag.getKey())
                                .description(tag.getValue()))
                        .toList());
        Schemas schemas = new Schemas(api.getComponents());
        Responses.declareErrors(api.getComponents(), schemas);
        new TreeMap<>(scanned)
                .forEach((path, item) -> item.readOperationsMap()
                        .forEach((method, operation) -> add(api.getPaths(), path, method, operation, schemas)));
    }

    private void add(Paths paths, String path, PathItem.HttpMethod method, Operation scanned, Schemas schemas) {
        HandlerMethod handler = handlerOf(path, method);
        boolean post = method == PathItem.HttpMethod.POST;
        Entries<?> entries = requestTypes.entries(handler);
        for (Entries.Listing listing : entries == null
                ? List.of(new Entries.Listing(
                        List.of(),
                        scanned.getOperationId(),
                        scanned.getSummary(),
                        scanned.getDescription(),
                        null,
                        null))
                : entries.listings(post)) {
            Operation operation = new Operation()
                    .tags(scanned.getTags())
                    .operationId(listing.id())
                    .summary(listing.summary())
                    .description(listing.description())
                    .parameters(scanned.getParameters())
                    .responses(new Responses(handler, schemas).of(listing.values()));
            new Inputs(operation, schemas)
                    .describe(handler, requestTypes.of(handler, listing.path(), post), listing.bodyName());
            String own = entries == null
                    ? path
                    : new UriTemplate(path).expand(listing.path().toArray()).getPath();
            paths.computeIfAbsent(own, key -> new PathItem()).operation(method, operation);
        }
    }

    private HandlerMethod handlerOf(String path, PathItem.HttpMethod method) {
        return mappings.getObject().getHandlerMethods().entrySet().stream()
                .filter(mapping -> mapping.getKey().getPatternValues().contains(path)
                        && mapping.getKey()
                                .getMethodsCondition()
                                .getMethods()
                                .contains(RequestMethod.valueOf(method.name())))
                .findAny()
                .orElseThrow()
                .getValue();
    }
}
