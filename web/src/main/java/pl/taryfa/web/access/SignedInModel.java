package pl.taryfa.web.access;

import org.jspecify.annotations.Nullable;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ModelAttribute;

/** Lets every page know who is looking at it. */
@ControllerAdvice
class SignedInModel {

    @ModelAttribute(name = "me", binding = false)
    @Nullable
    SignedIn me(@AuthenticationPrincipal @Nullable SignedIn user) {
        return user;
    }
}
