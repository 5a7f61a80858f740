/** Generators whose output is a keyed function of a counter. */
@NullMarked
package dev.wellspring.core.generator.counter;

import org.jspecify.annotations.NullMarked;
