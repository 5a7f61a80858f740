package dev.wellspring.server.platform.limits;

import dev.wellspring.core.input.BadInputException;
import java.time.Duration;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.unit.DataSize;

/**
 * The settings under {@code wellspring.limits}.
 *
 * @param maxValues numbers in one response, test or integral
 * @param maxBytes bytes in one response from /v1/bytes
 * @param maxDrawValues numbers in one stored draw
 * @param maxBodyBytes an upload; small-crush alone needs 0.9 GB
 * @param maxUnpackedBytes what an archive or an xlsx upload unpacks to
 * @param maxJsonBytes any other body
 * @param requestsPerSecond for each API key, on each replica
 * @param heavyRequests large responses, tests, batteries and integrals in progress at once
 * @param waitingRequests requests with a body, or to stored streams, in progress at once; they share
 *     {@code server.tomcat.threads.max} with the heavy ones and with unread bodies
 * @param computeTime for work during which nothing is sent
 * @param drawTime for one draw to hold its cursor, while it finds where it ends
 * @param stallTimeout for a client that neither reads nor sends
 */
@ConfigurationProperties("wellspring.limits")
public record Limits(
        @DefaultValue("10000000000") long maxValues,
        @DefaultValue("1TB") DataSize maxBytes,
        @DefaultValue("10000000") long maxDrawValues,
        @DefaultValue("2GB") DataSize maxBodyBytes,
        @DefaultValue("512MB") DataSize maxUnpackedBytes,
        @DefaultValue("32MB") DataSize maxJsonBytes,
        @DefaultValue("20000") long requestsPerSecond,
        @DefaultValue("64") int heavyRequests,
        @DefaultValue("400") int waitingRequests,
        @DefaultValue("300s") Duration computeTime,
        @DefaultValue("10s") Duration drawTime,
        @DefaultValue("60s") Duration stallTimeout) {

    /** The limit on unpacked data. It never exceeds the body limit, so compression cannot bypass that. */
    public long unpackedBytes() {
        return Math.min(maxUnpackedBytes.toBytes(), maxBodyBytes.toBytes());
    }

    /** Refuses {@code count} values of {@code width} numbers each, if that is more than {@code limit}. */
    public static void require(long count, int width, long limit, String name) {
        if (count > limit / width) {
            throw new BadInputException(
                    "count",
                    "must be at most " + limit / width + " here (" + name + " in /v1/limits)."
                            + (width > 1
                                    ? " That limit of " + limit + " is on count times the " + width
                                            + " numbers that each stands for."
                                    : ""));
        }
    }
}
