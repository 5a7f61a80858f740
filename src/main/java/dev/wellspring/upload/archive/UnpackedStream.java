package dev.wellspring.upload.archive;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.input.TooLargeException;
import dev.wellspring.core.spec.Budget;
import java.io.IOException;
import java.io.InputStream;

/** What comes out of an archive, held to the limit as it comes. A decoder's failure becomes an error for the caller. */
final class UnpackedStream extends InputStream {
    /** Opens a decoder, which may read a header. */
    @FunctionalInterface
    public interface Opener {
        InputStream open() throws IOException;
    }

    private final String kind;
    private final long limit;
    private final Budget budget;
    private final InputStream decoder;
    private long size;

    public UnpackedStream(String kind, Opener opener, long limit, Budget budget) {
        this.kind = kind;
        this.limit = limit;
        this.budget = budget;
        try {
            decoder = opener.open();
        } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException e) {
            throw damaged(kind, e);
        }
    }

    @Override
    public int read() {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] bytes, int from, int length) {
        budget.check();
        int count;
        try {
            count = decoder.read(bytes, from, length);
        } catch (IOException | IllegalArgumentException | IllegalStateException | IndexOutOfBoundsException e) {
            throw damaged(kind, e);
        }
        size += Math.max(0, count);
        if (size > limit) {
            throw new TooLargeException("The " + kind + " file unpacks to more than the limit of " + limit
                    + " bytes (the lesser of maxUnpackedBytes and maxBodyBytes in /v1/limits).");
        }
        return count;
    }

    private static BadInputException damaged(String kind, Exception cause) {
        return new BadInputException(
                "body",
                "is in the " + kind + " format, but is cut short, damaged or encrypted"
                        + (cause.getMessage() == null ? "" : " (" + BadInputException.quote(cause.getMessage()) + ")")
                        + ". Send it again, with --data-binary if you use curl.");
    }
}
