package dev.wellspring.server.platform.bind;

import dev.wellspring.core.address.Address;
import dev.wellspring.core.address.Addresses;
import dev.wellspring.core.spec.Parameter;
import dev.wellspring.server.platform.encode.Format;
import dev.wellspring.server.platform.reply.Page;
import dev.wellspring.server.platform.reply.ValueReply;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.core.MethodParameter;
import org.springframework.stereotype.Component;
import org.springframework.web.method.HandlerMethod;

/** Finds what a handler takes, for the binder and for OpenAPI alike. */
@Component
public class RequestTypes {
    /** For a handler that takes no record. */
    record Nothing() {}

    private record Key(java.lang.reflect.Method handler, List<String> entry) {}

    private final Map<Class<?>, ParameterGroup<?>> groups = new HashMap<>();
    private final Map<Key, RequestType> known = new ConcurrentHashMap<>();
    private final BeanFactory beans;

    RequestTypes(Addresses addresses, List<ParameterGroup<?>> others, BeanFactory beans) {
        this.beans = beans;
        groups.put(Address.class, new ParameterGroup<>(Address.class, Addresses.POSITION, addresses::parse));
        groups.put(Page.class, new ParameterGroup<>(Page.class, Page.PARAMETERS, Page::of));
        others.forEach(group -> groups.put(group.type(), group));
    }

    /** Null unless the handler serves a registry. */
    public @Nullable Entries<?> entries(HandlerMethod handler) {
        for (MethodParameter parameter : handler.getMethodParameters()) {
            Entry entry = parameter.getParameterAnnotation(Entry.class);
            if (entry != null) {
                return beans.getBean(entry.value());
            }
        }
        return null;
    }

    /** {@code path} has the values of the path's variables. An unknown entry throws, so only known ones are kept. */
    public RequestType of(HandlerMethod handler, List<String> path, boolean post) {
        Entries<?> entries = entries(handler);
        return known.computeIfAbsent(
                new Key(handler.getMethod(), entries == null ? List.of() : path),
                key -> new RequestType(
                        recordOf(handler),
                        groups,
                        entries == null ? List.of() : parameters(entries, path, post),
                        handler.getMethod().getReturnType() == ValueReply.class
                                ? List.of(Format.PARAMETER, Format.DTYPE)
                                : List.of()));
    }

    /** Binds a request that was stored, exactly as its route would. */
    public <R extends Record> R bind(Class<R> record, List<Parameter> ofEntry, String query, String json) {
        RequestType type = new RequestType(record, groups, ofEntry, List.of());
        JsonBody body = JsonBody.read(new ByteArrayInputStream(json.getBytes(StandardCharsets.UTF_8)), type.verbatim());
        return record.cast(type.bind(type.check(query, body), body));
    }

    private static <E> List<Parameter> parameters(Entries<E> entries, List<String> path, boolean post) {
        return entries.parameters(entries.find(path), post);
    }

    private static Class<?> recordOf(HandlerMethod handler) {
        return Arrays.stream(handler.getMethodParameters())
                .filter(parameter -> parameter.hasParameterAnnotation(Bind.class))
                .<Class<?>>map(MethodParameter::getParameterType)
                .findAny()
                .orElse(Nothing.class);
    }
}
