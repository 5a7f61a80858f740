package dev.wellspring.server.platform.bind;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Marks the registry's entry that the path names. The handler is then one operation for each entry. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.PARAMETER)
public @interface Entry {
    /** The class of the bean that lists the entries. */
    Class<? extends Entries<?>> value();
}
