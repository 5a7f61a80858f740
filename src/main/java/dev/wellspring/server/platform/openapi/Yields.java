package dev.wellspring.server.platform.openapi;

import dev.wellspring.server.platform.reply.ValueKind;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Declares the kind of values that a handler streams, for OpenAPI. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Yields {
    ValueKind value();
}
