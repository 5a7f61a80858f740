/** What the controllers share: reading requests, streaming replies, problem details and Tomcat's set-up. */
@NullMarked
package dev.wellspring.server.platform.http;

import org.jspecify.annotations.NullMarked;
