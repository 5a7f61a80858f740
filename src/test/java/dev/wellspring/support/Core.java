package dev.wellspring.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wellspring.core.address.Address;
import dev.wellspring.core.address.Addresses;
import dev.wellspring.core.address.Query;
import dev.wellspring.core.generator.registry.Generators;
import dev.wellspring.core.spec.Arguments;
import dev.wellspring.core.spec.Budget;
import dev.wellspring.core.spec.Registry;
import dev.wellspring.core.spec.Spec;
import dev.wellspring.core.variate.Variate;
import dev.wellspring.core.variate.registry.Distributions;
import dev.wellspring.data.NumberList;
import dev.wellspring.stats.battery.crush.CrushBattery;
import dev.wellspring.stats.battery.crush.CrushFamilies;
import dev.wellspring.stats.battery.nist.NistBattery;
import dev.wellspring.stats.fit.Fitter;
import dev.wellspring.stats.resolution.ResolutionOptions;
import dev.wellspring.stats.runner.Battery;
import dev.wellspring.stats.runner.BatteryReport;
import dev.wellspring.stats.runner.BatteryRunner;
import dev.wellspring.stats.runner.NullHypothesis;
import dev.wellspring.stats.runner.TestRunner;
import dev.wellspring.stats.test.TestData;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;

/** The core without HTTP, for tests that make very many values. */
public final class Core {
    public static final Addresses ADDRESSES = new Addresses(new Registry<>("generator", Generators.DETERMINISTIC));

    private Core() {}

    /** Further parameters come as names and values in turn. */
    public static Address address(String generator, String seed, String... more) {
        Map<String, String> parameters = new HashMap<>(Map.of("generator", generator));
        if (!generator.startsWith("table")) {
            parameters.put("seed", seed);
        }
        for (int i = 0; i < more.length; i += 2) {
            parameters.put(more[i], more[i + 1]);
        }
        return ADDRESSES.parse(parameters);
    }

    /** The example of every seeded generator in the registry, and each variant that takes another path through the code. */
    public static Stream<String> generators() {
        return Stream.concat(
                Generators.DETERMINISTIC.stream()
                        .filter(type -> !type.id().equals("table"))
                        .map(type -> type.example().toString()),
                Stream.of(
                        "mt19937(bits=53)",
                        "java-random(bits=32)",
                        "lcg(a=6364136223846793005,c=1,m=2^64)",
                        "lcg(a=5690434596304740641,c=7,m=2^64-59)",
                        "lcg(a=3^70,c=5,m=2^127-1)",
                        "lcg(a=3^79,c=1,m=2^128)",
                        "lcg(a=1234567,m=10^12+39)",
                        "midsquare(digits=18)",
                        "mrg(a=3:-7:11,m=2^64)"));
    }

    public static Variate variate(String spec) {
        return Distributions.parse(Distributions.ALL, "distribution", spec);
    }

    /** The example of every distribution in the registry, with each of its methods. */
    public static Stream<String> samplers() {
        return Distributions.ALL.all().stream()
                .flatMap(family -> family.methods().stream().map(method -> {
                    Map<String, String> arguments = family.example();
                    arguments.put("method", method.name());
                    return family.configure(new Arguments(arguments, family.parameters()))
                            .spec()
                            .toString();
                }));
    }

    public static double[] values(Address address, String spec, int count) {
        Variate variate = variate(spec);
        double[] values = new double[count * variate.width()];
        variate.samplers().get().fill(address.openFor(count), values, count);
        return values;
    }

    public static double[] uniforms(Address address, int count) {
        double[] values = new double[count];
        address.open(count).fill(values, count);
        return values;
    }

    public static long[] outputs(Address address, int count) {
        long[] outputs = new long[count * address.algorithm().output().words()];
        address.open(count).fill(outputs, count);
        return outputs;
    }

    public static NumberList list(double[] values) {
        NumberList list = new NumberList(Budget.UNLIMITED);
        Arrays.stream(values).forEach(list::add);
        return list;
    }

    public static TestData data(double[] values) {
        return TestData.of(list(values), "count", Budget.UNLIMITED);
    }

    public static String resource(String name) {
        return new String(resourceBytes(name), UTF_8);
    }

    public static byte[] resourceBytes(String name) {
        try (InputStream in = Core.class.getResourceAsStream("/" + name)) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** As an upload of these values would be examined. */
    public static TestRunner examine(double[] values, String law, boolean fit) {
        NullHypothesis model = law == null
                ? NullHypothesis.UNIFORM
                : fit
                        ? NullHypothesis.toFit(law, new Fitter(Spec.parse("distribution", law), "distribution"), 0)
                        : new NullHypothesis(
                                law, variate(law).distribution().law().orElseThrow(), null, 0);
        return new TestRunner(list(values), model, ResolutionOptions.NOTHING, "body", Budget.UNLIMITED);
    }

    /** Runs NIST's suite or one of TestU01's families, named with its options as in gap?n=2000. */
    public static BatteryReport battery(String request, Address address) {
        String[] parts = request.split("\\?", 2);
        Battery battery =
                parts[0].equals("nist-sts") ? new NistBattery() : CrushBattery.of(CrushFamilies.ALL.get(parts[0]));
        return new BatteryRunner(battery, 0.001).run(address, Query.parse(parts[1]));
    }
}
