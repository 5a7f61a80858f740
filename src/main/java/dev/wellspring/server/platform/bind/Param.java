package dev.wellspring.server.platform.bind;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Declares a component of a request record as a parameter. It is required unless it has a default or is
 * {@code @Nullable}, and a nullable one is null whenever the caller leaves it out. Whole numbers start at 0.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Param {
    /** The description. */
    String value();

    String orElse() default "";

    String example() default "";

    double min() default Double.NEGATIVE_INFINITY;

    double max() default Double.POSITIVE_INFINITY;

    /** Where OpenAPI shows it: in the JSON body, or in the query. */
    boolean inBody() default false;
}
