/** Stored streams: their catalogue, their cursors and their draws. */
@NullMarked
package dev.wellspring.server.streams;

import org.jspecify.annotations.NullMarked;
