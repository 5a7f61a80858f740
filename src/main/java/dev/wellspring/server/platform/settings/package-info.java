/** The operator's settings. */
@NullMarked
package dev.wellspring.server.platform.settings;

import org.jspecify.annotations.NullMarked;
