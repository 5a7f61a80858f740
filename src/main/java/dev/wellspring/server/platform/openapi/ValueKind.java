package dev.wellspring.server.platform.openapi;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.wellspring.server.platform.reply.Origin;
import io.swagger.v3.oas.models.media.Schema;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The envelopes that values come in. They are streamed, so no record of them exists to make a schema from. */
public enum ValueKind {
    REALS,
    INTEGERS,
    RAW_OUTPUTS,
    VECTORS,
    INTEGER_VECTORS,
    ITEMS,
    DRAW,
    LIBRARY_REALS,
    LIBRARY_INTEGERS;

    private record AddressFields(
            @JsonUnwrapped Origin origin,
            long count,
            @Nullable Boolean antithetic,
            @Nullable String distribution,
            @Nullable String method,
            @Nullable Double acceptanceRate) {}

    private record DrawFields(String stream, String index, long entry) {}

    private record LibraryFields(
            String library, String function, String seed, long count, boolean exact, String snippet, String replay) {}

    Schema<?> schema(Schemas schemas) {
        Schema<Object> real = Schemas.typed("number", "double");
        Schema<Object> integer = Schemas.typed("integer", "int64");
        Schema<Object> envelope = Schemas.typed("object", null);
        schemas.addComponents(
                envelope,
                this == LIBRARY_REALS || this == LIBRARY_INTEGERS ? LibraryFields.class : AddressFields.class,
                true);
        if (this == DRAW) {
            schemas.addComponents(envelope, DrawFields.class, true);
        }
        Schemas.add(
                envelope,
                "values",
                Schemas.array(
                                switch (this) {
                                    case REALS, DRAW, LIBRARY_REALS -> real;
                                    case INTEGERS, LIBRARY_INTEGERS -> integer;
                                    case RAW_OUTPUTS -> Schemas.typed("string", null);
                                    case VECTORS -> Schemas.array(real);
                                    case INTEGER_VECTORS -> Schemas.array(integer);
                                    case ITEMS -> new Schema<>();
                                })
                        .description("Left out by format=summary."
                                + (this == DRAW
                                        ? " A draw of vectors has an array for each value; its replay is typed for that."
                                        : "")),
                false);
        return schemas.named(Document.camel(name().toLowerCase(Locale.ROOT), true), envelope);
    }
}
