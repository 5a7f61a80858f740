/** Values to bytes, in each format. */
@NullMarked
package dev.wellspring.server.platform.encode;

import org.jspecify.annotations.NullMarked;
