package dev.wellspring.server.platform.http;

import dev.wellspring.core.spec.Arguments;
import dev.wellspring.core.spec.CurrentBudget;
import dev.wellspring.server.platform.bind.Bind;
import dev.wellspring.server.platform.bind.Entries;
import dev.wellspring.server.platform.bind.Entry;
import dev.wellspring.server.platform.bind.JsonBody;
import dev.wellspring.server.platform.bind.RequestType;
import dev.wellspring.server.platform.bind.RequestTypes;
import dev.wellspring.server.platform.limits.Admission;
import dev.wellspring.server.platform.limits.Limits;
import dev.wellspring.server.platform.limits.RequestBudget;
import dev.wellspring.server.platform.reply.ValueReply;
import dev.wellspring.server.platform.tomcat.ConnectionValve;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.HandlerInterceptor;
import tools.jackson.databind.json.JsonMapper;

/** Gives handlers what their signatures ask for, and returns a request's share of the service when it ends. */
@Component
public class HandlerArguments implements HandlerInterceptor, HandlerMethodArgumentResolver {
    /** What a handler may take beside its {@link Bind} record, its {@link Entry}, and whatever Spring gives. */
    public static final List<Class<?>> TYPES = List.of(
            RequestBudget.class,
            Owner.class,
            IdempotencyKey.class,
            UploadBody.class,
            Revalidation.class,
            Events.class,
            CsvExport.class);

    private final Admission admission;
    private final Limits limits;
    private final Caching caching;
    private final RequestTypes requestTypes;
    private final JsonMapper json;

    HandlerArguments(Admission admission, Limits limits, Caching caching, RequestTypes requestTypes, JsonMapper json) {
        this.admission = admission;
        this.limits = limits;
        this.caching = caching;
        this.requestTypes = requestTypes;
        this.json = json;
    }

    /** Every route checks its parameters, even one that takes none. All that can refuse comes before the handler. */
    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler)
            throws IOException {
        if (!(handler instanceof HandlerMethod method) || request.getMethod().equals("OPTIONS")) {
            return true;
        }
        response.setHeader(HttpHeaders.CACHE_CONTROL, "no-store");
        RequestBudget budget = admission.begin(() -> ConnectionValve.clientLeft(request));
        CurrentBudget.Scope scope = CurrentBudget.enter(budget);
        Runnable end = () -> {
            scope.close();
            budget.close();
        };
        RequestContextHolder.currentRequestAttributes()
                .registerDestructionCallback("budget", end, RequestAttributes.SCOPE_REQUEST);
        Exchange exchange = Exchange.begin(request, response, budget);
        if (exchange.isPost() || method.getBeanType().isAnnotationPresent(Stored.class)) {
            budget.admitWaiting();
        }
        if (givesOnlyJson(method.getMethod())) {
            exchange.requireJson("");
        }
        bind(exchange, method);
        return true;
    }

    private void bind(Exchange exchange, HandlerMethod method) throws IOException {
        Entries<?> entries = requestTypes.entries(method);
        List<String> path = entries == null ? List.of() : exchange.pathVariables();
        if (entries != null) {
            findEntry(exchange, entries, path);
        }
        RequestType type = requestTypes.of(method, path, exchange.isPost());

        JsonBody body =
                type.json() == null ? JsonBody.EMPTY : new RequestBodies(exchange, limits).json(type.verbatim());
        Arguments arguments = type.check(exchange.request().getQueryString(), body);
        exchange.type = type;
        exchange.bound = type.bind(arguments, body);
        if (method.getMethod().getReturnType() == ValueReply.class) {
            exchange.chooseFormat(arguments.textOrNull("format"));
            exchange.wantsDoubles = arguments.has("dtype");
        }
    }

    @Override
    public boolean supportsParameter(MethodParameter parameter) {
        return parameter.hasParameterAnnotation(Bind.class)
                || parameter.hasParameterAnnotation(Entry.class)
                || TYPES.contains(parameter.getParameterType());
    }

    @Override
    public @Nullable Object resolveArgument(
            MethodParameter parameter,
            @Nullable ModelAndViewContainer container,
            NativeWebRequest web,
            @Nullable WebDataBinderFactory binders)
            throws IOException {
        Exchange exchange = Exchange.of(web);
        Class<?> type = parameter.getParameterType();
        if (type == RequestBudget.class) {
            return exchange.budget();
        } else if (type == Owner.class) {
            return Owner.of(exchange.request());
        } else if (type == IdempotencyKey.class) {
            return new IdempotencyKey(exchange.request().getHeader(IdempotencyKey.HEADER));
        } else if (type == UploadBody.class) {
            return new UploadBody(exchange, limits);
        } else if (type == Revalidation.class) {
            return new Revalidation(exchange, caching);
        } else if (type == Events.class) {
            return new Events(exchange, json);
        } else if (type == CsvExport.class) {
            return new CsvExport(exchange);
        }
        return parameter.hasParameterAnnotation(Entry.class) ? exchange.entry : exchange.bound;
    }

    private static <E> void findEntry(Exchange exchange, Entries<E> entries, List<String> path) {
        E entry = entries.find(path);
        exchange.entry = entry;
        exchange.readsPipes = entries.readsPipes(entry);
    }

    private static boolean givesOnlyJson(java.lang.reflect.Method handler) {
        List<Class<?>> inputs = Arrays.asList(handler.getParameterTypes());
        return handler.getReturnType() != void.class
                && !StreamedReplies.isStreamed(handler.getReturnType())
                && !inputs.contains(Events.class)
                && !inputs.contains(CsvExport.class);
    }
}
