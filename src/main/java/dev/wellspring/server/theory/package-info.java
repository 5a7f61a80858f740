/** Routes that answer from theory, and read no data. */
@NullMarked
package dev.wellspring.server.theory;

import org.jspecify.annotations.NullMarked;
