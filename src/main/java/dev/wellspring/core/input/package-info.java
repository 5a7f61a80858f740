/** Reading numbers and names strictly, and the errors that say what is allowed. */
@NullMarked
package dev.wellspring.core.input;

import org.jspecify.annotations.NullMarked;
