package dev.wellspring.core;

import dev.wellspring.core.address.Address;
import dev.wellspring.core.address.Addresses;
import dev.wellspring.core.address.Query;
import dev.wellspring.core.address.Substream;
import dev.wellspring.core.generator.registry.Generators;
import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.input.Numerals;
import dev.wellspring.core.points.PointRun;
import dev.wellspring.core.points.PointType;
import dev.wellspring.core.spec.Arguments;
import dev.wellspring.core.spec.Registry;
import dev.wellspring.core.spec.Spec;
import dev.wellspring.core.variate.Variate;
import dev.wellspring.core.variate.registry.Distributions;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * An address: a place in a generator's sequence. It gives exactly the values that the service gives there.
 *
 * <pre>{@code
 * Wellspring service = Wellspring.at("generator=mrg32k3a&seed=5&substream=service&replication=3");
 * RandomGenerator random = service.random();
 * DoubleSupplier times = service.variate("gamma(shape=2.5)");
 * }</pre>
 *
 * <p>An address is immutable, and threads may share it. Each stream made from it starts there, so two streams of one
 * address use the same random numbers: give each purpose a {@link #substream(String)} of its own. A stream is for one
 * thread at a time. An address or a spec that the service would refuse throws {@link WellspringException}.
 */
public final class Wellspring {
    private static final Addresses ADDRESSES = new Addresses(new Registry<>("generator", Generators.DETERMINISTIC));

    private static final AtomicBoolean HAS_WARNED = new AtomicBoolean();

    private final Address address;
    private final ReplayLink link;

    private Wellspring(ReplayLink link, Map<String, String> parameters) {
        this.link = link;
        address = ADDRESSES.parse(parameters);
        address.outputLimit().require(0);
    }

    /**
     * Reads an address. Without a seed it draws a fresh one, which {@link #toString} shows.
     *
     * @param address a query string, percent-encoded as in a URL; or a reply's {@code replay} link, with or without a host
     * @return that address
     */
    public static Wellspring at(String address) {
        return WellspringException.explaining(() -> {
            ReplayLink link = ReplayLink.parse(Objects.requireNonNull(address, "address"));
            return new Wellspring(link, link.address());
        });
    }

    /**
     * {@return the start of the default generator's sequence}
     *
     * @param seed at least 0
     */
    public static Wellspring seeded(long seed) {
        return of(Addresses.DEFAULT_GENERATOR, seed);
    }

    /**
     * {@return the start of a generator's sequence}
     *
     * @param generator a spec, such as {@code mt19937} or {@code lcg(a=17,c=43,m=100)}
     * @param seed at least 0
     */
    public static Wellspring of(String generator, long seed) {
        return of(generator, List.of(BigInteger.valueOf(seed)));
    }

    /**
     * {@return the start of a generator's sequence}
     *
     * @param generator a spec
     * @param seed one integer of any size, or the components of a state
     */
    public static Wellspring of(String generator, List<BigInteger> seed) {
        return at(Query.format(
                Map.of("generator", Objects.requireNonNull(generator, "generator"), "seed", Numerals.join(seed, ","))));
    }

    /**
     * {@return the start of the same replication in another substream} It replaces any substream that this address has,
     * which is logged as a warning the first time. For a substream within another, use {@link #child}.
     *
     * @param name such as {@code arrivals}
     */
    public Wellspring substream(String name) {
        Wellspring moved = with("substream", name, false);
        Substream replaced = address.substream();
        if (replaced != null && !replaced.equals(moved.address.substream()) && !HAS_WARNED.getAndSet(true)) {
            System.getLogger(Wellspring.class.getName())
                    .log(
                            System.Logger.Level.WARNING,
                            "substream() replaced the substream that the address had, so its numbers do not depend on that one."
                                    + " For a substream within another, use child().");
        }
        return moved;
    }

    /**
     * {@return the start of the same replication in a substream within this one} The child {@code b} of the substream
     * {@code a} is the name {@code a:b}. Where there is no substream yet, it is {@code b}.
     *
     * @param name such as {@code arrivals}
     */
    public Wellspring child(String name) {
        Objects.requireNonNull(name, "name");
        Substream parent = address.substream();
        return with("substream", parent == null ? name : parent.label() + ":" + name, false);
    }

    /**
     * {@return the start of the same replication in another substream}
     *
     * @param index from 0
     */
    public Wellspring substream(long index) {
        return substream(Long.toString(index));
    }

    /**
     * {@return the start of another replication in the same substream}
     *
     * @param index from 0
     */
    public Wellspring replication(long index) {
        return with("replication", Long.toString(index), false);
    }

    /**
     * {@return another place in the same replication}
     *
     * @param outputs from its start, such as a stream's {@link VariateStream#offset()}
     */
    public Wellspring offset(BigInteger outputs) {
        return with("offset", outputs.toString(), true);
    }

    /**
     * {@return another place in the same replication}
     *
     * @param outputs from its start
     */
    public Wellspring offset(long outputs) {
        return offset(BigInteger.valueOf(outputs));
    }

    /**
     * {@return the same parts of an address, with substreams another distance apart}
     *
     * @param outputs between substreams
     */
    public Wellspring spacing(BigInteger outputs) {
        return with("spacing", outputs.toString(), true);
    }

    /**
     * {@return the same parts of an address, with replications another distance apart}
     *
     * @param outputs between replications
     */
    public Wellspring replicationSpacing(BigInteger outputs) {
        return with("replicationSpacing", outputs.toString(), true);
    }

    /**
     * {@return the same place, read plainly or antithetically}
     *
     * @param antithetic whether to use 1 - u for u
     */
    public Wellspring antithetic(boolean antithetic) {
        return with("antithetic", Boolean.toString(antithetic), true);
    }

    /** {@return the uniforms from here on, as <code>/v1/uniforms</code> gives them} */
    public UniformStream random() {
        if (link.isClosed()) {
            throw new WellspringException(new BadInputException(
                    "interval", "closed can give 1, which nextDouble() must not. Use variate()."));
        }
        return WellspringException.explaining(() -> Uniforms.at(address));
    }

    /**
     * {@return a distribution's values from here on, as <code>/v1/variates</code> gives them}
     *
     * @param spec such as {@code gamma(shape=2.5)} or {@code normal(method=ziggurat)}
     */
    public VariateStream variate(String spec) {
        return WellspringException.explaining(() -> scalars(parse(spec)));
    }

    /**
     * The link of a POST leaves out the parameters that came in its body, so for those give a spec instead.
     *
     * @return the variates or uniforms that the {@code replay} link of this address asked for
     */
    public VariateStream variate() {
        return WellspringException.explaining(() -> link.variate()
                .map(this::scalars)
                .orElseGet(() -> new BufferedVariates(address, link.uniforms(address), 1)));
    }

    /**
     * {@return a distribution's vectors from here on, as <code>/v1/vectors</code> gives them}
     *
     * @param spec such as {@code dirichlet(alpha=2:3:5)}
     */
    public VectorStream vector(String spec) {
        return WellspringException.explaining(() -> vectors(parse(spec)));
    }

    /** {@return the vectors or points that the <code>replay</code> link of this address asked for} */
    public VectorStream vector() {
        return link.points()
                .map(this::points)
                .orElseGet(() -> WellspringException.explaining(() -> vectors(link.variate()
                        .orElseThrow(() ->
                                new BadInputException("distribution", "is not named by this address. Give a spec.")))));
    }

    /**
     * {@return Sobol' points, scrambled from this address}
     *
     * @param dimension up to 21,201
     */
    public VectorStream sobol(int dimension) {
        return points(PointType.SOBOL, dimension, PointRun.endless(PointType.SOBOL, dimension));
    }

    /**
     * {@return Halton points, scrambled from this address}
     *
     * @param dimension up to 21,201
     */
    public VectorStream halton(int dimension) {
        return points(PointType.HALTON, dimension, PointRun.endless(PointType.HALTON, dimension));
    }

    /**
     * {@return the points of a Latin hypercube}
     *
     * @param dimension up to 21,201
     * @param count how many points, and so strata
     */
    public VectorStream latinHypercube(int dimension, long count) {
        return points(PointType.LATIN_HYPERCUBE, dimension, count);
    }

    /**
     * {@return points with any of the parameters of <code>/v1/points</code>}
     *
     * @param spec such as {@code sobol(dimension=3,count=1024,distribution=normal)} or {@code halton(dimension=2,count=9,scramble=false)}
     */
    public VectorStream points(String spec) {
        return points(WellspringException.explaining(() -> Spec.parse("points", spec)));
    }

    /** {@return the generator's name with its parameters, such as {@code lcg(a=17,c=43,m=100)}} */
    public String generator() {
        return address.algorithm().spec();
    }

    /** {@return the seed, which may have been drawn afresh: one integer, or the components of a state} */
    public List<BigInteger> seed() {
        return address.seed();
    }

    /** {@return the address alone as a query string, for any route of the service} */
    public String query() {
        return Query.format(address.parameters());
    }

    /** {@return what {@link #at} reads as this again: the query, with the route and the law of any link that it came from} */
    @Override
    public String toString() {
        return link.at(address);
    }

    /** Addresses are equal where their strings are. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Wellspring that && toString().equals(that.toString());
    }

    @Override
    public int hashCode() {
        return toString().hashCode();
    }

    private VectorStream points(PointType type, int dimension, long count) {
        return points(
                new Spec(type.id(), Map.of("dimension", Integer.toString(dimension), "count", Long.toString(count))));
    }

    private VectorStream points(Spec spec) {
        return WellspringException.explaining(() -> {
            PointType type = PointType.ALL.get(spec.name(), "points");
            PointRun run = PointRun.of(type, new Arguments(spec.arguments(), type.parameters()), address);
            return new VectorStream(new BufferedVariates(address, run::sampler, run.dimension()), run.dimension());
        });
    }

    private static Variate parse(String spec) {
        return Distributions.parse(Distributions.ALL, "distribution", Objects.requireNonNull(spec, "spec"));
    }

    private VariateStream scalars(Variate variate) {
        if (variate.distribution().dimension() > 0) {
            throw new BadInputException("distribution", variate.family().id() + " gives vectors. Use vector().");
        }
        return elements(variate);
    }

    private VectorStream vectors(Variate variate) {
        if (variate.distribution().dimension() == 0) {
            throw new BadInputException("distribution", variate.family().id() + " gives single values. Use variate().");
        }
        return new VectorStream(elements(variate), variate.width());
    }

    private VariateStream elements(Variate variate) {
        variate.requireUsable(address);
        return new BufferedVariates(address, variate.samplers(), variate.width());
    }

    private Wellspring with(String name, String value, boolean keepsOffset) {
        Map<String, String> parameters = address.parameters();
        if (!keepsOffset) {
            parameters.remove("offset");
        }
        parameters.put(name, value);
        return WellspringException.explaining(() -> new Wellspring(link, parameters));
    }
}
