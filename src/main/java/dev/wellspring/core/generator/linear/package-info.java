/** Generators that are linear over GF(2). */
@NullMarked
package dev.wellspring.core.generator.linear;

import org.jspecify.annotations.NullMarked;
