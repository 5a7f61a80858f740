/** The numbers of other libraries, each written from its published algorithm. */
@NullMarked
package dev.wellspring.core.compat;

import org.jspecify.annotations.NullMarked;
