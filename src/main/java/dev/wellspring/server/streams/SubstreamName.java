package dev.wellspring.server.streams;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** Describes the path's variable in OpenAPI. */
@Retention(RetentionPolicy.RUNTIME)
@io.swagger.v3.oas.annotations.Parameter(description = "The substream's name.", example = "arrivals")
@interface SubstreamName {}
