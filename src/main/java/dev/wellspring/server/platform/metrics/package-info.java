/** Micrometer's meters. */
@NullMarked
package dev.wellspring.server.platform.metrics;

import org.jspecify.annotations.NullMarked;
