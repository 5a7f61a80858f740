/** Laws that are made of other laws. */
@NullMarked
package dev.wellspring.core.variate.composed;

import org.jspecify.annotations.NullMarked;
