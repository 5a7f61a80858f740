package dev.wellspring.server.platform.reply;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wellspring.core.address.Address;
import dev.wellspring.core.spec.Numerals;
import java.math.BigInteger;
import java.net.URLEncoder;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The parts that replies about an address share. */
public final class Replies {
    private Replies() {}

    /** The address as a reply shows it. Its integers are strings, since JavaScript rounds past 2^53. */
    public static Map<String, Object> echo(Address address) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("generator", address.algorithm().spec());
        if (!address.seed().isEmpty()) {
            fields.put("seed", Numerals.join(address.seed(), ","));
            fields.put("substream", address.substreamOrFirst().label());
            fields.put("replication", address.replicationOrFirst().toString());
        }
        if (address.isReplayable()) {
            fields.put("offset", address.offset().toString());
        }
        if (address.antithetic()) {
            fields.put("antithetic", true);
        }
        return fields;
    }

    public static @Nullable String nextOffset(Address address, long consumed) {
        return address.isReplayable()
                ? address.offset().add(BigInteger.valueOf(consumed)).toString()
                : null;
    }

    /** The request for the same again, or null for true randomness. */
    public static @Nullable Link replay(String path, Address address, Map<String, String> others) {
        Map<String, String> parameters = address.parameters();
        parameters.putAll(others);
        return address.isReplayable() ? new Link(path, parameters) : null;
    }

    /** Percent-encoding that is safe in a path, a query and a header. Commas and colons stay readable. */
    public static String encode(String text) {
        return URLEncoder.encode(text, UTF_8)
                .replace("+", "%20")
                .replace("%2C", ",")
                .replace("%3A", ":");
    }
}
