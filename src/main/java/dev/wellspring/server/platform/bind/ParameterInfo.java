package dev.wellspring.server.platform.bind;

import dev.wellspring.core.spec.Parameter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A declared parameter, as the catalogues show it. */
public record ParameterInfo(
        String name,
        String type,
        String description,
        boolean required,
        @Nullable String defaultValue,
        @Nullable String example,
        @Nullable Double min,
        @Nullable Double max,
        @Nullable List<String> choices) {

    public static List<ParameterInfo> of(List<Parameter> parameters) {
        return parameters.stream()
                .map(parameter -> new ParameterInfo(
                        parameter.name(),
                        Components.label(parameter.type()),
                        parameter.description(),
                        parameter.required(),
                        parameter.defaultValue(),
                        parameter.example(),
                        finite(parameter.min()),
                        finite(parameter.max()),
                        parameter.choices().isEmpty() ? null : parameter.choices()))
                .toList();
    }

    public static @Nullable Double finite(double value) {
        return Double.isFinite(value) ? value : null;
    }
}
