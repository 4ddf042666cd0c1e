package pl.taryfa.common.sales;

import pl.taryfa.common.charge.Place;

/** Finds the cheapest firm bookings for a profile. Each method throws a {@link Refusal} if a day with flow has no tariff. */
public interface Planner {

    /** At any point of a tariff group, given by its code. */
    Plan inGroup(String group, Profile profile);

    /** For a contract at one of the catalogue's sites, out of the products that an opening admits, as it must all the profile's days. */
    Plan at(Place place, String contract, Profile profile, Opening opening);
}
