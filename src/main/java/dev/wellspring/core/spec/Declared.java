package dev.wellspring.core.spec;

import java.util.List;

/** Something that states its name and parameters once, for validation, catalogues and OpenAPI. */
public interface Declared {
    String id();

    String description();

    List<Parameter> parameters();
}
