/** Stored streams: SQL and nothing else. */
@NullMarked
package dev.wellspring.server.streams.store;

import org.jspecify.annotations.NullMarked;
