package dev.wellspring.upload.body;

import dev.wellspring.data.Dataset;
import java.io.IOException;

/** One way in which people write numbers down. */
public interface UploadFormat {
    /** Whether the content is of this form, judged by its start. */
    boolean recognises(Content content) throws IOException;

    Dataset read(Content content, ReadOptions options) throws IOException;
}
