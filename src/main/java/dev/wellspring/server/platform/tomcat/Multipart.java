package dev.wellspring.server.platform.tomcat;

import dev.wellspring.core.input.BadInputException;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import org.apache.tomcat.util.http.fileupload.FileItemIterator;
import org.apache.tomcat.util.http.fileupload.FileUpload;
import org.apache.tomcat.util.http.fileupload.servlet.ServletRequestContext;

/** Streams the file out of a multipart body, with Tomcat's parser and no temporary file. */
public final class Multipart {
    private Multipart() {}

    /** A second part is an error, raised at the end of the first, so that nothing is ignored in silence. */
    public static InputStream onlyPart(HttpServletRequest request, InputStream body) throws IOException {
        FileItemIterator parts = new FileUpload().getItemIterator(new ServletRequestContext(request) {
            @Override
            public InputStream getInputStream() {
                return body;
            }
        });
        if (!parts.hasNext()) {
            throw new BadInputException(
                    "body", "is multipart but has no part. Send one file, as curl -F file=@numbers.csv does.");
        }
        InputStream file = parts.next().openStream();
        return new SequenceInputStream(file, new InputStream() {
            @Override
            public int read() throws IOException {
                if (parts.hasNext()) {
                    throw new BadInputException(
                            "body", "has more than one part. Send one file, and put options in the query.");
                }
                return -1;
            }

            @Override
            public int read(byte[] bytes, int from, int length) throws IOException {
                return read();
            }
        });
    }
}
