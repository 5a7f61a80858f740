package dev.wellspring.server.platform.bind;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** A required array of the body: a list of request records, or of strings that hold each element's own JSON text. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface JsonArray {
    /** An example of the array, as JSON text. */
    String example();

    /** The maximum number of records in the array. */
    int max() default 0;
}
