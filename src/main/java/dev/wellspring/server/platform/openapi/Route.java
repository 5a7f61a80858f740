package dev.wellspring.server.platform.openapi;

import dev.wellspring.core.spec.Parameter;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.parameters.RequestBody;
import io.swagger.v3.oas.models.responses.ApiResponse;
import io.swagger.v3.oas.models.responses.ApiResponses;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** Builds one operation of the document. */
public final class Route {
    static final String JSON = "application/json";

    private final Operation operation;
    private final Schemas schemas;

    Route(Operation operation, Schemas schemas) {
        this.operation = operation.responses(new ApiResponses());
        this.schemas = schemas;
    }

    public Route describe(String description) {
        operation.setDescription(description);
        return this;
    }

    public Route query(List<Parameter> parameters) {
        return in("query", parameters);
    }

    /** {@code place} is query, path or header. */
    public Route in(String place, List<Parameter> parameters) {
        for (Parameter parameter : parameters) {
            io.swagger.v3.oas.models.parameters.Parameter described =
                    new io.swagger.v3.oas.models.parameters.Parameter()
                            .in(place)
                            .name(parameter.name())
                            .description(parameter.description())
                            .required(parameter.required())
                            .schema(Schemas.of(parameter));
            if (parameter.example() != null) {
                described.setExample(Schemas.value(parameter, parameter.example()));
            }
            operation.addParametersItem(
                    parameter.type() == Parameter.Type.NUMBERS ? described.explode(false) : described);
        }
        return this;
    }

    public Route body(String name, List<Parameter> fields) {
        return body(
                schemas.named(name, Schemas.object(fields, Map.of())),
                fields.stream().anyMatch(Parameter::required));
    }

    /** A body that also has the caller's own JSON values. */
    public Route bodyWithItems(String name, List<Parameter> fields) {
        Schema<Object> body = Schemas.object(
                fields, Map.of("items", List.of("a", "b", "c", "d", "e", "f", "g", "h", "i", "j", "k", "l")));
        Schemas.add(body, "items", Schemas.array(new Schema<>()).description("Any JSON values."), true);
        return body(schemas.named(name, body), true);
    }

    /** A body that also has a list of objects. */
    public Route bodyWithList(
            String name,
            List<Parameter> fields,
            String list,
            String elementName,
            List<Parameter> elementFields,
            List<?> example) {
        Schema<Object> body = Schemas.object(fields, Map.of(list, example));
        Schemas.add(
                body, list, Schemas.array(schemas.named(elementName, Schemas.object(elementFields, Map.of()))), true);
        return body(schemas.named(name, body), true);
    }

    /** Numbers as JSON, or a file of any kind that is read. */
    public Route upload(List<Double> example) {
        body(
                schemas.named(
                        "Data",
                        Schemas.object(
                                List.of(
                                        Parameter.numbers("values", "The numbers to test.")
                                                .optional(),
                                        Parameter.numbers(
                                                        "observed",
                                                        "For chi-square, counts by class in place of values.")
                                                .optional(),
                                        Parameter.numbers(
                                                        "expected",
                                                        "The expected counts. Without them the classes are equally likely.")
                                                .optional()),
                                Map.of("values", example))),
                true);
        return orFile();
    }

    /** Two samples as JSON, or a table. */
    public Route uploadOfTwo() {
        return body(
                        "TwoSamples",
                        List.of(
                                Parameter.numbers("x", "One sample.").withExample("0.61,0.29,0.06,0.59,1.73"),
                                Parameter.numbers("y", "The other.").withExample("2.2,1.66,1.38,0.2")))
                .orFile();
    }

    private Route orFile() {
        operation
                .getRequestBody()
                .description(
                        "JSON, text, CSV, TSV, xlsx, npy or bytes, under any content type; or one such file as multipart/form-data.")
                .getContent()
                .addMediaType("application/octet-stream", binary());
        return this;
    }

    public Route returns(Class<?> record) {
        return returns("200", "The result.", record);
    }

    public Route returns(String status, String description, Class<?> record) {
        return respond(status, description, content(JSON, schemas.of(record)));
    }

    public Route returnsNothing() {
        operation.getResponses().addApiResponse("204", new ApiResponse().description("Done."));
        return this;
    }

    public Route returnsBytes() {
        Content content = new Content().addMediaType("application/octet-stream", binary());
        return respond("200", "The bytes.", content).respond("206", "The range that was asked for.", content);
    }

    public Route orEvents() {
        return orText("text/event-stream");
    }

    public Route orText(String type) {
        Objects.requireNonNull(operation.getResponses().get("200"))
                .getContent()
                .addMediaType(type, new MediaType().schema(Schemas.typed("string", null)));
        return this;
    }

    /** The envelope of values, in every format. */
    public Route returns(ValueKind kind) {
        MediaType text = new MediaType().schema(Schemas.typed("string", null));
        return respond(
                "200",
                "The values. The address also comes in Wellspring-* headers.",
                content(JSON, kind.schema(schemas))
                        .addMediaType("text/plain", text)
                        .addMediaType("text/csv", text)
                        .addMediaType("application/octet-stream", binary())
                        .addMediaType("application/x-npy", binary()));
    }

    /** Ends the operation with the errors that every route has, and its own. */
    public void errors(int... own) {
        IntStream.concat(IntStream.of(400, 401, 429), Arrays.stream(own))
                .sorted()
                .forEach(status -> operation
                        .getResponses()
                        .addApiResponse(Integer.toString(status), new ApiResponse().$ref("Error" + status)));
    }

    static Content content(String type, Schema<?> schema) {
        return new Content().addMediaType(type, new MediaType().schema(schema));
    }

    private Route body(Schema<?> schema, boolean required) {
        operation.setRequestBody(new RequestBody().required(required).content(content(JSON, schema)));
        return this;
    }

    private Route respond(String status, String description, Content content) {
        operation
                .getResponses()
                .addApiResponse(
                        status, new ApiResponse().description(description).content(content));
        return this;
    }

    private static MediaType binary() {
        return new MediaType().schema(Schemas.typed("string", "binary"));
    }
}
