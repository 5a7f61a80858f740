package dev.wellspring.upload.archive;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.spec.Budget;
import dev.wellspring.upload.body.Content;
import dev.wellspring.upload.body.ReadOptions;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The file at the heart of an upload.
 *
 * @param layers the archives round it, outermost first
 * @param file its name, where an archive gives one
 */
public record Unpacked(
        Content content, List<String> layers, @Nullable String file) {
    /** A tar inside a gzip file, sent with Content-Encoding, is three. */
    public static final int MAX_DEPTH = 3;

    private static final List<Archive> ARCHIVES =
            List.of(Compressor.GZIP, Compressor.BZIP2, Compressor.XZ, new Zip(), new Tar());

    /** {@code transport} names the layers that are already off. Each inner content is closed with {@code body}. */
    public static Unpacked of(Content body, List<String> transport, ReadOptions options) throws IOException {
        List<String> layers = new ArrayList<>(transport);
        List<String> names = new ArrayList<>();
        Content content = body;
        for (Archive archive = find(content, options); archive != null; archive = find(content, options)) {
            layers.add(archive.id());
            if (layers.size() > MAX_DEPTH) {
                throw new BadInputException(
                        "body",
                        "has archives nested past the limit of " + MAX_DEPTH + ": " + String.join(", ", layers)
                                + ". Unpack it first.");
            }
            content = body.hold(inside(archive, content, options, names::add));
        }
        return new Unpacked(content, layers, names.isEmpty() ? null : names.get(names.size() - 1));
    }

    /** Undoes HTTP's Content-Encoding. */
    public static InputStream gunzip(InputStream packed, long limit, Budget budget) {
        return new UnpackedStream(Compressor.GZIP.id(), () -> Compressor.gunzip(packed), limit, budget);
    }

    private static Content inside(Archive archive, Content outer, ReadOptions options, Consumer<String> chosen)
            throws IOException {
        return new Content(
                new UnpackedStream(
                        archive.id(),
                        () -> outer.hold(archive.open(outer, options, chosen)),
                        options.maxUnpacked(),
                        outer.budget()),
                options.charset(),
                outer.budget());
    }

    private static @Nullable Archive find(Content content, ReadOptions options) throws IOException {
        for (Archive archive : ARCHIVES) {
            if (options.unpack() && archive.recognises(content)) {
                return archive;
            }
        }
        return null;
    }
}
