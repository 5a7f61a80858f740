package dev.wellspring.server.platform.bind;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * A component that the registry's entry declares, and that is absent where the entry has no parameter of its name. One
 * of type {@code Arguments} stands for all the entry's other parameters.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface FromEntry {}
