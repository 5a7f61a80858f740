package dev.wellspring.server.platform.reply;

import dev.wellspring.core.address.Address;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Where the numbers behind a result came from, and how to get it again. True randomness has only a generator. */
public record Origin(
        String generator,
        @Nullable String seed,
        @Nullable String substream,
        @Nullable String replication,
        @Nullable String offset,
        @Nullable String nextOffset,
        @Nullable Link replay) {

    public static Origin of(Address address, long consumed, String path, Map<String, String> others) {
        Map<String, Object> echo = Replies.echo(address);
        return new Origin(
                address.algorithm().spec(),
                (String) echo.get("seed"),
                (String) echo.get("substream"),
                (String) echo.get("replication"),
                (String) echo.get("offset"),
                Replies.nextOffset(address, consumed),
                Replies.replay(path, address, others));
    }
}
