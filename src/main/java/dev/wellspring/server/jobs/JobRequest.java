package dev.wellspring.server.jobs;

import dev.wellspring.core.address.Address;
import dev.wellspring.core.address.Addresses;
import dev.wellspring.core.address.Query;
import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.input.Names;
import dev.wellspring.core.input.Numerals;
import dev.wellspring.core.spec.Parameter;
import dev.wellspring.server.platform.bind.JsonFields;
import dev.wellspring.server.platform.bind.JsonObject;
import dev.wellspring.server.platform.bind.Param;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.json.JsonMapper;

/** An address, and a battery with its options or an integral with its count. */
@JsonFields(value = "JobBody", all = true)
record JobRequest(
        Address address,

        @Param(value = "A battery's id, or entropy. Its options go beside it.", example = "basic") @Nullable
        String battery,

        Options options,
        @JsonObject("IntegralBody") @Nullable String integral) {

    /** All that the caller wrote, the address too, for the direct route to check. */
    record Options(Map<String, String> written) {}

    JobRequest {
        if ((battery == null) == (integral == null)) {
            throw new BadInputException("battery", "or integral is required, and only one of them.");
        }
        if (!address.isReplayable()) {
            throw new BadInputException(
                    "generator",
                    "cannot be replayed, so its parts could not be run again or elsewhere. Use the battery's or the integral's own route.");
        }
    }

    /** A hash of the request as written, so a retry has the same one whatever seed is drawn for it. */
    String fingerprint() {
        return HexFormat.of().formatHex(Names.sha256(Query.format(options.written()) + " " + integral), 0, 16);
    }

    /** Returns the job's spec, adding the seed that was drawn if none was given. */
    JobSpec spec() {
        Map<String, String> query = new LinkedHashMap<>(options.written());
        query.remove("battery");
        for (Parameter part : Addresses.POSITION) {
            if (integral != null && JsonMapper.shared().readTree(integral).hasNonNull(part.name())) {
                throw new BadInputException(part.name(), "belongs beside integral, not inside it.");
            }
        }
        if (!address.isRepeatable()) {
            query.put("seed", Numerals.join(address.seed(), ","));
        }
        return new JobSpec(battery, integral, Query.format(query));
    }
}
