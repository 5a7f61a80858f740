/** What all generators share: outputs, seeds, addresses, and the buffered source that samplers read. */
@NullMarked
package dev.wellspring.core.generator;

import org.jspecify.annotations.NullMarked;
