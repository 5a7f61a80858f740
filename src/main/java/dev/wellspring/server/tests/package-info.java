/** The routes of the single tests. */
@NullMarked
package dev.wellspring.server.tests;

import org.jspecify.annotations.NullMarked;
