package pl.taryfa.common.usage;

import java.util.List;

/** One month's facts, ready to be looked at. It needs no tariff and no price. */
public interface Usage {

    /** How much of each kind of data there is. */
    List<Arrival> arrivals();

    /** The places at which a contract held capacity or had gas, in the order of their codes. */
    List<PlaceUse> placesOf(String contract);

    List<Gap> gapsOf(String contract);

    List<DayBalance> balancesOf(String contract);
}
