<?xml version="1.0" encoding="UTF-8"?>
<!-- A server logs to standard error, one JSON object a line, in the Elastic Common Schema. -->
<configuration>
  <appender name="stderr" class="ch.qos.logback.core.ConsoleAppender">
    <target>System.err</target>
    <encoder class="org.springframework.boot.logging.logback.StructuredLogEncoder">
      <format>ecs</format>
      <charset>UTF-8</charset>
    </encoder>
  </appender>
  <!-- PDFBox warns of stand-ins for its built-in fonts, which no document uses. -->
  <logger name="org.apache.pdfbox.pdmodel.font" level="ERROR"/>
  <root level="WARN">
    <appender-ref ref="stderr"/>
  </root>
</configuration>
