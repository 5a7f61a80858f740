/** API keys, rate limits and the guard against other sites' pages. */
@NullMarked
package dev.wellspring.server.platform.security;

import org.jspecify.annotations.NullMarked;
