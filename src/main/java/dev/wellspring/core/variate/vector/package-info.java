/** Distributions whose values are arrays. */
@NullMarked
package dev.wellspring.core.variate.vector;

import org.jspecify.annotations.NullMarked;
