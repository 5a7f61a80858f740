package dev.wellspring.server.batteries;

import dev.wellspring.core.spec.Budget;
import dev.wellspring.core.spec.Parameter;
import dev.wellspring.core.spec.Registry;
import dev.wellspring.parallel.PartitionedWork;
import dev.wellspring.server.platform.bind.Components;
import dev.wellspring.server.platform.bind.RequestTypes;
import dev.wellspring.server.platform.metrics.Throughput;
import dev.wellspring.server.platform.reply.Link;
import dev.wellspring.stats.runner.Battery;
import dev.wellspring.stats.runner.BatteryRunner;
import dev.wellspring.stats.runner.GeneratedData;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.stereotype.Service;

/** Batteries as the parts of a job. */
@Service
public class BatteryParts {
    private final Registry<Battery> registry;
    private final BatteryService batteries;
    private final RequestTypes requests;
    private final Throughput throughput;

    BatteryParts(Registry<Battery> registry, BatteryService batteries, RequestTypes requests, Throughput throughput) {
        this.registry = registry;
        this.batteries = batteries;
        this.requests = requests;
        this.throughput = throughput;
    }

    /** The options of all the batteries, for a request that names its battery beside them. Each battery checks its own. */
    public static List<Parameter> options(Registry<Battery> registry) {
        Map<String, Parameter> byName = new LinkedHashMap<>();
        Stream.concat(
                        Stream.of(Components.declare(BatteryRequests.FamilyLevel.class), List.of(BatteryRequests.WAYS)),
                        registry.all().stream().map(Battery::parameters))
                .flatMap(List::stream)
                .map(option -> new Parameter(
                        option.name(),
                        option.type(),
                        option.description(),
                        false,
                        null,
                        null,
                        option.min(),
                        option.max(),
                        option.choices(),
                        false))
                .forEach(option -> byName.merge(
                        option.name(),
                        option,
                        (a, b) -> a.within(Math.min(a.min(), b.min()), Math.max(a.max(), b.max()))));
        return List.copyOf(byName.values());
    }

    /** The query is that of the battery's own route. One whose tests share their data is one part. */
    public PartitionedWork<?, BatteryResult> of(String id, String query) {
        Battery battery = registry.get(id, "battery");
        BatteryRequests.OnAddress request =
                requests.bind(BatteryRequests.OnAddress.class, battery.parameters(), query, "");
        Link.Target replay = new Link.Target(Link.Kind.BATTERIES, battery.id());
        GeneratedData generated = batteries.generated(request, Budget.UNLIMITED);
        // What can be refused without reading a number is refused now.
        request.address().outputLimit();
        generated.requireVariate();
        battery.check(generated, request.options());
        return battery.stoppingAt(request.level().alpha())
                .parts(
                        generated,
                        request.options(),
                        words -> throughput.wordsTested(id).increment((double) words))
                .<PartitionedWork<?, BatteryResult>>map(parts -> parts.map(run -> BatteryResult.ofAddress(
                        new BatteryRunner(battery, request.level().alpha()).run(run),
                        generated,
                        request.options(),
                        replay)))
                .orElseGet(() -> PartitionedWork.whole(
                        BatteryResult.class,
                        battery.bytes(request.options()),
                        budget -> batteries.runAdmitted(battery, request, replay, budget, outcome -> {})));
    }
}
