/** What the service offers: its generators, distributions, tests, libraries and limits. */
@NullMarked
package dev.wellspring.server.catalog;

import org.jspecify.annotations.NullMarked;
