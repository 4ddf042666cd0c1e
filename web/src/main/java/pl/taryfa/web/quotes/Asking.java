package pl.taryfa.web.quotes;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import pl.taryfa.common.sales.Deal;
import pl.taryfa.common.sales.Enquiry;
import pl.taryfa.common.sales.Prompt;
import pl.taryfa.common.table.Finding;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.common.text.Text;

/**
 * A form as far as it is filled in, and what that comes to.
 *
 * @param basket empty until every question is answered, or if there are obstacles
 * @param obstacles what stands in the way, besides the faults in single answers
 */
public record Asking(List<Prompt> prompts, List<Room> rooms, Optional<Basket> basket, List<Text> obstacles) {
    public static Asking of(Enquiry enquiry, Shop shop, Function<Enquiry, Optional<Deal>> form) {
        try {
            Optional<Basket> basket = form.apply(enquiry).map(deal -> Basket.of(List.of(deal)));
            List<Room> rooms = enquiry.isPublic()
                    ? List.of()
                    : Room.of(enquiry.pools(), shop.catalogue().availability());
            return new Asking(enquiry.prompts(), rooms, basket, List.of());
        } catch (Refusal refusal) {
            return new Asking(enquiry.prompts(), List.of(), Optional.empty(), List.of(refusal.reason()));
        }
    }

    /** The same, once its rows have been checked against all that is stored. */
    public Asking checkedIn(Shop shop, Function<Finding, Text> wording) {
        List<Text> faults = basket.stream()
                .flatMap(asked -> asked.faultsIn(shop).stream())
                .map(wording)
                .distinct()
                .toList();
        return faults.isEmpty() ? this : new Asking(prompts, rooms, Optional.empty(), faults);
    }
}
