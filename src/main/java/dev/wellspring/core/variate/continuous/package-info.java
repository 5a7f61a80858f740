/** Continuous laws. */
@NullMarked
package dev.wellspring.core.variate.continuous;

import org.jspecify.annotations.NullMarked;
