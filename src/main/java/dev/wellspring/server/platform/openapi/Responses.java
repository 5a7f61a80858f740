package dev.wellspring.server.platform.openapi;

import dev.wellspring.data.Offer;
import dev.wellspring.server.platform.http.CsvExport;
import dev.wellspring.server.platform.http.Events;
import dev.wellspring.server.platform.reply.ByteReply;
import dev.wellspring.server.platform.reply.ReplyHeaders;
import dev.wellspring.server.platform.reply.ReplyTrailer;
import dev.wellspring.server.platform.reply.ValueKind;
import dev.wellspring.server.platform.reply.ValueReply;
import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.responses.ApiResponse;
import io.swagger.v3.oas.models.responses.ApiResponses;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.method.HandlerMethod;

/** Describes what a handler answers, from its signature. */
final class Responses {
    static final String JSON = "application/json";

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

    /** The fields that our {@code ProblemDetail}s have. */
    private record Problem(
            String type,
            String title,
            int status,
            String detail,
            @Nullable String instance,
            @Nullable String parameter,
            @Nullable List<Offer> readings) {}

    private final HandlerMethod handler;
    private final Schemas schemas;
    private final ApiResponses responses = new ApiResponses();

    Responses(HandlerMethod handler, Schemas schemas) {
        this.handler = handler;
        this.schemas = schemas;
    }

    static void declareErrors(Components components, Schemas schemas) {
        ERRORS.forEach((status, meaning) -> components.addResponses(
                "Error" + status,
                new ApiResponse()
                        .description(meaning)
                        .content(content("application/problem+json", schemas.of(Problem.class)))));
    }

    static Content content(String type, Schema<?> schema) {
        return new Content().addMediaType(type, new MediaType().schema(schema));
    }

    static MediaType binary() {
        return new MediaType().schema(Schemas.typed("string", "binary"));
    }

    /** {@code ofEntry} is the kind of values that a registry's entry gives. */
    ApiResponses of(@Nullable ValueKind ofEntry) {
        Class<?> result = handler.getMethod().getReturnType();
        if (result == void.class) {
            responses.addApiResponse("204", new ApiResponse().description("Done."));
        } else if (result == ByteReply.class) {
            Content bytes = new Content().addMediaType("application/octet-stream", binary());
            add("200", "The bytes.", bytes);
            add("206", "The range that was asked for.", bytes);
        } else if (result == ValueReply.class) {
            values(
                    ofEntry != null
                            ? ofEntry
                            : Objects.requireNonNull(handler.getMethodAnnotation(Yields.class))
                                    .value());
        } else {
            json(
                    result == ResponseEntity.class
                            ? ResolvableType.forMethodReturnType(handler.getMethod())
                                    .getGeneric()
                                    .toClass()
                            : result);
        }
        Fails fails = handler.getMethodAnnotation(Fails.class);
        IntStream.concat(IntStream.of(400, 401, 429), fails == null ? IntStream.empty() : Arrays.stream(fails.value()))
                .sorted()
                .forEach(status ->
                        responses.addApiResponse(Integer.toString(status), new ApiResponse().$ref("Error" + status)));
        return responses;
    }

    private void json(Class<?> record) {
        Content content = content(JSON, schemas.of(record));
        List<Class<?>> inputs = List.of(handler.getMethod().getParameterTypes());
        if (inputs.contains(Events.class) || inputs.contains(CsvExport.class)) {
            content.addMediaType(inputs.contains(Events.class) ? "text/event-stream" : "text/csv", text());
        }
        Creates creates = handler.getMethodAnnotation(Creates.class);
        ResponseStatus status = handler.getMethodAnnotation(ResponseStatus.class);
        if (status != null) {
            add(Integer.toString(status.value().value()), status.value().getReasonPhrase() + ".", content);
            return;
        }
        add("200", creates == null ? "The result." : creates.orElse(), content);
        if (creates != null) {
            add("201", "Created.", content);
        }
    }

    private void values(ValueKind kind) {
        add(
                "200",
                "The values. The address also comes in Wellspring-* headers.",
                content(JSON, envelope(kind))
                        .addMediaType("text/plain", text())
                        .addMediaType("text/csv", text())
                        .addMediaType("application/octet-stream", binary())
                        .addMediaType("application/x-npy", binary()));
    }

    private Schema<?> envelope(ValueKind kind) {
        Schema<Object> envelope = Schemas.typed("object", null);
        boolean library = kind.head() == ReplyHeaders.OfLibrary.class;
        schemas.addComponents(envelope, kind.head(), true);
        if (!library) {
            schemas.addComponents(envelope, ReplyTrailer.class, true);
        }
        Schemas.add(envelope, "replay", Schemas.typed("string", null), library);
        String vectors = kind == ValueKind.DRAW
                ? " A draw of vectors has an array for each value; its replay is typed for that."
                : kind == ValueKind.BATCH ? " A batch of vectors has an array for each value." : "";
        Schemas.add(
                envelope,
                "values",
                Schemas.array(value(kind)).description("Left out by format=summary." + vectors),
                false);
        return schemas.named(Identifiers.pascal(kind.name().toLowerCase(Locale.ROOT)), envelope);
    }

    private static Schema<?> value(ValueKind kind) {
        return switch (kind) {
            case REALS, DRAW, LIBRARY_REALS -> Schemas.typed("number", "double");
            case INTEGERS, LIBRARY_INTEGERS -> Schemas.typed("integer", "int64");
            case RAW_OUTPUTS -> Schemas.typed("string", null);
            case VECTORS, BATCH, POINTS -> Schemas.array(value(ValueKind.REALS));
            case INTEGER_VECTORS -> Schemas.array(value(ValueKind.INTEGERS));
            case ITEMS -> new Schema<>();
        };
    }

    private void add(String status, String description, Content content) {
        responses.addApiResponse(
                status, new ApiResponse().description(description).content(content));
    }

    private static MediaType text() {
        return new MediaType().schema(Schemas.typed("string", null));
    }
}
