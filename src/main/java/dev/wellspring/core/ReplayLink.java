package dev.wellspring.core;

import dev.wellspring.core.address.Address;
import dev.wellspring.core.address.Addresses;
import dev.wellspring.core.address.Query;
import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.spec.Arguments;
import dev.wellspring.core.spec.Parameter;
import dev.wellspring.core.spec.Spec;
import dev.wellspring.core.variate.ClosedUniforms;
import dev.wellspring.core.variate.Family;
import dev.wellspring.core.variate.Mapping;
import dev.wellspring.core.variate.Sampler;
import dev.wellspring.core.variate.Variate;
import dev.wellspring.core.variate.registry.Distributions;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A query string or a link, taken apart.
 *
 * @param route the part of the path after {@code /v1/}
 * @param others the parameters that are neither the address's nor about the form of a reply
 */
record ReplayLink(String route, Map<String, String> address, Map<String, String> others) {
    private static final Pattern LINK = Pattern.compile("(?:[^?=]*/)?v1/([^?]*)\\??(.*)", Pattern.DOTALL);
    private static final Pattern WITH_ADDRESSES = Pattern.compile(
            "|uniforms|raw|bytes|state|shuffles|samples|integrals|batches|histograms|(variates|vectors|points|tests|batteries|crush-tests)/[a-z0-9-]+");
    private static final Set<String> OF_THE_REPLY = Set.of("count", "format", "dtype");
    private static final Set<String> PLAIN_ROUTES = Set.of("", "uniforms", "raw", "bytes", "state");
    private static final Parameter INTERVAL =
            Parameter.choice("interval", "", "half-open", "closed").optional();

    static ReplayLink parse(String text) {
        Matcher link = LINK.matcher(text.strip());
        String route = link.matches() ? link.group(1) : "";
        Map<String, String> others =
                Query.parse(link.matches() ? link.group(2) : text.strip().replaceFirst("^\\?", ""));
        if (!WITH_ADDRESSES.matcher(route).matches()) {
            throw new BadInputException(
                    "address",
                    "a link to " + route + " holds no address. Use the replay link of a draw, or of values.");
        }
        // For points, the count and the first point are part of what is asked for.
        boolean points = route.startsWith("points/");
        others.keySet().removeIf(name -> OF_THE_REPLY.contains(name) && !(points && name.equals("count")));
        if (!points
                && !Objects.requireNonNullElse(others.remove("discard"), "0").equals("0")) {
            throw new BadInputException(
                    "discard",
                    "is not part of an address. Leave it out, and pass over that many values of the stream.");
        }
        Map<String, String> address = new HashMap<>(others);
        address.keySet()
                .retainAll(Addresses.POSITION.stream().map(Parameter::name).toList());
        others.keySet().removeAll(address.keySet());
        if (Set.of("os-entropy", "device", "random-org").contains(address.getOrDefault("generator", ""))) {
            throw new BadInputException("generator", "true randomness has no address, and is the service's alone.");
        }
        ReplayLink parsed = new ReplayLink(route, address, others);
        parsed.refuseUnknown();
        return parsed;
    }

    Optional<Variate> variate() {
        return family().map(family -> family.configure(new Arguments(others, family.parameters())));
    }

    Optional<Spec> points() {
        return route.startsWith("points/")
                ? Optional.of(new Spec(route.substring("points/".length()), others))
                : Optional.empty();
    }

    Supplier<Sampler> uniforms(Address at) {
        if (!route.isEmpty() && !route.equals("uniforms")) {
            throw new BadInputException("distribution", "is not named by a link to " + route + ". Give a spec.");
        }
        return isClosed() ? () -> ClosedUniforms.of(at.algorithm().output()) : () -> Mapping.IDENTITY;
    }

    boolean isClosed() {
        return "closed".equalsIgnoreCase(others.get("interval"));
    }

    /** The link again, at another address. */
    String at(Address other) {
        Map<String, String> all = other.parameters();
        all.putAll(new TreeMap<>(others));
        return (route.isEmpty() ? "" : "/v1/" + route + "?") + Query.format(all);
    }

    private Optional<Family<?>> family() {
        return route.startsWith("variates/") || route.startsWith("vectors/")
                ? Optional.of(Distributions.ALL.get(route.substring(route.indexOf('/') + 1), "distribution"))
                : Optional.empty();
    }

    /**
     * Refuses unknown parameters, so that a mistyped {@code sed=42} cannot pass as unseeded. A link to a route whose
     * options are not known here must have a seed.
     */
    private void refuseUnknown() {
        Optional<Family<?>> family = family();
        if (family.isPresent() || PLAIN_ROUTES.contains(route)) {
            // The lists of a POST stay in its body, so none of a family's parameters is required yet.
            List<Parameter> own = family.map(known ->
                            known.parameters().stream().map(Parameter::optional).toList())
                    .orElse(List.of(INTERVAL));
            new Arguments(others, Parameter.concat(Addresses.POSITION, own));
        } else if (!address.containsKey("seed") && points().isEmpty()) {
            throw new BadInputException("seed", "is required in a link to " + route + ".");
        }
    }
}
