package dev.wellspring.server.streams;

import static java.math.BigInteger.ZERO;

import dev.wellspring.core.address.Address;
import dev.wellspring.core.address.Addresses;
import dev.wellspring.core.address.Substream;
import dev.wellspring.core.input.BadInputException;
import dev.wellspring.server.platform.limits.RefusedException;
import dev.wellspring.server.streams.store.StoredStream;
import dev.wellspring.server.streams.store.SubstreamDraft;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Where in a generator the parts of a stored stream lie. */
@Component
class StreamAddresses {
    private final Addresses addresses;

    StreamAddresses(Addresses addresses) {
        this.addresses = addresses;
    }

    /** The start of the whole stream. */
    Address of(StoredStream stream) {
        Map<String, String> parameters = new HashMap<>(Map.of("generator", stream.generator(), "seed", stream.seed()));
        if (stream.spacing() != null) {
            parameters.put("spacing", stream.spacing());
        }
        return addresses.parse(parameters);
    }

    /**
     * A place in a substream. Where the generator is too short for names, the address has the index instead. Replication
     * 0 is left unnamed, so that a substream with no other replications can be used to its end.
     */
    static Address at(
            Address stream,
            String name,
            BigInteger index,
            BigInteger replication,
            BigInteger offset,
            boolean antithetic) {
        Substream named = Substream.parse(name);
        return new Address(
                stream.id(),
                stream.algorithm(),
                stream.seed(),
                named.index().equals(index) ? named : new Substream(index.toString(), index, false),
                replication.signum() == 0 ? null : replication,
                offset,
                stream.spacing(),
                null,
                antithetic,
                true);
    }

    /** The index that a name has by itself; null where the stream has to give it one. */
    static @Nullable BigInteger ownIndex(Address stream, String name) {
        Substream substream = Substream.parse(name);
        return substream.named() && !stream.takesNames() ? null : substream.index();
    }

    /** The index of a substream, or the one that it would get now. */
    static BigInteger indexFor(SubstreamDraft substream, Address stream, String name, @Nullable BigInteger wanted) {
        BigInteger own = ownIndex(stream, name);
        if (wanted != null && own != null && !wanted.equals(own)) {
            throw new BadInputException(
                    "index",
                    "can be chosen only for a name on a generator too short for names. This substream's is " + own
                            + ".");
        }
        BigInteger index = substream.index();
        if (index != null) {
            return index;
        }
        BigInteger fixed = own != null ? own : wanted;
        // The holder has the same name if another replica has just created this substream. The commit then fails and is
        // retried.
        Optional.ofNullable(fixed)
                .flatMap(substream::holderOf)
                .filter(holder -> !holder.equals(name))
                .ifPresent(holder -> {
                    throw new RefusedException(
                            RefusedException.Reason.CONFLICT,
                            "Index " + fixed + " belongs to the substream " + BadInputException.quote(holder) + ".");
                });
        BigInteger chosen = fixed != null ? fixed : substream.lowestFreeIndex();
        at(stream, name, chosen, ZERO, ZERO, false).outputLimit().require(0);
        return chosen;
    }
}
