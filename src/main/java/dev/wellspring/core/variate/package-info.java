/** How distributions are declared, and the sampling methods that several of them share. */
@NullMarked
package dev.wellspring.core.variate;

import org.jspecify.annotations.NullMarked;
