/** True randomness: the operating system, a device or file, and RANDOM.ORG. */
@NullMarked
package dev.wellspring.server.entropy;

import org.jspecify.annotations.NullMarked;
