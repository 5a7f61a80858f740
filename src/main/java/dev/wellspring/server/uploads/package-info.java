/** What every route that takes an upload shares. */
@NullMarked
package dev.wellspring.server.uploads;

import org.jspecify.annotations.NullMarked;
