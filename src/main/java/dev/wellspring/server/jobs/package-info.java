/** Batteries and integrals in the background. Each part is a task of db-scheduler, which any replica may take. */
@NullMarked
package dev.wellspring.server.jobs;

import org.jspecify.annotations.NullMarked;
