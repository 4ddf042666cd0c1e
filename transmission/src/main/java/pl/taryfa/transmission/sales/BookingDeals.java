package pl.taryfa.transmission.sales;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import pl.taryfa.common.calculation.Unit;
import pl.taryfa.common.sales.Block;
import pl.taryfa.common.sales.Deal;
import pl.taryfa.common.sales.Goods;
import pl.taryfa.common.table.Column;
import pl.taryfa.common.table.LaidOut;
import pl.taryfa.common.tariff.TariffSchedule;
import pl.taryfa.common.text.Text;
import pl.taryfa.transmission.bookings.Booking;
import pl.taryfa.transmission.bookings.BookingsFile;
import pl.taryfa.transmission.bookings.Product;
import pl.taryfa.transmission.capacity.BookingFees;
import pl.taryfa.transmission.points.Point;
import pl.taryfa.transmission.transfers.Allotment;
import pl.taryfa.transmission.transfers.Resale;
import pl.taryfa.transmission.transfers.TransferFiles;
import pl.taryfa.transmission.usage.Holding;

/** Presents bookings as deals. */
record BookingDeals(TariffSchedule tariffs) {

    Deal of(Booking booking, Point point) {
        return of(Allotment.of(booking), point);
    }

    Deal of(Allotment allotment, Point point) {
        Booking terms = allotment.terms();
        return of(
                allotment,
                point,
                new LaidOut(BookingsFile.LAYOUT, BookingsFile.written(terms)),
                PointCapacities.takes(terms, allotment.period()));
    }

    /** A resale takes nothing that was not sold already. */
    Deal resold(Allotment source, Resale resale, Point point) {
        return of(
                source.resold(resale),
                point,
                new LaidOut(TransferFiles.RESALES.layout(), TransferFiles.written(resale)),
                List.of());
    }

    private Deal of(Allotment allotment, Point point, LaidOut source, List<Block> takes) {
        Booking terms = allotment.terms();
        return new Deal(
                terms.code(),
                terms.contract(),
                source,
                new Goods(
                        point.place(),
                        product(terms),
                        sizes(terms),
                        terms.isStartUp() ? List.of(Text.of("goods.start-up")) : List.of()),
                terms.timeIn(allotment.period()),
                takes,
                month -> BookingFees.of(Holding.of(allotment.during(month.period()), point, month), tariffs));
    }

    private static List<Text> product(Booking terms) {

        List<Text> words = new ArrayList<>(List.of(
                Text.of("sold-product." + terms.product().code()),
                Text.of("sold-basis." + terms.basis().code())));
        if (terms.product() == Product.WITHIN_DAY) {
            words.add(Text.of("goods.from-time", terms.timeIn(terms.period()).from()));
        }
        if (terms.pressureReduction()) {
            words.add(Text.of("goods.with-reduction"));
        }
        return words;
    }

    private static List<Goods.Size> sizes(Booking terms) {
        return Stream.concat(
                        Stream.of(size(BookingsFile.CAPACITY, terms.capacity())),
                        terms.minimum().map(minimum -> size(BookingsFile.MINIMUM, minimum)).stream())
                .toList();
    }

    private static Goods.Size size(Column<Long> column, long kwhPerHour) {
        return Goods.Size.of(BookingsFile.LAYOUT, column, Unit.KWH_PER_HOUR.of(kwhPerHour));
    }
}
