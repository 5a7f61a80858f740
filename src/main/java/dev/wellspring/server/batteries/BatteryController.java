package dev.wellspring.server.batteries;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.wellspring.core.spec.Parameter;
import dev.wellspring.core.spec.Registry;
import dev.wellspring.server.platform.bind.Bind;
import dev.wellspring.server.platform.bind.Components;
import dev.wellspring.server.platform.bind.Entry;
import dev.wellspring.server.platform.bind.ParameterInfo;
import dev.wellspring.server.platform.http.Events;
import dev.wellspring.server.platform.http.Revalidation;
import dev.wellspring.server.platform.http.UploadBody;
import dev.wellspring.server.platform.limits.RequestBudget;
import dev.wellspring.server.platform.openapi.AsJson;
import dev.wellspring.server.platform.openapi.Fails;
import dev.wellspring.server.uploads.UploadShapes;
import dev.wellspring.stats.battery.Outcome;
import dev.wellspring.stats.battery.Verdict;
import dev.wellspring.stats.runner.Battery;
import io.swagger.v3.oas.annotations.Operation;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

/** Batteries, on an address or on the body, as one result or as server-sent events. */
@RestController
class BatteryController {
    private final Registry<Battery> registry;
    private final BatteryService batteries;

    record BatteryInfo(String id, String description, int statistics, List<ParameterInfo> parameters) {}

    record BatteryList(List<BatteryInfo> batteries) {}

    /** The event {@code result}: statistic number {@code index} of {@code total}. Its verdict waits for the others. */
    record Progress(int index, int total, @JsonUnwrapped Verdict.Line line) {}

    BatteryController(Registry<Battery> registry, BatteryService batteries) {
        this.registry = registry;
        this.batteries = batteries;
    }

    @GetMapping("/v1/batteries")
    @Operation(tags = "catalogue", operationId = "listBatteries", summary = "Every battery.")
    BatteryList list() {
        return new BatteryList(registry.all().stream()
                .map(battery -> new BatteryInfo(
                        battery.id(),
                        battery.description(),
                        battery.statistics(),
                        ParameterInfo.of(Parameter.concat(
                                Components.declare(BatteryRequests.FamilyLevel.class), battery.parameters()))))
                .toList());
    }

    @GetMapping("/v1/batteries/{id}")
    @Operation(tags = "batteries")
    @Fails({413, 503})
    @Nullable
    BatteryResult onAddress(
            @Entry(BatteryEntries.class) Battery battery,
            @Bind BatteryRequests.OnAddress request,
            Events events,
            Revalidation cache,
            RequestBudget budget) {
        Function<Consumer<Outcome>, BatteryResult> run =
                progress -> batteries.run(watched(battery, events), request, budget, progress);
        return events.areWanted()
                ? stream(battery.statistics(request.options()), events, run)
                : cache.result(request.address(), () -> run.apply(outcome -> {}));
    }

    @PostMapping("/v1/batteries/{id}")
    @Operation(tags = "batteries")
    @Fails(413)
    @Nullable
    BatteryResult onUpload(
            @Entry(BatteryEntries.class) Battery battery,
            @Bind BatteryRequests.OnUpload request,
            Events events,
            @AsJson(UploadShapes.Data.class) UploadBody upload,
            RequestBudget budget) {
        budget.admitHeavy();
        Function<Consumer<Outcome>, BatteryResult> run = progress -> upload.answer(
                request,
                (asked, body, own) -> batteries.run(watched(battery, events), asked, body, own, progress),
                (asked, body, own) -> batteries.accept(battery, asked, body, own));
        return events.areWanted()
                ? stream(battery.statistics(request.options()), events, run)
                : run.apply(outcome -> {});
    }

    @GetMapping("/v1/crush-tests/{family}")
    @Operation(tags = "crush")
    @Fails({413, 503})
    @Nullable
    BatteryResult crushTest(
            @Entry(CrushFamilyEntries.class) Battery test,
            @Bind BatteryRequests.OnAddress request,
            Events events,
            Revalidation cache,
            RequestBudget budget) {
        return onAddress(test, request, events, cache, budget);
    }

    @PostMapping("/v1/crush-tests/{family}")
    @Operation(tags = "crush")
    @Fails(413)
    @Nullable
    BatteryResult crushTestOnUpload(
            @Entry(CrushFamilyEntries.class) Battery test,
            @Bind BatteryRequests.OnUpload request,
            Events events,
            @AsJson(UploadShapes.Data.class) UploadBody upload,
            RequestBudget budget) {
        return onUpload(test, request, events, upload, budget);
    }

    private static Battery watched(Battery battery, Events events) {
        return events.areWanted() ? battery.watchedBy(look -> events.send("look", look)) : battery;
    }

    /** Null, since the events are the reply. */
    private static @Nullable BatteryResult stream(
            int total, Events events, Function<Consumer<Outcome>, BatteryResult> run) {
        AtomicInteger index = new AtomicInteger();
        events.finishWith(() -> run.apply(outcome ->
                events.send("result", new Progress(index.incrementAndGet(), total, Verdict.Line.of(outcome)))));
        return null;
    }
}
