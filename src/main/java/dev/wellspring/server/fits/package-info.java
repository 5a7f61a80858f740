/** The routes that turn observations into a model's inputs. */
@NullMarked
package dev.wellspring.server.fits;

import org.jspecify.annotations.NullMarked;
