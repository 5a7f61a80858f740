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

    /** The same for a fact about an address, which no release can change. */
    public <T> @Nullable T immutable(Address address, Supplier<T> result) {
        return hasValues(address.seedWasGiven() ? exchange.url(Link.replay(address, Map.of())) : null)
                ? null
                : result.get();
    }

    /** {@code identity} tells these values from all others, and is null unless they are seeded. */
    boolean hasValues(@Nullable String identity) {
        return identity != null
                && !exchange.isPost()
                && caching.hasValues(identity, exchange.request(), exchange.response());
    }
}
