/** Distributions that the user writes as expressions. */
@NullMarked
package dev.wellspring.core.variate.custom;

import org.jspecify.annotations.NullMarked;
