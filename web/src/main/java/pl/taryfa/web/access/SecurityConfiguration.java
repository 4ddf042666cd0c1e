package pl.taryfa.web.access;

import jakarta.servlet.DispatcherType;
import java.util.Optional;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.HttpMethod;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.core.userdetails.UserDetailsService;
import org.springframework.security.core.userdetails.UsernameNotFoundException;
import org.springframework.security.crypto.password.PasswordEncoder;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.authentication.AnonymousAuthenticationFilter;
import org.springframework.security.web.header.writers.ReferrerPolicyHeaderWriter.ReferrerPolicy;

/** Who may reach which address. Ownership within the portal is checked where each thing is looked up. */
@Configuration
class SecurityConfiguration {

    private static final String CONTENT_POLICY =
            "default-src 'self'; img-src 'self' data:; base-uri 'none'; form-action 'self'; frame-ancestors 'none'";

    @Bean
    SecurityFilterChain filterChain(HttpSecurity http, AccountRepository accounts) {
        var flow = new SignInFlow();
        return http.authorizeHttpRequests(requests -> {
                    requests.dispatcherTypeMatchers(DispatcherType.ERROR).permitAll();
                    requests.requestMatchers("/login", Invitations.PATH + "*", "/actuator/health")
                            .permitAll();
                    requests.requestMatchers("/assets/**", "/webjars/**", "/favicon.ico")
                            .permitAll();
                    requests.requestMatchers(HttpMethod.GET, "/calculator", "/api/docs")
                            .permitAll();
                    requests.requestMatchers(ColleaguesController.PATH + "/**")
                            .hasAuthority(Mandate.ADMINISTRATOR.authority());
                    // A viewer can use the tools, which save nothing, and can send no other form.
                    requests.requestMatchers("/portal/planner", "/portal/check").hasRole(Role.CUSTOMER.name());
                    requests.requestMatchers(HttpMethod.POST, "/portal/**").hasAuthority(Mandate.ORDERER.authority());
                    for (Role role : Role.values()) {
                        requests.requestMatchers(role.area() + "/**").hasRole(role.name());
                    }
                    requests.requestMatchers("/", "/account/**").authenticated();
                    requests.anyRequest().denyAll();
                })
                .formLogin(login -> login.loginPage("/login").successHandler(flow))
                .exceptionHandling(
                        refusals -> refusals.authenticationEntryPoint(flow).accessDeniedHandler(flow))
                .headers(headers -> headers.contentSecurityPolicy(policy -> policy.policyDirectives(CONTENT_POLICY))
                        .referrerPolicy(referrer -> referrer.policy(ReferrerPolicy.SAME_ORIGIN)))
                .addFilterBefore(new StaleSessionFilter(accounts), AnonymousAuthenticationFilter.class)
                .build();
    }

    @Bean
    UserDetailsService users(AccountRepository accounts) {
        return login -> Optional.of(login)
                .filter(Account::couldExist)
                .map(Account::normalized)
                .flatMap(accounts::findByLogin)
                .flatMap(Account::signIn)
                .orElseThrow(() -> new UsernameNotFoundException("No such account can sign in"));
    }

    @Bean
    PasswordEncoder passwordEncoder() {
        return Passwords.ENCODER;
    }
}
