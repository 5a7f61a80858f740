/** What number theory says of a generator: its period and its lattice. */
@NullMarked
package dev.wellspring.stats.theory;

import org.jspecify.annotations.NullMarked;
