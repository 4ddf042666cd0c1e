package pl.taryfa.web.access;

import java.io.Serializable;
import java.security.Principal;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.web.contracts.PartyStore;
import pl.taryfa.web.pages.NotFound;
import pl.taryfa.web.pages.Notices;

@Controller
@RequestMapping("/admin/users")
class UsersController {

    private static final String BACK_TO_LIST = "redirect:/admin/users";

    /** The form for a new account; an empty customer means none. */
    record NewAccount(String login, @Nullable Role role, String customer, Set<ActivityKind> activities, Mandate mandate)
            implements Serializable {}

    private final AccountRepository repository;
    private final Accounts accounts;
    private final Invitations invitations;
    private final PartyStore parties;
    private final AccessPolicy policy;

    UsersController(
            AccountRepository repository,
            Accounts accounts,
            Invitations invitations,
            PartyStore parties,
            AccessPolicy policy) {
        this.policy = policy;
        this.repository = repository;
        this.accounts = accounts;
        this.invitations = invitations;
        this.parties = parties;
    }

    @GetMapping
    String list(Model model) {
        model.addAttribute("accounts", repository.findAllByOrderByRoleAscLoginAsc());
        model.addAttribute("customers", parties.load().customers());
        model.addAttribute("staffSecondFactor", policy.staffNeedSecondFactor());
        model.addAttribute("roles", Role.values());
        model.addAttribute("mandates", Mandate.values());
        model.addAttribute("activities", ActivityKind.all());
        model.mergeAttributes(Map.of("form", new NewAccount("", null, "", Set.of(), Mandate.ADMINISTRATOR)));
        return "access/users";
    }

    /** The form always sends {@code limited}. A request without it gives a clerk every activity. */
    @PostMapping
    String invite(
            @RequestParam String login,
            @RequestParam Role role,
            @RequestParam(defaultValue = "") String customer,
            @RequestParam(defaultValue = "false") boolean limited,
            @RequestParam Optional<Set<ActivityKind>> activity,
            @RequestParam(defaultValue = "ORDERER") Mandate mandate,
            Principal admin,
            RedirectAttributes redirect) {
        Optional<String> customerCode = Optional.of(customer).filter(code -> !code.isEmpty());
        Set<ActivityKind> activities = activity.orElse(limited ? Set.of() : ActivityKind.all());
        Supplier<Invitations.Link> invitation = () -> role == Role.CUSTOMER
                ? invitations.inviteToPortal(login, customerCode, mandate, admin.getName())
                : invitations.invite(login, role, customerCode, activities, admin.getName());
        if (!Notices.report(redirect, () -> invitation.get().show(redirect))) {
            redirect.addFlashAttribute("form", new NewAccount(login, role, customer, activities, mandate));
        }
        return BACK_TO_LIST;
    }

    @PostMapping("/policy")
    String setPolicy(
            @RequestParam(defaultValue = "false") boolean staffSecondFactor,
            Principal admin,
            RedirectAttributes redirect) {
        Notices.report(redirect, () -> policy.requireSecondFactorOfStaff(staffSecondFactor, admin.getName()));
        return BACK_TO_LIST;
    }

    @PostMapping("/{id}/reset")
    String resetSignIn(@PathVariable long id, Principal admin, RedirectAttributes redirect) {
        Notices.report(redirect, () -> accounts.resetSignIn(id, admin.getName()));
        return BACK_TO_LIST;
    }

    @PostMapping("/{id}/link")
    String renewLink(@PathVariable long id, Principal admin, RedirectAttributes redirect) {
        Notices.report(redirect, () -> invitations.renew(id, admin.getName()).show(redirect));
        return BACK_TO_LIST;
    }

    @PostMapping("/{id}/activities")
    String setActivities(
            @PathVariable long id,
            @RequestParam Optional<Set<ActivityKind>> activity,
            Principal admin,
            RedirectAttributes redirect) {
        String login = repository.findById(id).orElseThrow(NotFound::new).login();
        Notices.report(redirect, () -> accounts.setActivities(login, activity.orElse(Set.of()), admin.getName()));
        return BACK_TO_LIST;
    }

    @PostMapping("/{id}/enabled")
    String setEnabled(
            @PathVariable long id, @RequestParam boolean enabled, Principal admin, RedirectAttributes redirect) {
        Notices.report(redirect, () -> accounts.setEnabled(id, enabled, admin.getName()));
        return BACK_TO_LIST;
    }

    @PostMapping("/{id}/mandate")
    String setMandate(
            @PathVariable long id, @RequestParam Mandate mandate, Principal admin, RedirectAttributes redirect) {
        String login = repository.findById(id).orElseThrow(NotFound::new).login();
        Notices.report(redirect, () -> accounts.setMandate(login, mandate, admin.getName()));
        return BACK_TO_LIST;
    }
}
