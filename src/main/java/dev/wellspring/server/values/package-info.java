/** Values at an address: uniforms, outputs, bytes, variates, selections, and other libraries' numbers. */
@NullMarked
package dev.wellspring.server.values;

import org.jspecify.annotations.NullMarked;
