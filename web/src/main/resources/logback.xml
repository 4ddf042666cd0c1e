<?xml version="1.0" encoding="UTF-8"?>
<!-- Standard output is for results, so every log line goes to standard error. -->
<configuration>
  <appender name="stderr" class="ch.qos.logback.core.ConsoleAppender">
    <target>System.err</target>
    <encoder>
      <charset>UTF-8</charset>
      <pattern>%d{yyyy-MM-dd'T'HH:mm:ssXXX} %-5level %logger{30}: %msg%n</pattern>
    </encoder>
  </appender>
  <!-- PDFBox warns of stand-ins for its built-in fonts, which no document uses. -->
  <logger name="org.apache.pdfbox.pdmodel.font" level="ERROR"/>
  <root level="WARN">
    <appender-ref ref="stderr"/>
  </root>
</configuration>
