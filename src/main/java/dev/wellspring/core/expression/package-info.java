/** The arithmetic that users write for densities, CDFs, transforms and integrands. */
@NullMarked
package dev.wellspring.core.expression;

import org.jspecify.annotations.NullMarked;
