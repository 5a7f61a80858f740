/** The Wellspring library: the service's values in process, from {@link dev.wellspring.core.Wellspring}. */
@NullMarked
package dev.wellspring.core;

import org.jspecify.annotations.NullMarked;
