package dev.wellspring.server.platform.http;

import dev.wellspring.core.address.Address;
import dev.wellspring.server.platform.reply.Link;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Lets a handler skip work whose result the client already has, as {@code WebRequest.checkNotModified} does. */
public final class Revalidation {
    private final Exchange exchange;
    private final Caching caching;

    Revalidation(Exchange exchange, Caching caching) {
        this.exchange = exchange;
        this.caching = caching;
    }

    /** Null, with the status 304 and no work done, where the client has this build's result for the address. */
    public <T> @Nullable T result(Address address, Supplier<T> result) {
        return address.seedWasGiven() && caching.hasResult(exchange.request(), exchange.response())
                ? null
                : result.get();
    }

    /** Like {@link #result}, for a result that depends only on the address and that no release can change. */
    public <T> @Nullable T immutable(Address address, Supplier<T> result) {
        return hasValues(address.seedWasGiven() ? exchange.url(Link.replay(address, Map.of())) : null)
                ? null
                : result.get();
    }

    /** Whether the client has these values cached. {@code identity} is their cache key, or null if unseeded. */
    boolean hasValues(@Nullable String identity) {
        return identity != null
                && !exchange.isPost()
                && caching.hasValues(identity, exchange.request(), exchange.response());
    }
}
