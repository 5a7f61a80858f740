package dev.wellspring.server.platform.encode;

import dev.wellspring.core.spec.Budget;
import dev.wellspring.server.platform.reply.Fields;
import dev.wellspring.server.platform.reply.ValueReply;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.databind.json.JsonMapper;

/** Writes the JSON fields that come before and after the values. */
public final class Envelope {
    /** Jackson's own shortest doubles, since those of JDK 17 differ from later ones. */
    static final JsonMapper JSON = JsonMapper.builder()
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .build();

    private Envelope() {}

    /** The whole envelope, without values. */
    public static Body summary(ValueReply reply, @Nullable String replay, Budget budget) {
        return chunk -> {
            if (!reply.values().tailIsFixed()) {
                reply.exhaust(budget::check);
            }
            Map<String, Object> fields = Fields.of(reply.head());
            fields.putAll(tail(reply, replay));
            chunk.add(JSON.writeValueAsBytes(fields));
            return false;
        };
    }

    static Map<String, Object> tail(ValueReply reply, @Nullable String replay) {
        Map<String, Object> tail = Fields.of(reply.values().tail());
        if (replay != null) {
            tail.put("replay", replay);
        }
        return tail;
    }
}
