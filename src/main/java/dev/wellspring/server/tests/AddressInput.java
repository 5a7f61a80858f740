package dev.wellspring.server.tests;

import dev.wellspring.core.address.Addresses;
import dev.wellspring.core.spec.Arguments;
import dev.wellspring.data.Reading;
import dev.wellspring.server.platform.reply.AddressEcho;
import dev.wellspring.server.platform.reply.Fields;
import dev.wellspring.server.platform.reply.Origin;
import dev.wellspring.stats.runner.GeneratedData;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The {@code input} of a result whose numbers came from an address. */
public record AddressInput(
        String format,
        AddressEcho address,
        @Nullable String variate,
        @Nullable String interleave) {
    /** The address, and then what the tests noted. */
    public static Map<String, Object> fields(GeneratedData generated, Reading reading) {
        Map<String, Object> fields = Fields.of(new AddressInput(
                "address",
                AddressEcho.of(generated.address()),
                generated.variate(),
                Objects.toString(generated.interleave(), null)));
        fields.putAll(reading.fields());
        return fields;
    }

    /** Ask once the numbers have been read. */
    public static Origin origin(GeneratedData generated, Arguments asked) {
        return Origin.of(generated.address(), generated.consumed(), asked.writtenExcept(Addresses.POSITION));
    }
}
