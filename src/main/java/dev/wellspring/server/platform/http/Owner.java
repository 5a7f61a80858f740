package dev.wellspring.server.platform.http;

import jakarta.servlet.http.HttpServletRequest;
import java.security.Principal;

/** Whose streams the caller sees. Without API keys there is one owner, with an empty name. */
public record Owner(String name) {
    static Owner of(HttpServletRequest request) {
        Principal principal = request.getUserPrincipal();
        return new Owner(principal == null ? "" : principal.getName());
    }
}
