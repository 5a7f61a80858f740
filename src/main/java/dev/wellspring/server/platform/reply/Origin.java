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

    /** {@code others} are the request's parameters beside the address. */
    public static Origin of(Address address, long consumed, Map<String, String> others) {
        AddressEcho echo = AddressEcho.of(address);
        return new Origin(
                echo.generator(),
                echo.seed(),
                echo.substream(),
                echo.replication(),
                echo.offset(),
                ReplyTrailer.of(address, consumed).nextOffset(),
                Link.replay(address, others));
    }

    /** For a result that is given by another route than the one that replays it. */
    public Origin replayedAt(Link.Target target) {
        return new Origin(
                generator,
                seed,
                substream,
                replication,
                offset,
                nextOffset,
                replay == null ? null : new Link(target, replay.query()));
    }
}
