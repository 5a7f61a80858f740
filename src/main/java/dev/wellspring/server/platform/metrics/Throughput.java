package dev.wellspring.server.platform.metrics;

import dev.wellspring.core.address.Addresses;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.springframework.stereotype.Service;

/** The service's meters. Tags are ids from the registries, never a user's text. */
@Service
public class Throughput {
    private final MeterRegistry meters;
    private final Map<List<String>, Counter> values = new ConcurrentHashMap<>();

    public Throughput(MeterRegistry meters) {
        this.meters = meters;
        // So that a dashboard has both series before the first request.
        values(Addresses.DEFAULT_GENERATOR, "uniforms");
        bytes(Addresses.DEFAULT_GENERATOR);
    }

    public final Counter values(String generator, String distribution) {
        return values.computeIfAbsent(
                List.of(generator, distribution),
                key -> Counter.builder("wellspring.values")
                        .description("Values served")
                        .tags("generator", generator, "distribution", distribution)
                        .register(meters));
    }

    public final Counter bytes(String generator) {
        return Counter.builder("wellspring.bytes")
                .description("Bytes served by /v1/bytes")
                .tag("generator", generator)
                .register(meters);
    }

    public <T> T timeTest(String test, Supplier<T> run) {
        return time("wellspring.tests", "test", test, run);
    }

    public <T> T timeBattery(String battery, Supplier<T> run) {
        return time("wellspring.batteries", "battery", battery, run);
    }

    private <T> T time(String name, String tag, String id, Supplier<T> run) {
        Timer.Sample start = Timer.start(meters);
        T result = run.get();
        start.stop(meters.timer(name, tag, id));
        return result;
    }

    public Counter wordsTested(String battery) {
        return Counter.builder("wellspring.words.tested")
                .description("32-bit words read by TestU01's tests")
                .tag("battery", battery)
                .register(meters);
    }
}
