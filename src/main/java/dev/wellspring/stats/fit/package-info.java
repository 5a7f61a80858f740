/** Maximum likelihood, and the parametric bootstrap that a p-value needs after it. */
@NullMarked
package dev.wellspring.stats.fit;

import org.jspecify.annotations.NullMarked;
