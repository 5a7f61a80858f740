package dev.wellspring.core.spec;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.input.NotFoundException;
import dev.wellspring.core.input.Suggestions;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Declarations of one kind, by id, in the order of their catalogue. */
public final class Registry<T extends Declared> {
    private final String kind;
    private final Map<String, T> entries = new LinkedHashMap<>();

    public Registry(String kind, List<T> declarations) {
        this.kind = kind;
        for (T declaration : declarations) {
            if (entries.put(declaration.id(), declaration) != null) {
                throw new IllegalArgumentException("Two of " + declaration.id());
            }
        }
    }

    public List<T> all() {
        return List.copyOf(entries.values());
    }

    /** Looks up a name from a path. */
    public T get(String id) {
        return find(id).orElseThrow(() -> new NotFoundException(unknown(id)));
    }

    /** Looks up a name from a parameter's value. */
    public T get(String id, String parameter) {
        return find(id).orElseThrow(() -> new BadInputException(parameter, unknown(id)));
    }

    public Optional<T> find(String id) {
        return Optional.ofNullable(entries.get(id));
    }

    private String unknown(String id) {
        return "There is no " + kind + " " + BadInputException.quote(id) + ". "
                + Suggestions.offer(id, entries.keySet());
    }
}
