package dev.wellspring.server.platform.bind;

import dev.wellspring.core.spec.Arguments;
import dev.wellspring.core.spec.Parameter;
import java.util.List;
import java.util.function.Function;

/** Parameters that are declared beside the code that reads them, and make one component of a request record. */
public record ParameterGroup<T>(Class<T> type, List<Parameter> parameters, Function<Arguments, T> reader) {}
