package dev.wellspring.server.platform.http;

import dev.wellspring.server.platform.limits.Admission;
import dev.wellspring.server.platform.limits.Limits;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** Gives controllers their {@link Exchange}, and returns its share of the service when the request ends. */
@Component
class ExchangeResolver implements HandlerMethodArgumentResolver, WebMvcConfigurer {
    private final Admission admission;
    private final Limits limits;
    private final Caching caching;

    ExchangeResolver(Admission admission, Limits limits, Caching caching) {
        this.admission = admission;
        this.limits = limits;
        this.caching = caching;
    }

    @Override
    public void addArgumentResolvers(List<HandlerMethodArgumentResolver> resolvers) {
        resolvers.add(this);
    }

    @Override
    public boolean supportsParameter(MethodParameter parameter) {
        return parameter.getParameterType() == Exchange.class;
    }

    @Override
    public Exchange resolveArgument(
            MethodParameter parameter,
            @Nullable ModelAndViewContainer container,
            NativeWebRequest web,
            @Nullable WebDataBinderFactory binders) {
        HttpServletRequest request = Objects.requireNonNull(web.getNativeRequest(HttpServletRequest.class));
        HttpServletResponse response = Objects.requireNonNull(web.getNativeResponse(HttpServletResponse.class));
        if (container != null) {
            // A controller that returns nothing has written its own reply.
            container.setRequestHandled(true);
        }
        response.setHeader(HttpHeaders.CACHE_CONTROL, "no-store");
        Admission.Work budget = admission.begin(() -> ConnectionValve.clientLeft(request));
        RequestContextHolder.currentRequestAttributes()
                .registerDestructionCallback("work", budget::close, RequestAttributes.SCOPE_REQUEST);
        if (request.getMethod().equals("POST") || request.getServletPath().startsWith("/v1/streams")) {
            budget.admitWaiting();
        }
        Exchange exchange = new Exchange(request, response, budget, limits, caching);
        if (Objects.requireNonNull(parameter.getMethod()).getReturnType() != void.class
                && !parameter.hasMethodAnnotation(Negotiates.class)) {
            exchange.requireJson();
        }
        return exchange;
    }
}
