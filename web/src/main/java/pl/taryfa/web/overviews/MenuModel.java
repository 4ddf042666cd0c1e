package pl.taryfa.web.overviews;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ModelAttribute;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.web.access.SignedIn;
import pl.taryfa.web.contracts.PartyStore;

/** Gives every page its {@link Menu}. */
@ControllerAdvice
class MenuModel {
    private final PartyStore parties;

    MenuModel(PartyStore parties) {
        this.parties = parties;
    }

    @ModelAttribute(name = "menu", binding = false)
    @Nullable
    Menu menu(@AuthenticationPrincipal @Nullable SignedIn user) {
        if (user == null) {
            return null;
        }
        Set<ActivityKind> activities =
                user.customer().map(parties::activitiesOf).orElse(user.activities());
        return new Menu(user.role(), activities.stream().sorted().toList());
    }
}
