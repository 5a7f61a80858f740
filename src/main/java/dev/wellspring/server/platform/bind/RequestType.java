package dev.wellspring.server.platform.bind;

import dev.wellspring.core.address.Query;
import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.spec.Arguments;
import dev.wellspring.core.spec.Parameter;
import dev.wellspring.core.spec.Spec;
import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.core.ResolvableType;

/** What a request record takes, worked out once for each route. */
public final class RequestType {
    @FunctionalInterface
    private interface Reader {
        @Nullable
        Object read(Arguments arguments, JsonBody body);
    }

    private final List<Parameter> parameters = new ArrayList<>();
    private final Set<Parameter> inBody = new HashSet<>();
    private final Map<Class<?>, ParameterGroup<?>> groups;
    private final List<Parameter> ofEntry;
    private final Reader record;
    private final @Nullable JsonFields json;
    private @Nullable RecordComponent array;
    private @Nullable RecordComponent object;

    /** {@code ofEntry} are the parameters of the registry's entry, and {@code last} follow the record's. */
    RequestType(Class<?> type, Map<Class<?>, ParameterGroup<?>> groups, List<Parameter> ofEntry, List<Parameter> last) {
        this.groups = groups;
        this.ofEntry = ofEntry;
        json = type.getAnnotation(JsonFields.class);
        record = ofRecord(type);
        parameters.addAll(last);
    }

    public List<Parameter> parameters() {
        return parameters;
    }

    public boolean belongsInBody(Parameter parameter) {
        return inBody.contains(parameter) || (json != null && json.all());
    }

    /** Null where the route reads no JSON body. */
    public @Nullable JsonFields json() {
        return json;
    }

    /** The component that is a {@link JsonArray}. */
    public @Nullable RecordComponent array() {
        return array;
    }

    /** The component that is a {@link JsonObject}. */
    public @Nullable RecordComponent object() {
        return object;
    }

    /** The name of the body's field that is taken as it is; empty where there is none. */
    public String verbatim() {
        return array != null ? array.getName() : object != null ? object.getName() : "";
    }

    /** The record in each element of an array; null where the elements are any JSON. */
    public static @Nullable Class<? extends Record> elementOf(RecordComponent array) {
        Class<?> element =
                ResolvableType.forType(array.getGenericType()).getGeneric().toClass();
        return element.isRecord() ? element.asSubclass(Record.class) : null;
    }

    /** Merges and checks the query and the body. A name may be in both only with the same value, as in a replay. */
    public Arguments check(@Nullable String query, JsonBody body) {
        Map<String, String> given = Query.parse(query, parameters);
        body.fields(parameters).forEach((name, text) -> {
            String inQuery = given.put(name, text);
            if (inQuery != null && !inQuery.equalsIgnoreCase(text)) {
                throw new BadInputException(name, "has one value in the query and another in the body.");
            }
        });
        return new Arguments(given, parameters);
    }

    public Object bind(Arguments arguments, JsonBody body) {
        return Objects.requireNonNull(record.read(arguments, body));
    }

    private Reader ofRecord(Class<?> type) {
        Constructor<?> constructor = BeanUtils.getResolvableConstructor(type);
        Reader[] readers =
                Arrays.stream(type.getRecordComponents()).map(this::ofComponent).toArray(Reader[]::new);
        return (arguments, body) -> {
            @Nullable Object[] values = new Object[readers.length];
            for (int i = 0; i < values.length; i++) {
                values[i] = readers[i].read(arguments, body);
            }
            return Components.construct(constructor, values);
        };
    }

    private Reader ofComponent(RecordComponent component) {
        Class<?> type = component.getType();
        ParameterGroup<?> group = groups.get(type);
        if (group != null) {
            return ofGroup(group, component.getAnnotation(AddressParts.class));
        }
        if (component.isAnnotationPresent(FromEntry.class)) {
            return ofEntry(component);
        }
        if (component.isAnnotationPresent(JsonArray.class)) {
            return ofArray(component);
        }
        if (component.isAnnotationPresent(JsonObject.class)) {
            object = component;
            return (arguments, body) -> body.object(component.getName());
        }
        if (type.isRecord()) {
            return type == FieldsInBody.class ? (arguments, body) -> new FieldsInBody(body.names()) : ofRecord(type);
        }
        declare(
                Components.declare(component),
                component.getAnnotation(Param.class).inBody());
        Function<Arguments, @Nullable Object> reader = Components.reader(component);
        return (arguments, body) -> reader.apply(arguments);
    }

    private Reader ofGroup(ParameterGroup<?> group, @Nullable AddressParts parts) {
        for (Parameter parameter : group.parameters()) {
            if (parts == null) {
                declare(parameter, false);
            } else if (List.of(parts.value()).contains(parameter.name())) {
                boolean shown =
                        parameter.name().equals("generator") && !parts.example().isEmpty();
                declare(shown ? parameter.withExample(parts.example()) : parameter, parts.inBody());
            }
        }
        return (arguments, body) -> group.reader().apply(arguments);
    }

    private Reader ofEntry(RecordComponent component) {
        boolean rest = component.getType() == Arguments.class;
        List<String> named = Arrays.stream(component.getDeclaringRecord().getRecordComponents())
                .filter(other -> other.isAnnotationPresent(FromEntry.class) && other.getType() != Arguments.class)
                .map(RecordComponent::getName)
                .toList();
        ofEntry.stream()
                .filter(parameter -> rest
                        ? !named.contains(parameter.name())
                        : parameter.name().equals(component.getName()))
                .forEach(parameter -> declare(parameter, json != null));
        Function<Arguments, @Nullable Object> reader = Components.reader(component);
        return (arguments, body) -> rest ? arguments : reader.apply(arguments);
    }

    private Reader ofArray(RecordComponent component) {
        array = component;
        String name = component.getName();
        Class<? extends Record> element = elementOf(component);
        if (element == null) {
            return (arguments, body) -> body.elements(name);
        }
        List<Parameter> fields = Components.declare(element);
        int most = component.getAnnotation(JsonArray.class).max();
        return (arguments, body) -> body.objects(name, most, fields).stream()
                .map(object -> new Spec(name, object).build(name, fields, checked -> Components.read(element, checked)))
                .toList();
    }

    private void declare(Parameter parameter, boolean belongsInBody) {
        parameters.add(parameter);
        if (belongsInBody) {
            inBody.add(parameter);
        }
    }
}
