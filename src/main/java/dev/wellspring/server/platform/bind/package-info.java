/** Request records. One record both binds a request and describes it in OpenAPI. */
@NullMarked
package dev.wellspring.server.platform.bind;

import org.jspecify.annotations.NullMarked;
