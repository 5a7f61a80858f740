package dev.wellspring.server.streams;

import dev.wellspring.core.address.Address;
import dev.wellspring.server.platform.bind.AddressParts;
import dev.wellspring.server.platform.bind.JsonFields;
import dev.wellspring.server.platform.bind.Param;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** The request records of the routes for stored streams. */
final class StreamRequests {
    static final String CURRENT = "The replication to make current. Without it, the current one.";

    private StreamRequests() {}

    @JsonFields("StreamBody")
    record Definition(
            @AddressParts(
                    value = {"generator", "seed", "spacing"},
                    inBody = true)
            Address address) {}

    record Page(
            @Param(value = "Entries in one page.", min = 1, max = 1000, orElse = "100")
            int limit,

            @Param("Start after this name.") @Nullable String after) {}

    @JsonFields("SubstreamBody")
    record Placement(
            @Param(
                    value = "For a name on a generator too short for names. Without it, the lowest free index.",
                    inBody = true)
            @Nullable
            BigInteger index) {}

    @JsonFields("DrawBody")
    record Draw(
            @Param(value = "How many values.", orElse = "10", inBody = true)
            long count,

            @Param(
                    value = "The spec of a variate or a vector. Without one, uniforms.",
                    example = "exponential(rate=2)",
                    inBody = true)
            @Nullable
            String distribution,

            @Param(value = "A segment of the substream, from 0: one for each simulation run.", inBody = true) @Nullable
            BigInteger replication,

            @Param(value = "Use 1 - u for u.", inBody = true)
            boolean antithetic) {}

    @JsonFields("ResetBody")
    record Reset(
            @Param(value = CURRENT, inBody = true) @Nullable BigInteger replication) {}

    @JsonFields("")
    record NextReplication() {}

    @JsonFields("SeekBody")
    record Seek(
            @Param(value = "Where to put the cursor.", example = "1000", inBody = true)
            BigInteger offset,

            @Param(value = CURRENT, inBody = true) @Nullable BigInteger replication) {}

    enum Order {
        OLDEST,
        NEWEST
    }

    enum LedgerFormat {
        JSON,
        CSV
    }

    /** An export without a limit has every entry. */
    record Ledger(
            @Param(value = "Entries in one page.", min = 1, max = 1000, orElse = "" + LedgerService.USUAL_PAGE)
            @Nullable
            Integer limit,

            @Param(value = "Start after this entry, in the chosen order. 0 is the start of either.", orElse = "0")
            long after,

            @Param(value = "Which entries come first.", orElse = "oldest")
            Order order,

            @Param("csv gives the whole ledger in one reply. Without it, Accept decides.") @Nullable
            LedgerFormat format) {}

    record Prune(
            @Param(value = "Entries below this one are removed, and their idempotency keys forgotten.", example = "2")
            long before) {}
}
