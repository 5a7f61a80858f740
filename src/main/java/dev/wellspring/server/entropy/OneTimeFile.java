package dev.wellspring.server.entropy;

import dev.wellspring.core.input.Names;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;

/**
 * A file whose bytes are each served once. The position is on disk before the bytes are served, so a crash can skip
 * bytes but never repeat them. It is filed under a hash of the file's first bytes: a renamed or lengthened file carries
 * on, and a new one starts at 0.
 */
final class OneTimeFile {
    private static final int IDENTIFYING_BYTES = 8;

    private final Path path;
    private final Path positions;

    OneTimeFile(Path path, Path positions) {
        this.path = path;
        this.positions = positions;
    }

    byte[] take(int count) throws IOException {
        Files.createDirectories(positions);
        try (RandomAccessFile source = new RandomAccessFile(path.toFile(), "r");
                RandomAccessFile mark = new RandomAccessFile(markFor(source).toFile(), "rws")) {
            // Lock against another process with the same data folder. Closing the file releases the lock.
            mark.getChannel().lock();
            long position = mark.length() == 0 ? 0 : mark.readLong();
            if (source.length() - position < count) {
                throw new EntropyException("The device file is used up: " + Math.max(0, source.length() - position)
                        + " bytes are left, and none is served twice.");
            }
            byte[] bytes = new byte[count];
            source.seek(position);
            source.readFully(bytes);
            mark.seek(0);
            mark.write(ByteBuffer.allocate(Long.BYTES).putLong(position + count).array());
            return bytes;
        }
    }

    private Path markFor(RandomAccessFile source) throws IOException {
        byte[] first = new byte[(int) Math.min(IDENTIFYING_BYTES, source.length())];
        source.readFully(first);
        return positions.resolve("device-"
                + HexFormat.of().formatHex(Names.sha256(HexFormat.of().formatHex(first)), 0, 8) + ".position");
    }
}
