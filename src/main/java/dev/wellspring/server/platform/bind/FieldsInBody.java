package dev.wellspring.server.platform.bind;

import java.util.Set;

/** As a component of a request record, the names of the parameters that came in the body. */
public record FieldsInBody(Set<String> names) {}
