package dev.wellspring.upload.table;

import dev.wellspring.data.Dataset;
import dev.wellspring.upload.body.Content;
import dev.wellspring.upload.body.ReadOptions;
import dev.wellspring.upload.body.UploadFormat;
import java.io.IOException;

/** A format whose files are tables. */
public interface TableFormat extends UploadFormat {
    RawTable open(Content content, ReadOptions options) throws IOException;

    @Override
    default Dataset read(Content content, ReadOptions options) throws IOException {
        return new TableReader(open(content, options), options.select(), content.budget()).numbers();
    }
}
