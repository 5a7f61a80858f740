package dev.wellspring.server.platform.reply;

import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.springframework.util.ReflectionUtils;

/** A record's fields by name, as its JSON would have them, for replies that Jackson does not write whole. */
public final class Fields {
    private static final ClassValue<java.lang.reflect.Method[]> ACCESSORS = new ClassValue<>() {
        @Override
        protected java.lang.reflect.Method[] computeValue(Class<?> record) {
            return Arrays.stream(record.getRecordComponents())
                    .map(RecordComponent::getAccessor)
                    .toArray(java.lang.reflect.Method[]::new);
        }
    };

    private Fields() {}

    /** Nulls are left out, and a nested record's fields stand in its place. */
    public static Map<String, Object> of(Record record) {
        Map<String, Object> fields = new LinkedHashMap<>();
        add(record, fields);
        return fields;
    }

    private static void add(Record record, Map<String, Object> fields) {
        for (java.lang.reflect.Method accessor : ACCESSORS.get(record.getClass())) {
            Object value = ReflectionUtils.invokeMethod(accessor, record);
            if (value instanceof Record nested) {
                add(nested, fields);
            } else if (value != null) {
                fields.put(accessor.getName(), value);
            }
        }
    }
}
