/** Discrete laws, bounded integers, shuffles and samples. */
@NullMarked
package dev.wellspring.core.variate.discrete;

import org.jspecify.annotations.NullMarked;
