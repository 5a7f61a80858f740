package dev.wellspring.server.tests;

import dev.wellspring.core.address.Addresses;
import dev.wellspring.core.spec.Budget;
import dev.wellspring.core.spec.Parameter;
import dev.wellspring.core.spec.Registry;
import dev.wellspring.parallel.PartitionedWork;
import dev.wellspring.server.platform.bind.Components;
import dev.wellspring.server.platform.bind.RequestTypes;
import dev.wellspring.server.platform.metrics.Throughput;
import dev.wellspring.server.platform.reply.Link;
import dev.wellspring.stats.battery.crush.CrushEntry;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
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
                        Stream.of(Components.declare(TestRequests.FamilyLevel.class), List.of(TestRequests.WAYS)),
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

    /** The query is that of the battery's own route. */
    public PartitionedWork<?, BatteryResult> of(String id, String query) {
        Battery battery = registry.get(id, "battery");
        TestRequests.BatteryOnAddress request =
                requests.bind(TestRequests.BatteryOnAddress.class, battery.parameters(), query, "");
        Link.Target replay = new Link.Target(Link.Kind.BATTERIES, battery.id());
        GeneratedData generated = batteries.generated(request, Budget.UNLIMITED);
        // What can be refused without reading a number is refused now.
        request.address().outputLimit();
        generated.requireVariate();
        if (battery instanceof NistBattery && !generated.areVariates()) {
            Addresses.refuseAntithetic(request.address());
        }
        if (!(battery instanceof CrushBattery crush)) {
            return new Whole(battery, request, replay, 0);
        }
        WordOptions reading = crush.checked(generated, request.options());
        List<CrushEntry> entries = crush.entries(request.options());
        return crush.hasSeparateEntries()
                ? new ByEntry(crush, request, replay, reading, entries)
                : new Whole(battery, request, replay, CrushBattery.largest(entries));
    }

    /** A battery whose tests share their data is one part. */
    private final class Whole implements PartitionedWork<BatteryResult, BatteryResult> {
        private final Battery battery;
        private final TestRequests.BatteryOnAddress request;
        private final Link.Target replay;
        private final long bytes;

        Whole(Battery battery, TestRequests.BatteryOnAddress request, Link.Target replay, long bytes) {
            this.battery = battery;
            this.request = request;
            this.replay = replay;
            this.bytes = bytes;
        }

        @Override
        public Class<BatteryResult> partType() {
            return BatteryResult.class;
        }

        @Override
        public double[] costs() {
            return new double[] {1};
        }

        @Override
        public long bytes() {
            return bytes;
        }

        @Override
        public BatteryResult run(int part, Budget budget) {
            return batteries.runAdmitted(battery, request, replay, budget, outcome -> {});
        }

        @Override
        public @Nullable BatteryResult result(NavigableMap<Integer, BatteryResult> finished) {
            return finished.get(0);
        }
    }

    private final class ByEntry implements PartitionedWork<CrushEntry.Result, BatteryResult> {
        private final Battery battery;
        private final TestRequests.BatteryOnAddress request;
        private final Link.Target replay;
        private final WordOptions reading;
        private final List<CrushEntry> entries;

        ByEntry(
                Battery battery,
                TestRequests.BatteryOnAddress request,
                Link.Target replay,
                WordOptions reading,
                List<CrushEntry> entries) {
            this.battery = battery;
            this.request = request;
            this.replay = replay;
            this.reading = reading;
            this.entries = entries;
        }

        @Override
        public Class<CrushEntry.Result> partType() {
            return CrushEntry.Result.class;
        }

        @Override
        public double[] costs() {
            return entries.stream().mapToDouble(CrushEntry::cost).toArray();
        }

        @Override
        public long bytes() {
            return CrushBattery.largest(entries);
        }

        @Override
        public CrushEntry.Result run(int part, Budget budget) {
            budget.reserve(entries.get(part).bytes());
            CrushEntry.Result result =
                    entries.get(part).run(reading.open(batteries.generated(request, budget), budget));
            throughput.wordsTested(battery.id()).increment((double) result.words());
            return result;
        }

        @Override
        public @Nullable BatteryResult result(NavigableMap<Integer, CrushEntry.Result> finished) {
            if (finished.isEmpty()) {
                return null;
            }
            GeneratedData generated = batteries.generated(request, Budget.UNLIMITED);
            List<CrushEntry.Result> results = List.copyOf(finished.values());
            Battery.Run run = CrushBattery.runOf(
                    generated,
                    reading,
                    results,
                    report -> results.forEach(result -> result.outcomes().forEach(report)));
            if (results.size() < entries.size()) {
                run.notes().doubt("Only " + results.size() + " of the " + entries.size() + " entries are finished.");
            }
            return BatteryService.judge(
                    battery,
                    run,
                    request.level().alpha(),
                    outcome -> {},
                    () -> generated.origin(request.options()).replayedAt(replay));
        }
    }
}
