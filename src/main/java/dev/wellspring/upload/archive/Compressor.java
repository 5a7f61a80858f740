package dev.wellspring.upload.archive;

import dev.wellspring.upload.body.Content;
import dev.wellspring.upload.body.ReadOptions;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import java.util.function.Consumer;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.tukaani.xz.XZInputStream;

/** The compressors of a single stream. Each reads on through streams that were joined, as parallel tools write them. */
enum Compressor implements Archive {
    GZIP("\37\213\10") {
        @Override
        InputStream decode(InputStream packed, Content content) throws IOException {
            return gunzip(packed);
        }
    },
    BZIP2("BZh") {
        @Override
        public boolean recognises(Content content) {
            return super.recognises(content) && (content.hasAt(4, "1AY&SY") || content.hasAt(4, "\27rE8P\220"));
        }

        @Override
        InputStream decode(InputStream packed, Content content) throws IOException {
            content.budget().reserve(BZIP2_MEMORY);
            return new JoinedStreams(packed, BZip2CompressorInputStream::new);
        }
    },
    XZ("\3757zXZ\0") {
        @Override
        InputStream decode(InputStream packed, Content content) throws IOException {
            int kibibytes = xzMemory(content.head());
            content.budget().reserve(1024L * kibibytes);
            return new XZInputStream(packed, kibibytes);
        }
    };

    static final int BZIP2_MEMORY = 5 << 20;

    /** Enough for the dictionary of xz's default level, in KiB. */
    private static final int USUAL_XZ_MEMORY = 9 << 10;

    private final String magic;

    Compressor(String magic) {
        this.magic = magic;
    }

    abstract InputStream decode(InputStream packed, Content content) throws IOException;

    @Override
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    @Override
    public boolean recognises(Content content) {
        return content.hasAt(0, magic);
    }

    @Override
    public InputStream open(Content content, ReadOptions options, Consumer<String> chosen) throws IOException {
        return decode(new BufferedInputStream(content.bytes()), content);
    }

    static InputStream gunzip(InputStream packed) throws IOException {
        return new JoinedStreams(packed, GzipCompressorInputStream::new);
    }

    /** The file chooses its dictionary's size, up to 1.5 GiB. A decoder that is given no memory says how much it wants. */
    private static int xzMemory(byte[] head) throws IOException {
        try (InputStream probe = new XZInputStream(new ByteArrayInputStream(head), 0)) {
            probe.read();
            return USUAL_XZ_MEMORY;
        } catch (org.tukaani.xz.MemoryLimitException wanted) {
            return Math.max(USUAL_XZ_MEMORY, wanted.getMemoryNeeded());
        }
    }
}
