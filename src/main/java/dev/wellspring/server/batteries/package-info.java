/** The routes of the batteries, and batteries as the parts of a job. */
@NullMarked
package dev.wellspring.server.batteries;

import org.jspecify.annotations.NullMarked;
