package pl.taryfa.transmission.capacity;

import java.util.List;
import java.util.stream.Stream;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.common.tariff.TariffSchedule;
import pl.taryfa.transmission.usage.Holding;

/** All that a booking costs whatever flows. The bill and the quote both take it from here. */
public final class BookingFees {

    private BookingFees() {}

    public static List<Charge> of(Holding holding, TariffSchedule tariffs) {
        return Stream.of(
                        CapacityFee.of(holding, tariffs),
                        AuctionPremium.of(holding, tariffs),
                        PressureReduction.of(holding, tariffs))
                .flatMap(List::stream)
                .toList();
    }
}
