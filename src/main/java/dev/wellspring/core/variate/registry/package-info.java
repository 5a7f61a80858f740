/** The list of all distributions. */
@NullMarked
package dev.wellspring.core.variate.registry;

import org.jspecify.annotations.NullMarked;
