package pl.taryfa.common.usage;

import java.util.List;

/** The usage of an activity that has no points: only how much of its data has come. */
public record RowUsage(List<Arrival> arrivals) implements Usage {

    @Override
    public List<PlaceUse> placesOf(String contract) {
        return List.of();
    }

    @Override
    public List<Gap> gapsOf(String contract) {
        return List.of();
    }

    @Override
    public List<DayBalance> balancesOf(String contract) {
        return List.of();
    }
}
