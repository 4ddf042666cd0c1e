package pl.taryfa.web.operations;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.HttpServletRequest;
import java.security.MessageDigest;
import java.util.Objects;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpMethod;
import org.springframework.http.HttpStatus;
import org.springframework.security.authorization.AuthorizationDecision;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.config.http.SessionCreationPolicy;
import org.springframework.security.web.SecurityFilterChain;

/** Readiness and metrics need a token of their own, which is a setting so that it works while the database does not. */
@Configuration
class MonitoringSecurity {
    @Bean
    @Order(2)
    SecurityFilterChain monitoringChain(HttpSecurity http, @Value("${taryfa.monitoring-token:}") String token) {
        return http.securityMatcher("/actuator/**")
                .authorizeHttpRequests(requests -> {
                    requests.requestMatchers(HttpMethod.GET, "/actuator/health").permitAll();
                    requests.requestMatchers(HttpMethod.GET, "/actuator/health/*", "/actuator/prometheus")
                            .access((user, context) -> new AuthorizationDecision(bears(token, context.getRequest())));
                    requests.anyRequest().denyAll();
                })
                .csrf(AbstractHttpConfigurer::disable)
                .sessionManagement(sessions -> sessions.sessionCreationPolicy(SessionCreationPolicy.STATELESS))
                .exceptionHandling(refusals -> refusals.authenticationEntryPoint(
                        (request, response, cause) -> response.setStatus(HttpStatus.FORBIDDEN.value())))
                .build();
    }

    private static boolean bears(String token, HttpServletRequest request) {
        String sent = Objects.toString(request.getHeader(HttpHeaders.AUTHORIZATION), "");
        return !token.isEmpty() && MessageDigest.isEqual(sent.getBytes(UTF_8), ("Bearer " + token).getBytes(UTF_8));
    }
}
