package dev.wellspring.server.streams.store;

/** Names a substream of one owner's stream. */
public record SubstreamPath(String owner, String stream, String substream) {}
