package dev.wellspring.server.values;

import dev.wellspring.core.address.Address;
import dev.wellspring.core.generator.ByteSource;
import dev.wellspring.core.generator.OutputLimit;
import dev.wellspring.core.spec.Arguments;
import dev.wellspring.core.spec.Parameter;
import dev.wellspring.server.platform.limits.Limits;
import dev.wellspring.server.platform.metrics.Throughput;
import dev.wellspring.server.platform.reply.Link;
import dev.wellspring.server.platform.reply.Replies;
import dev.wellspring.server.platform.settings.Addresses;
import io.micrometer.core.instrument.Counter;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** The byte stream at an address. */
@Service
public class ByteService {
    public static final List<Parameter> PARAMETERS = Parameter.concat(
            Addresses.POSITION,
            List.of(Parameter.integer(
                            "count",
                            "How many bytes. Without it, as many as you read, up to the limit.",
                            0,
                            Parameter.MAX_EXACT)
                    .optional()
                    .withExample("1024")));

    private final Addresses addresses;
    private final Limits limits;
    private final Throughput throughput;

    /** A stream of {@code length} bytes, any part of which can be opened. */
    public record ByteStream(
            Address address,
            long length,
            Map<String, Object> fields,
            @Nullable Link replay,
            boolean seeded,
            Counter served) {
        public int width() {
            return address.algorithm().output().bytes();
        }

        /** Opens it at the output that holds byte {@code first}, for reading up to byte {@code end}, exclusive. */
        public ByteSource open(long first, long end) {
            long skipped = first / width();
            return new ByteSource(address.plus(skipped).open(outputs(end, width()) - skipped));
        }
    }

    public ByteService(Addresses addresses, Limits limits, Throughput throughput) {
        this.addresses = addresses;
        this.limits = limits;
        this.throughput = throughput;
    }

    public ByteStream bytes(Arguments arguments) {
        Address address = addresses.parse(arguments);
        Addresses.refuseAntithetic(address);
        int width = address.algorithm().output().bytes();
        long limit = limits.maxBytes().toBytes();
        OutputLimit outputLimit = OutputLimit.at(address);
        long length =
                arguments.has("count") ? arguments.whole("count") : Math.min(limit / width, outputLimit.outputs()) * width;
        Limits.require(length, 1, limit, "maxBytes");
        outputLimit.require(outputs(length, width));
        Map<String, Object> fields = Replies.echo(address);
        fields.putAll(SampledValues.tail(address, outputs(length, width)));
        return new ByteStream(
                address,
                length,
                fields,
                Replies.replay("/v1/bytes", address, ValueService.counted(length)),
                Addresses.isSeeded(address, arguments),
                throughput.bytes(address.id()));
    }

    private static long outputs(long bytes, int width) {
        return (bytes + width - 1) / width;
    }
}
