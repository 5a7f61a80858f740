/** What the results of several features have in common. */
@NullMarked
package dev.wellspring.server.platform.reply;

import org.jspecify.annotations.NullMarked;
