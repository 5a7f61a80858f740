package dev.wellspring.server.platform.bind;

import dev.wellspring.core.spec.Parameter;
import dev.wellspring.server.platform.reply.ValueKind;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Exposes a registry's entries as routes. {@code post} is true for the handler that reads a body. */
public interface Entries<E> {
    /**
     * One entry's operation.
     *
     * @param path the values of the path's variables, in order
     * @param values null where the handler's own result type says all
     */
    record Listing(
            List<String> path,
            String id,
            String summary,
            @Nullable String description,
            @Nullable ValueKind values,
            @Nullable String bodyName) {
        public Listing(String entry, String id, String summary) {
            this(List.of(entry), id, summary, null, null, null);
        }
    }

    /** Returns the entry that the path names, or throws an exception that becomes a 404. */
    E find(List<String> path);

    List<Parameter> parameters(E entry, boolean post);

    List<Listing> listings(boolean post);

    /** Whether an entry may read an upload as it comes, and so past the limit on bodies. */
    default boolean readsPipes(E entry) {
        return false;
    }
}
