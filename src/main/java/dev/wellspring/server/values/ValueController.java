package dev.wellspring.server.values;

import dev.wellspring.core.spec.Arguments;
import dev.wellspring.core.spec.NotFoundException;
import dev.wellspring.core.spec.Parameter;
import dev.wellspring.core.spec.Registry;
import dev.wellspring.core.variate.Family;
import dev.wellspring.core.variate.registry.Distributions;
import dev.wellspring.server.platform.http.Exchange;
import dev.wellspring.server.platform.http.JsonBody;
import dev.wellspring.server.platform.http.Streamer;
import dev.wellspring.server.platform.settings.Addresses;
import java.io.IOException;
import java.util.List;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.bind.annotation.RestController;

/** Uniforms, raw outputs, variates, vectors, shuffles and samples. */
@RestController
public class ValueController {
    public static final List<Parameter> UNIFORMS = Streamer.withFormat(ValueService.UNIFORMS);
    public static final List<Parameter> RAW = Streamer.withFormat(Addresses.PARAMETERS);

    private final ValueService values;
    private final SelectionService selections;

    ValueController(ValueService values, SelectionService selections) {
        this.values = values;
        this.selections = selections;
    }

    @GetMapping("/v1/uniforms")
    void uniforms(Exchange exchange) throws IOException {
        Arguments arguments = exchange.arguments(UNIFORMS);
        Streamer.send(exchange, arguments, values.uniforms(arguments, exchange.budget()));
    }

    @GetMapping("/v1/raw")
    void raw(Exchange exchange) throws IOException {
        Arguments arguments = exchange.arguments(RAW);
        Streamer.send(exchange, arguments, values.raw(arguments, exchange.budget()));
    }

    @RequestMapping(
            path = "/v1/variates/{name}",
            method = {RequestMethod.GET, RequestMethod.POST})
    void variates(@PathVariable String name, Exchange exchange) throws IOException {
        send(Distributions.SCALARS, name, exchange);
    }

    @RequestMapping(
            path = "/v1/vectors/{name}",
            method = {RequestMethod.GET, RequestMethod.POST})
    void vectors(@PathVariable String name, Exchange exchange) throws IOException {
        send(Distributions.VECTORS, name, exchange);
    }

    @PostMapping("/v1/shuffles")
    void shuffle(Exchange exchange) throws IOException {
        JsonBody body = exchange.json("items");
        Arguments arguments = exchange.arguments(Streamer.withFormat(SelectionService.SHUFFLE_QUERY), body);
        Streamer.send(exchange, arguments, selections.shuffle(body.elements("items"), arguments, exchange.budget()));
    }

    @PostMapping("/v1/samples")
    void sample(Exchange exchange) throws IOException {
        JsonBody body = exchange.json("items");
        Arguments arguments = exchange.arguments(
                Streamer.withFormat(Parameter.concat(SelectionService.SAMPLE_QUERY, SelectionService.SAMPLE_BODY)),
                body);
        Streamer.send(exchange, arguments, selections.sample(body.elements("items"), arguments, exchange.budget()));
    }

    private void send(Registry<Family<?>> registry, String name, Exchange exchange) throws IOException {
        if (registry.find(name).isEmpty() && Distributions.ALL.find(name).isPresent()) {
            throw new NotFoundException(
                    "The distribution " + name + " is at " + ValueService.path(Distributions.ALL.get(name)) + ".");
        }
        Family<?> family = registry.get(name);
        JsonBody body = exchange.isPost() ? exchange.json() : JsonBody.EMPTY;
        Arguments arguments = exchange.arguments(Streamer.withFormat(ValueService.parameters(family)), body);
        Streamer.send(exchange, arguments, values.variates(family, arguments, body.names(), exchange.budget()));
    }
}
