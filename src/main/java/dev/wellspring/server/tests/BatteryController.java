package dev.wellspring.server.tests;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.wellspring.core.spec.Arguments;
import dev.wellspring.core.spec.BadInputException;
import dev.wellspring.core.spec.Parameter;
import dev.wellspring.core.spec.TooLargeException;
import dev.wellspring.quality.battery.Outcome;
import dev.wellspring.quality.battery.Verdict;
import dev.wellspring.server.catalog.ParameterInfo;
import dev.wellspring.server.entropy.EntropyException;
import dev.wellspring.server.platform.http.Events;
import dev.wellspring.server.platform.http.Exchange;
import dev.wellspring.server.platform.http.Negotiates;
import dev.wellspring.server.platform.limits.RefusedException;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.json.JsonMapper;

/** Batteries, on an address or on the body, as one result or as server-sent events. */
@RestController
public class BatteryController {
    private final BatteryService batteries;
    private final JsonMapper json;

    record BatteryInfo(String id, String description, int statistics, List<ParameterInfo> parameters) {}

    public record BatteryList(List<BatteryInfo> batteries) {}

    /** The event {@code result}: statistic number {@code index} of {@code total}. Its verdict waits for the others. */
    record Progress(int index, int total, @JsonUnwrapped Verdict.Line line) {}

    BatteryController(BatteryService batteries, JsonMapper json) {
        this.batteries = batteries;
        this.json = json;
    }

    @GetMapping("/v1/batteries")
    BatteryList list(Exchange exchange) {
        exchange.expectNoParameters();
        return new BatteryList(BatteryService.BATTERIES.all().stream()
                .map(battery -> new BatteryInfo(
                        battery.id(),
                        battery.description(),
                        battery.statistics(),
                        ParameterInfo.of(Parameter.concat(List.of(Battery.ALPHA), battery.addressOptions()))))
                .toList());
    }

    @RequestMapping(
            path = "/v1/batteries/{id}",
            method = {RequestMethod.GET, RequestMethod.POST})
    @Negotiates
    BatteryService.@Nullable BatteryResult run(@PathVariable String id, Exchange exchange) throws IOException {
        Battery battery = BatteryService.BATTERIES.get(id);
        Arguments arguments = exchange.arguments(exchange.isPost() ? battery.uploadParameters() : battery.parameters());
        if (!Events.areWanted(exchange)) {
            exchange.requireJson();
            return exchange.isPost()
                    ? run(battery, arguments, exchange, outcome -> {})
                    : exchange.cacheable(
                            arguments, () -> batteries.run(battery, arguments, exchange.budget(), outcome -> {}));
        }
        Events events = new Events(exchange, json);
        try {
            events.send(
                    "done",
                    run(
                            battery,
                            arguments,
                            exchange,
                            outcome -> events.send(
                                    "result",
                                    new Progress(events.sent() + 1, battery.statistics(), Verdict.Line.of(outcome)))));
        } catch (BadInputException | TooLargeException | RefusedException | EntropyException e) {
            if (events.sent() > 0) {
                events.send("error", Map.of("detail", String.valueOf(e.getMessage())));
            }
            throw e;
        }
        return null;
    }

    private BatteryService.BatteryResult run(
            Battery battery, Arguments arguments, Exchange exchange, Consumer<Outcome> progress) throws IOException {
        return exchange.isPost()
                ? batteries.run(battery, arguments, exchange.upload(), exchange.budget(), progress)
                : batteries.run(battery, arguments, exchange.budget(), progress);
    }
}
