/** Monte Carlo integrals over HTTP. */
@NullMarked
package dev.wellspring.server.integrals;

import org.jspecify.annotations.NullMarked;
