# The defaults of the wellspring.* settings are in Settings.java, Limits.java and JobLimits.java.
server:
  address: 127.0.0.1
  port: 8080
  shutdown: graceful
  max-http-request-header-size: 64KB
  tomcat:
    max-http-response-header-size: 16KB
    max-keep-alive-requests: -1
    # More than the heavy requests, the waiting ones and the unread bodies together, so that small requests and health
    # checks always find a thread.
    threads.max: 512
    # Reads on past a refused upload, so that its sender gets the error and not a reset.
    max-swallow-size: 512MB

spring:
  application:
    name: wellspring
  main:
    banner-mode: off
  lifecycle:
    timeout-per-shutdown-phase: 20s
  jackson:
    default-property-inclusion: non_null
    write:
      use-fast-double-writer: true
  mvc:
    formcontent:
      filter:
        enabled: false
    publish-request-handled-events: false
    servlet:
      load-on-startup: 1
  task:
    # One for each scheduled task, since any of them may wait for the database.
    scheduling.pool.size: 5
  servlet:
    multipart:
      enabled: false

springdoc:
  paths-to-match: /v1/**
  override-with-generic-response: false
  api-docs:
    # Code generators handle 3.0 better than 3.1.
    version: openapi_3_0
  swagger-ui:
    doc-expansion: none
    filter: true
    validator-url: none
    disable-swagger-default-url: true

management:
  endpoints:
    web:
      exposure:
        include: health,info,prometheus
  endpoint:
    health:
      probes:
        enabled: true
      group:
        readiness.include: readinessState,database
        store:
          include: database
          show-details: always
          status:
            order: down,degraded,up
            http-mapping: {down: 503, degraded: 503}
  observations:
    # Timing every security filter costs more than a small request does.
    enable.spring.security: false
  health:
    # DatabaseHealthIndicator stands in for it, and tells permanent faults from passing ones.
    db:
      enabled: false

logging:
  level:
    # Both log a client's malformed request, with its text.
    org.apache.coyote.http11.Http11Processor: warn
    org.springframework.web.servlet.PageNotFound: error
    org.springdoc.core.events: error
    com.github.kagkarlsson: warn

wellspring:
  version: "@project.version@"
  # Goes into the ETag of test results, so that a corrected one reaches every cache, and marks the jobs that it plans.
  build: "@project.version@ @build.time@"
