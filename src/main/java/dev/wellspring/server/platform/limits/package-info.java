/** What a request may use: its share of threads, time and memory. */
@NullMarked
package dev.wellspring.server.platform.limits;

import org.jspecify.annotations.NullMarked;
