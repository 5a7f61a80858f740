package dev.wellspring.server.platform.reply;

import dev.wellspring.core.address.Address;
import dev.wellspring.core.generator.ByteSource;
import io.micrometer.core.instrument.Counter;

/** A page of the bytes at an address, any part of which can be opened. */
public record ByteReply(Address address, Page page, Counter served) {
    /** Bytes for each output. */
    public int width() {
        return address.algorithm().output().bytes();
    }

    /** How many outputs hold the first so many bytes. */
    public long outputs(long bytes) {
        return (bytes + width() - 1) / width();
    }

    /** Opens it at the output that holds byte {@code first}, for reading up to byte {@code end}, exclusive. */
    public ByteSource open(long first, long end) {
        long skipped = first / width();
        return new ByteSource(address.plus(skipped).open(outputs(end) - skipped));
    }
}
