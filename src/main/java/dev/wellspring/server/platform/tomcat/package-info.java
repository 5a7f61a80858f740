/** Whatever knows that the web server is Tomcat. */
@NullMarked
package dev.wellspring.server.platform.tomcat;

import org.jspecify.annotations.NullMarked;
