package pl.taryfa.web.points;

import static java.util.stream.Collectors.joining;

import java.util.Optional;
import java.util.function.Function;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.usage.HourUse;
import pl.taryfa.common.usage.PlaceUse;

/** A place's hours as the series that the page's script draws. Each is a list with commas, empty where there is no value. */
record Chart(GasMonth month, PlaceUse use) {

    public long startsAt() {
        return month.startOf(0).getEpochSecond();
    }

    public String metered() {
        return series(hour -> hour.flow().filter(kwh -> !hour.estimated()));
    }

    public String estimated() {
        return series(hour -> hour.flow().filter(kwh -> hour.estimated()));
    }

    public String capacity() {
        return series(hour -> Optional.of(hour.capacity()));
    }

    public String allowed() {
        return series(HourUse::allowed);
    }

    public String limit() {
        return series(hour -> use.limit());
    }

    public String overruns() {
        return series(hour -> hour.flow().filter(kwh -> hour.overrun() > 0));
    }

    private String series(Function<HourUse, Optional<Long>> value) {
        return use.hours().stream()
                .map(hour -> value.apply(hour).map(String::valueOf).orElse(""))
                .collect(joining(","));
    }
}
