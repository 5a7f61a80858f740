package dev.wellspring.server.platform.openapi;

import dev.wellspring.core.spec.Parameter;
import dev.wellspring.server.platform.bind.Components;
import dev.wellspring.server.platform.bind.JsonArray;
import dev.wellspring.server.platform.bind.JsonObject;
import dev.wellspring.server.platform.bind.RequestType;
import dev.wellspring.server.platform.http.IdempotencyKey;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.parameters.RequestBody;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.web.method.HandlerMethod;
import tools.jackson.databind.json.JsonMapper;

/** Describes an operation's query, header and body. */
final class Inputs {
    private final Operation operation;
    private final Schemas schemas;

    Inputs(Operation operation, Schemas schemas) {
        this.operation = operation;
        this.schemas = schemas;
    }

    /** {@code bodyName} is an entry's name for its body, which comes before the record's. */
    void describe(HandlerMethod handler, RequestType request, @Nullable String bodyName) {
        for (MethodParameter input : handler.getMethodParameters()) {
            AsJson upload = input.getParameterAnnotation(AsJson.class);
            if (upload != null) {
                upload(upload.value());
            } else if (input.getParameterType() == IdempotencyKey.class) {
                add(
                        "header",
                        Parameter.text(
                                        IdempotencyKey.HEADER,
                                        "Makes a retry return the first result instead of acting again.")
                                .optional());
            }
        }
        request.parameters().stream()
                .filter(parameter -> !request.belongsInBody(parameter))
                .forEach(parameter -> add("query", parameter));
        String name = request.json() == null
                ? ""
                : Objects.requireNonNullElse(bodyName, request.json().value());
        if (!name.isEmpty()) {
            body(name, request);
        }
    }

    private void add(String place, Parameter parameter) {
        io.swagger.v3.oas.models.parameters.Parameter described = new io.swagger.v3.oas.models.parameters.Parameter()
                .in(place)
                .name(parameter.name())
                .description(parameter.description())
                .required(parameter.required())
                .schema(Schemas.of(parameter));
        if (parameter.example() != null) {
            described.setExample(Schemas.value(parameter, parameter.example()));
        }
        operation.addParametersItem(Schemas.isArray(parameter) ? described.explode(false) : described);
    }

    private void body(String name, RequestType request) {
        List<Parameter> fields =
                request.parameters().stream().filter(request::belongsInBody).toList();
        RecordComponent array = request.array();
        RecordComponent object = request.object();
        Schema<Object> body = Schemas.object(
                fields,
                array == null
                        ? Map.of()
                        : Map.of(
                                array.getName(),
                                JsonMapper.shared()
                                        .readValue(
                                                array.getAnnotation(JsonArray.class)
                                                        .example(),
                                                List.class)));
        if (array != null) {
            Class<? extends Record> element = RequestType.elementOf(array);
            Schemas.add(
                    body,
                    array.getName(),
                    element == null
                            ? Schemas.array(new Schema<>()).description("Any JSON values.")
                            : Schemas.array(ofParameters(element)),
                    true);
        }
        if (object != null) {
            Schemas.add(
                    body,
                    object.getName(),
                    new Schema<>().$ref(object.getAnnotation(JsonObject.class).value()),
                    false);
        }
        operation.setRequestBody(new RequestBody()
                .required(array != null || object != null || fields.stream().anyMatch(Parameter::required))
                .content(Responses.content(Responses.JSON, schemas.named(name, body))));
    }

    private void upload(Class<? extends Record> asJson) {
        operation.setRequestBody(new RequestBody()
                .required(true)
                .description(
                        "JSON, text, CSV, TSV, xlsx, npy or bytes, under any content type; or one such file as multipart/form-data.")
                .content(Responses.content(Responses.JSON, ofParameters(asJson))
                        .addMediaType("application/octet-stream", Responses.binary())));
    }

    private Schema<?> ofParameters(Class<? extends Record> record) {
        return schemas.named(record.getSimpleName(), Schemas.object(Components.declare(record), Map.of()));
    }
}
