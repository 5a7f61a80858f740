/** Tests, batteries and analyses, on an address or an upload. */
@NullMarked
package dev.wellspring.server.tests;

import org.jspecify.annotations.NullMarked;
