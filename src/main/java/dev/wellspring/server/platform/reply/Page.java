package dev.wellspring.server.platform.reply;

import dev.wellspring.core.address.Addresses;
import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.spec.Arguments;
import dev.wellspring.core.spec.Parameter;
import dev.wellspring.server.platform.limits.Limits;
import java.util.List;
import java.util.Map;

/** Which values of a sequence a request wants. */
public record Page(long count, long discard) {
    public static final List<Parameter> PARAMETERS = List.of(
            Addresses.COUNT,
            Parameter.integer(
                            "discard",
                            "Values to pass over first, so that pages join for any method.",
                            0,
                            Parameter.MAX_EXACT)
                    .orElse("0"));

    public static Page of(Arguments arguments) {
        return new Page(arguments.whole("count"), arguments.whole("discard"));
    }

    public static Page first(long count) {
        return new Page(count, 0);
    }

    /** How many values lie before the end of the page. */
    public long end() {
        return count + discard;
    }

    /** Refuses it if the values, with those passed over, have more than {@code limit} numbers. */
    public void require(int width, long limit) {
        Limits.require(count, width, limit, "maxValues");
        if (end() > limit / width) {
            throw new BadInputException(
                    "discard",
                    "with count, must be at most " + limit / width
                            + " here (maxValues in /v1/limits). To go further, use offset.");
        }
    }

    /** A query for it, to which more may be added. */
    public Map<String, String> query() {
        Map<String, String> query = Link.counted(count);
        query.putAll(discard == 0 ? Map.of() : Map.of("discard", Long.toString(discard)));
        return query;
    }
}
