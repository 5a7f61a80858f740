package dev.wellspring.server.platform.bind;

/** A registry's entry that may read an upload as it comes, and so past the limit on bodies. */
public interface PipeReader {
    boolean readsPipes();
}
