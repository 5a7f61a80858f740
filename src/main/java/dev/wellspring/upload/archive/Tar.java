package dev.wellspring.upload.archive;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.input.TooLargeException;
import dev.wellspring.upload.body.Content;
import dev.wellspring.upload.body.CountingStream;
import dev.wellspring.upload.body.ReadOptions;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;

/** A tar file. It is read once for its names, and again for the file that was chosen. */
final class Tar implements Archive {
    private static final int MAX_ENTRIES = 10_000;

    /** The library holds an entry's headers in memory, however long they say that they are. */
    private static final int MAX_HEADERS = 1 << 16;

    @Override
    public String id() {
        return "tar";
    }

    @Override
    public boolean recognises(Content content) {
        return content.hasAt(257, "ustar") && !content.isText();
    }

    @Override
    public InputStream open(Content content, ReadOptions options, Consumer<String> chosen) throws IOException {
        content.file();
        // An update appends the new copy of a file, so a name stands for its last copy, as it does for tar.
        List<String> copies = new ArrayList<>();
        find(content, name -> !copies.add(name));
        String name = Members.choose(
                copies.stream().map(Tar::withoutDot).distinct().toList(),
                options.file() == null ? null : withoutDot(options.file()));
        int last = copies.stream().map(Tar::withoutDot).toList().lastIndexOf(name);
        chosen.accept(copies.get(last));
        AtomicInteger position = new AtomicInteger();
        return find(content, any -> position.getAndIncrement() == last);
    }

    private static String withoutDot(String path) {
        return path.startsWith("./") ? path.substring(2) : path;
    }

    /** Goes to the first file of data whose name is wanted, or else to the end. */
    private static InputStream find(Content content, Predicate<String> wanted) throws IOException {
        AtomicLong allowed = new AtomicLong(MAX_HEADERS);
        TarArchiveInputStream tar = new TarArchiveInputStream(new CountingStream(content.bytes(), count -> {
            content.budget().check();
            if (allowed.addAndGet(-count) < 0) {
                throw new BadInputException(
                        "body", "is a tar file with more than " + MAX_HEADERS + " bytes of headers for one file.");
            }
        }));
        int entries = 0;
        for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
            if (++entries > MAX_ENTRIES || entry.getName().length() > 1024) {
                throw new TooLargeException("The tar file has more than the limit of " + MAX_ENTRIES
                        + " entries, or a name of more than 1024 characters.");
            }
            allowed.set(entry.getSize() + MAX_HEADERS);
            if (entry.isFile() && Members.isData(entry.getName()) && wanted.test(entry.getName())) {
                break;
            }
        }
        return tar;
    }
}
