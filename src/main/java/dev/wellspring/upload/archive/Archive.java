package dev.wellspring.upload.archive;

import dev.wellspring.upload.body.Content;
import dev.wellspring.upload.body.ReadOptions;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.Consumer;

/** A kind of file that holds another. */
interface Archive {
    /** As {@code input.compression} shows it. */
    String id();

    boolean recognises(Content content) throws IOException;

    /** Opens the file inside. Where the archive names it, {@code chosen} is told. */
    InputStream open(Content content, ReadOptions options, Consumer<String> chosen) throws IOException;
}
