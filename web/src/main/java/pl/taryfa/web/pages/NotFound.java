package pl.taryfa.web.pages;

import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.ResponseStatus;

/** There is no such thing, or none that this user may see. The two look the same from outside. */
@ResponseStatus(HttpStatus.NOT_FOUND)
public final class NotFound extends RuntimeException {

    public static void unless(boolean visible) {
        if (!visible) {
            throw new NotFound();
        }
    }
}
