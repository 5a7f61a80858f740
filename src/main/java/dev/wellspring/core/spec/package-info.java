/** Declared parameters, and the parsing and checking of what users write for them. */
@NullMarked
package dev.wellspring.core.spec;

import org.jspecify.annotations.NullMarked;
