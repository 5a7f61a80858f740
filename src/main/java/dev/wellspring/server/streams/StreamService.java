package dev.wellspring.server.streams;

import dev.wellspring.core.address.Address;
import dev.wellspring.core.address.Substream;
import dev.wellspring.core.generator.Spacings;
import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.input.Names;
import dev.wellspring.core.input.NotFoundException;
import dev.wellspring.core.input.Numerals;
import dev.wellspring.core.input.Suggestions;
import dev.wellspring.server.platform.limits.RefusedException;
import dev.wellspring.server.platform.reply.Link;
import dev.wellspring.server.streams.store.CursorStore;
import dev.wellspring.server.streams.store.StoredStream;
import dev.wellspring.server.streams.store.StoredSubstream;
import dev.wellspring.server.streams.store.StreamStore;
import dev.wellspring.server.streams.store.SubstreamPath;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Creates, shows and removes stored streams. Each owner sees only their own. */
@Service
class StreamService {

    /** How many names are searched for the one nearest to an unknown name. */
    private static final int SEARCHED = 1000;

    private final StreamStore store;
    private final CursorStore cursors;

    private final StreamAddresses places;

    StreamService(StreamStore store, CursorStore cursors, StreamAddresses places) {
        this.cursors = cursors;
        this.store = store;

        this.places = places;
    }

    /** Checks the names in a path, and puts them in their stored form. */
    static SubstreamPath path(String owner, String stream, String substream) {
        return new SubstreamPath(
                owner, Names.check("stream", stream), Substream.parse(substream).label());
    }

    /** Without a seed, it draws a fresh one or accepts the one that the stream already has. */
    StreamViews.Put<StreamViews.StreamInfo> put(String owner, String name, Address address) {
        if (address.seed().isEmpty()) {
            throw new BadInputException(
                    "generator",
                    address.id()
                            + " has no seed, so its draws could not be replayed. Use it through the stateless routes.");
        }
        String seed = Numerals.join(address.seed(), ",");
        StreamStore.Creation creation = store.createIfAbsent(
                owner,
                Names.check("stream", name),
                address.algorithm().spec(),
                seed,
                Objects.toString(address.spacing(), null));
        StreamViews.StreamInfo stream = describe(creation.stream());
        if (!stream.generator().equals(address.algorithm().spec())
                || (address.seedWasGiven() && !stream.seed().equals(seed))
                || !stream.spacing().equals(address.spacings().substream().toString())) {
            throw new RefusedException(
                    RefusedException.Reason.CONFLICT,
                    "The stream " + BadInputException.quote(name)
                            + " exists with another generator, seed or spacing. Delete it first, or use another name.");
        }
        return new StreamViews.Put<>(stream, creation.created());
    }

    StreamViews.StreamInfo show(String owner, String name) {
        return describe(stream(owner, name));
    }

    StreamViews.StreamPage list(String owner, StreamRequests.Page page) {
        int limit = page.limit();
        List<StoredStream> found = store.list(owner, after(page), limit + 1);
        return new StreamViews.StreamPage(
                found.stream().limit(limit).map(this::describe).toList(), next(found, limit, StoredStream::name));
    }

    void delete(String owner, String name) {
        if (!store.delete(owner, Names.check("stream", name))) {
            throw noSuchStream(owner, name);
        }
        cursors.forget(owner, Names.check("stream", name));
    }

    StreamViews.SubstreamPage substreams(String owner, String name, StreamRequests.Page page) {
        int limit = page.limit();
        List<StoredSubstream> found = store.substreams(stream(owner, name), after(page), limit + 1);
        return new StreamViews.SubstreamPage(
                found.stream().limit(limit).map(StreamViews.SubstreamInfo::of).toList(),
                next(found, limit, StoredSubstream::name));
    }

    StreamViews.SubstreamInfo substream(SubstreamPath path) {
        return StreamViews.SubstreamInfo.of(substream(stream(path.owner(), path.stream()), path.substream()));
    }

    NotFoundException noSuchStream(String owner, String name) {
        return unknown(
                "stream",
                name,
                store.list(owner, "", SEARCHED).stream().map(StoredStream::name).toList(),
                "PUT creates one.");
    }

    NotFoundException noSuchSubstream(StoredStream stream, String name) {
        return unknown(
                "substream",
                name,
                store.substreams(stream, "", SEARCHED).stream()
                        .map(StoredSubstream::name)
                        .toList(),
                "A first draw, or a PUT, creates one.");
    }

    private static NotFoundException unknown(String kind, String name, List<String> known, String remedy) {
        return new NotFoundException("There is no " + kind + " " + BadInputException.quote(name) + ". "
                + (known.isEmpty()
                        ? ""
                        : "The nearest is " + BadInputException.quote(Suggestions.nearest(name, known)) + ". ")
                + remedy);
    }

    StoredStream stream(String owner, String name) {
        return store.find(owner, Names.check("stream", name)).orElseThrow(() -> noSuchStream(owner, name));
    }

    StoredSubstream substream(StoredStream stream, String name) {
        return store.substream(stream, name).orElseThrow(() -> noSuchSubstream(stream, name));
    }

    private StreamViews.StreamInfo describe(StoredStream stream) {
        Spacings spacings = places.of(stream).spacings();
        return new StreamViews.StreamInfo(
                stream.name(),
                stream.generator(),
                stream.seed(),
                spacings.substream().toString(),
                spacings.replication().toString(),
                stream.createdAt());
    }

    private static String after(StreamRequests.Page page) {
        return page.after() == null || page.after().isEmpty() ? "" : Names.check("after", page.after());
    }

    /** One row more than the limit was asked for, to learn whether there is another page. */
    private static <T> @Nullable Link next(List<T> found, int limit, Function<T, String> key) {
        if (found.size() <= limit) {
            return null;
        }
        Map<String, String> query = new LinkedHashMap<>(Map.of("limit", Integer.toString(limit)));
        query.put("after", key.apply(found.get(limit - 1)));
        return new Link(Link.Target.SAME_ROUTE, query);
    }
}
