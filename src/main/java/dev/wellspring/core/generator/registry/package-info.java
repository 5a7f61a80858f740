/** The list of all deterministic generators. */
@NullMarked
package dev.wellspring.core.generator.registry;

import org.jspecify.annotations.NullMarked;
