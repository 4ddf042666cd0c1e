package pl.taryfa.web.api;

import java.util.stream.Stream;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpMethod;
import org.springframework.http.HttpStatus;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.config.http.SessionCreationPolicy;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.access.intercept.AuthorizationFilter;
import org.springframework.security.web.authentication.AnonymousAuthenticationFilter;
import org.springframework.transaction.support.TransactionTemplate;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.access.Mandate;
import pl.taryfa.web.access.Role;

/** Who may call which route: as on the pages, where ownership too is checked as each thing is looked up. */
@Configuration
class ApiSecurity {
    private static final String CLERK = "ROLE_" + Role.CLERK.name();

    @Bean
    @Order(1)
    SecurityFilterChain apiChain(
            HttpSecurity http, Tokens tokens, FirstAnswers answers, TransactionTemplate transaction) {
        return http.securityMatcher(Api.V1 + "/**")
                .authorizeHttpRequests(requests -> {
                    requests.requestMatchers(HttpMethod.GET, under("/openapi.json"))
                            .permitAll();
                    requests.requestMatchers(under(
                                    "/imports/**",
                                    "/runs/**",
                                    "/orders/*/accept",
                                    "/orders/*/reject",
                                    "/complaints/answers"))
                            .hasAuthority(CLERK);
                    requests.requestMatchers(HttpMethod.POST, under("/orders/**"))
                            .hasAuthority(Mandate.ORDERER.authority());
                    requests.requestMatchers(HttpMethod.POST, under("/complaints/**"))
                            .hasAnyAuthority(CLERK, Mandate.ORDERER.authority());
                    requests.anyRequest().hasAnyRole(Role.CLERK.name(), Role.CUSTOMER.name());
                })
                .csrf(AbstractHttpConfigurer::disable)
                .sessionManagement(sessions -> sessions.sessionCreationPolicy(SessionCreationPolicy.STATELESS))
                .exceptionHandling(refusals -> refusals.authenticationEntryPoint((request, response, cause) -> {
                            response.setHeader(HttpHeaders.WWW_AUTHENTICATE, "Bearer");
                            Problem.of(HttpStatus.UNAUTHORIZED, Text.of("api.no-token"), request)
                                    .writeTo(response);
                        })
                        .accessDeniedHandler((request, response, cause) -> Problem.of(
                                        HttpStatus.FORBIDDEN, Text.of("api.forbidden"), request)
                                .writeTo(response)))
                .addFilterBefore(new BearerFilter(tokens), AnonymousAuthenticationFilter.class)
                .addFilterBefore(new FailureFilter(), BearerFilter.class)
                .addFilterAfter(new IdempotencyFilter(answers, transaction), AuthorizationFilter.class)
                .build();
    }

    private static String[] under(String... paths) {
        return Stream.of(paths).map(Api.V1::concat).toArray(String[]::new);
    }
}
