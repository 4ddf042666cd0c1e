package pl.taryfa.web.access;

import jakarta.servlet.DispatcherType;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.HttpMethod;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AuthorizeHttpRequestsConfigurer;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.context.RequestAttributeSecurityContextRepository;
import org.springframework.security.web.csrf.CsrfFilter;
import org.springframework.security.web.header.writers.ReferrerPolicyHeaderWriter.ReferrerPolicy;

/** Who may reach which page. Ownership is checked where each thing is looked up. */
@Configuration
class SecurityConfiguration {
    private static final String CONTENT_POLICY =
            "default-src 'self'; img-src 'self' data:; object-src 'none'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'";

    @Bean
    SecurityFilterChain filterChain(
            HttpSecurity http, AccountRepository accounts, AccessPolicy policy, SignIns signIns, OpenId openId) {
        var flow = new SignInFlow(signIns, openId);
        var contexts = new RequestAttributeSecurityContextRepository();
        if (openId.isOn()) {
            http.oauth2Login(
                    login -> login.loginPage("/login").successHandler(flow).failureUrl("/login?provider"));
        }
        return http.authorizeHttpRequests(SecurityConfiguration::authorize)
                .securityContext(context -> context.securityContextRepository(contexts))
                .authenticationProvider(new PasswordCheck(signIns))
                .formLogin(login -> login.loginPage("/login")
                        .authenticationDetailsSource(PasswordCheck.Extras::of)
                        .successHandler(flow)
                        .failureHandler(flow))
                .exceptionHandling(
                        refusals -> refusals.authenticationEntryPoint(flow).accessDeniedHandler(flow))
                .headers(headers -> headers.contentSecurityPolicy(content -> content.policyDirectives(CONTENT_POLICY))
                        .referrerPolicy(referrer -> referrer.policy(ReferrerPolicy.SAME_ORIGIN)))
                .addFilterBefore(new SessionFilter(accounts, policy, contexts), CsrfFilter.class)
                .build();
    }

    private static void authorize(
            AuthorizeHttpRequestsConfigurer<HttpSecurity>.AuthorizationManagerRequestMatcherRegistry requests) {
        requests.dispatcherTypeMatchers(DispatcherType.ERROR).permitAll();
        requests.requestMatchers("/login", "/password-reset", Invitations.PATH + "*")
                .permitAll();
        requests.requestMatchers("/assets/**", "/webjars/**", "/favicon.ico").permitAll();
        requests.requestMatchers(HttpMethod.GET, "/calculator", "/api/docs", "/too-large")
                .permitAll();
        requests.requestMatchers(ColleaguesController.PATH + "/**").hasAuthority(Mandate.ADMINISTRATOR.authority());
        // A viewer can use the tools, which save nothing, and can send no other form.
        requests.requestMatchers("/portal/planner", "/portal/check").hasRole(Role.CUSTOMER.name());
        requests.requestMatchers(HttpMethod.POST, "/portal/**").hasAuthority(Mandate.ORDERER.authority());
        for (Role role : Role.values()) {
            requests.requestMatchers(role.area() + "/**").hasRole(role.name());
        }
        requests.requestMatchers("/", "/account/**").authenticated();
        requests.anyRequest().denyAll();
    }
}
