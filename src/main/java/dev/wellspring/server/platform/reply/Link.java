package dev.wellspring.server.platform.reply;

import dev.wellspring.core.address.Address;
import dev.wellspring.core.variate.Family;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A request to this service, as data. Only the HTTP layer knows the paths, and the prefix that a caller uses. */
public record Link(Target target, Map<String, String> query) {
    /** {@code id} is a registry's, where the route has one. */
    public record Target(Kind kind, String id) {
        public static final Target SAME_ROUTE = new Target(Kind.SAME_ROUTE, "");

        /** The route for a family's values, or without one, for uniforms. */
        public static Target of(@Nullable Family<?> family) {
            return family == null
                    ? new Target(Kind.UNIFORMS, "")
                    : new Target(family.group() == Family.Group.VECTOR ? Kind.VECTORS : Kind.VARIATES, family.id());
        }
    }

    public enum Kind {
        /** The one that is being answered. */
        SAME_ROUTE,
        UNIFORMS,
        VARIATES,
        VECTORS,
        BATTERIES,
        INTEGRALS,
        ENTROPY
    }

    /** Returns a link that reproduces the reply, or null for true randomness. */
    public static @Nullable Link replay(Target target, Address address, Map<String, String> others) {
        Map<String, String> parameters = address.parameters();
        parameters.putAll(others);
        return address.isReplayable() ? new Link(target, parameters) : null;
    }

    public static @Nullable Link replay(Address address, Map<String, String> others) {
        return replay(Target.SAME_ROUTE, address, others);
    }

    /** A query with this count, to which more may be added. */
    public static Map<String, String> counted(long count) {
        return new LinkedHashMap<>(Map.of("count", Long.toString(count)));
    }
}
