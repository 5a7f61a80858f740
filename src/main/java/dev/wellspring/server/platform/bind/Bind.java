package dev.wellspring.server.platform.bind;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks the record that a handler takes its parameters in. They may come in the query or, where the record has a
 * {@link JsonFields}, in the body. Spring's own binders cannot join the two, and pass over names that they do not know.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.PARAMETER)
public @interface Bind {}
