package dev.wellspring.server.platform.bind;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Says that a request record's route reads a JSON body. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface JsonFields {
    /** The name of the body's schema; empty where none of its fields belongs in a body. */
    String value();

    /** Whether OpenAPI shows every parameter in the body. */
    boolean all() default false;
}
