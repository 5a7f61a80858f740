/** The OpenAPI document, made from the same declarations that check requests. */
@NullMarked
package dev.wellspring.server.platform.openapi;

import org.jspecify.annotations.NullMarked;
