server:
  address: 127.0.0.1
  servlet:
    session:
      timeout: 30m
      tracking-modes: cookie
      cookie:
        name: TARYFA_SESSION
        same-site: lax
  tomcat:
    max-part-count: 100
    # A browser shows the refusal of an upload only if it could finish sending it.
    max-swallow-size: 1GB

spring:
  main:
    banner-mode: off
  datasource:
    hikari:
      # In milliseconds. While the database is away, requests fail soon rather than pile up.
      connection-timeout: 10000
      data-source-properties:
        # The detail of an error can quote a whole row, with its secrets.
        logServerErrorDetail: false
        # In seconds. A silent server must not hold a thread for good, yet a migration or a wait for a lock takes minutes.
        socketTimeout: 900
        tcpKeepAlive: true
  session:
    jdbc:
      initialize-schema: never
  jpa:
    open-in-view: false
    hibernate:
      ddl-auto: validate
    properties:
      jakarta.persistence.validation.mode: none
      hibernate.jdbc.batch_size: 200
      hibernate.type.json_format_mapper: org.hibernate.type.format.jackson.Jackson3JsonFormatMapper
  mail:
    properties:
      # In milliseconds. With none, a server that stays silent would hold a job's thread for good.
      mail.smtp.connectiontimeout: 10000
      mail.smtp.timeout: 30000
      mail.smtp.writetimeout: 30000
      mail.smtp.starttls.enable: true
  jackson:
    deserialization:
      # A misspelt field in a request must not pass for a missing one.
      fail-on-unknown-properties: true
  liquibase:
    change-log: classpath:pl/taryfa/db/changelog.yaml
    analytics-enabled: false
    show-summary: off
  servlet:
    multipart:
      max-file-size: -1
      max-request-size: 500MB
  web:
    resources:
      chain:
        strategy:
          content:
            enabled: true
            paths: /assets/**
      cache:
        cachecontrol:
          max-age: 30d

springdoc:
  api-docs:
    path: /api/v1/openapi.json
  paths-to-match: /api/v1/**
  default-produces-media-type: application/json
  override-with-generic-response: false
  writer-with-order-by-keys: true

db-scheduler:
  threads: 4
  polling-interval: 500ms
  heartbeat-interval: 5s
  delay-startup-until-context-ready: true
  shutdown-max-wait: 20s

management:
  observations:
    enable:
      # A timer for each filter would cost more than the filters.
      spring.security: false
  health:
    mail:
      # Messages wait for the mail server, so Taryfa is well without it.
      enabled: false
  endpoint:
    health:
      probes:
        enabled: true
      group:
        readiness:
          include: readinessState, db
  endpoints:
    web:
      exposure:
        include: health, prometheus

logging:
  config: classpath:logback-server.xml
  level:
    # A start that fails is reported in one line by the command.
    org.springframework.boot.SpringApplication: off
    org.springframework.boot.diagnostics: off
    org.springdoc: error
    org.springframework.boot.web.server.servlet.context: error
