/** From a system's log to the inputs of its model, and from the model's outputs to estimates. */
@NullMarked
package dev.wellspring.stats.model;

import org.jspecify.annotations.NullMarked;
