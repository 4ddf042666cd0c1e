package pl.taryfa.transmission.sales;

import static pl.taryfa.common.facts.Columns.GAS_DAY;
import static pl.taryfa.common.facts.Columns.POINT;
import static pl.taryfa.transmission.bookings.BookingsFile.LAYOUT;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.sales.Deal;
import pl.taryfa.common.sales.Enquiry;
import pl.taryfa.common.sales.Opening;
import pl.taryfa.common.sales.Prompt;
import pl.taryfa.common.tariff.TariffSchedule;
import pl.taryfa.common.text.Text;
import pl.taryfa.transmission.bookings.Basis;
import pl.taryfa.transmission.bookings.Booking;
import pl.taryfa.transmission.bookings.BookingsFile;
import pl.taryfa.transmission.bookings.Product;
import pl.taryfa.transmission.points.Point;
import pl.taryfa.transmission.points.PointKind;
import pl.taryfa.transmission.points.TariffGroup;
import pl.taryfa.transmission.tariff.TransmissionTariff;

/** The questions that lead to a booking. Yearly, quarterly and monthly capacity is offered for whole terms only (4.1.5-7). */
record BookingForm(Enquiry enquiry) {

    /** In place of a point, for someone who has no contract. */
    Point typicalPoint(TariffSchedule tariffs) {
        List<TariffGroup> priced = Stream.of(TariffGroup.values())
                .filter(group ->
                        tariffs.versions().stream().anyMatch(version -> new TransmissionTariff(version).prices(group)))
                .toList();
        TariffGroup group = enquiry.choose(
                "group", Text.of("column.group"), priced, one -> new Prompt.Option(one.code(), one.label()));
        boolean border =
                group.isTransit() || (group.canBeAtBorder() && enquiry.confirm("border", Text.of("goods.at-border")));
        return Point.typical(group, border ? PointKind.BORDER : group.inlandKind());
    }

    Point point(List<Point> points) {
        return enquiry.choose(
                POINT.name(),
                Text.of("column.point"),
                points,
                point -> new Prompt.Option(
                        point.code(),
                        Text.of(
                                "goods.point",
                                point.name(),
                                point.code(),
                                point.group().code())));
    }

    Optional<Booking> bookingAt(Point point) {
        Product product = enquiry.choose(LAYOUT, BookingsFile.PRODUCT, productsAt(point));
        Basis basis = enquiry.choose(LAYOUT, BookingsFile.BASIS, basesOf(product, point));
        GasPeriod period = periodOf(product);
        int firstHour = product == Product.WITHIN_DAY ? firstHour(period.from()) : 1;
        if (basis == Basis.FIRM) {
            enquiry.drawsOn(PointCapacities.poolAt(point.code()), Booking.timeOf(period, firstHour));
        }
        Optional<Long> capacity = enquiry.amount(BookingsFile.CAPACITY, LAYOUT.labelOf(BookingsFile.CAPACITY));
        Optional<Long> minimum = product == Product.START_UP ? minimum(capacity) : Optional.empty();
        boolean reduction = point.feedsRecipient()
                && enquiry.confirm(BookingsFile.REDUCTION.name(), LAYOUT.labelOf(BookingsFile.REDUCTION));
        BigDecimal premium = enquiry.isPublic()
                ? enquiry.typed(BookingsFile.PREMIUM, Text.of("goods.premium")).orElse(BigDecimal.ZERO)
                : BigDecimal.ZERO;
        return capacity.filter(given -> enquiry.isAnswered())
                .map(given -> new Booking(
                        Deal.UNNUMBERED,
                        enquiry.contract(),
                        point.code(),
                        product,
                        basis,
                        period,
                        firstHour,
                        given,
                        minimum,
                        premium,
                        reduction,
                        false,
                        false));
    }

    /** A start-up is a plant's, and so is not offered where gas only passes to or from another system. */
    private static List<Product> productsAt(Point point) {
        boolean plant = point.kind() == PointKind.END_USER || point.kind() == PointKind.PRODUCTION;
        return Stream.of(Product.values())
                .filter(product -> product != Product.START_UP || plant)
                .toList();
    }

    private static List<Basis> basesOf(Product product, Point point) {
        if (product == Product.START_UP) {
            return List.of(Basis.FIRM);
        }
        return point.kind() == PointKind.BORDER
                ? List.of(Basis.FIRM, Basis.INTERRUPTIBLE, Basis.REVERSE)
                : List.of(Basis.FIRM, Basis.INTERRUPTIBLE);
    }

    private GasPeriod periodOf(Product product) {
        Opening opening = enquiry.opening();
        return switch (product) {
            case YEARLY, QUARTERLY, MONTHLY ->
                enquiry.period(
                        "period",
                        Text.of("enquiry.period"),
                        opening.monthStarts().stream().flatMap(day -> product.termAround(day).stream()));
            case DAILY -> enquiry.day(GAS_DAY, opening.firstDay()).period();
            case WITHIN_DAY -> {
                GasDay today = opening.firstDay().plusDays(-1);
                yield enquiry.day(GAS_DAY, hoursLeft(today).isEmpty() ? opening.firstDay() : today)
                        .period();
            }
            case START_UP -> enquiry.days();
        };
    }

    private int firstHour(GasDay day) {
        return enquiry.choose(
                BookingsFile.FIRST_HOUR.name(),
                LAYOUT.labelOf(BookingsFile.FIRST_HOUR),
                hoursLeft(day),
                hour -> new Prompt.Option(
                        hour.toString(),
                        Text.of(
                                "choice.code",
                                Booking.timeOf(day.period(), hour).from())));
    }

    private List<Integer> hoursLeft(GasDay day) {
        return IntStream.rangeClosed(1, day.hours())
                .filter(hour -> enquiry.opening().admits(Booking.timeOf(day.period(), hour)))
                .boxed()
                .toList();
    }

    private Optional<Long> minimum(Optional<Long> maximum) {
        Optional<Long> minimum = enquiry.amount(BookingsFile.MINIMUM, LAYOUT.labelOf(BookingsFile.MINIMUM));
        if (minimum.isPresent() && maximum.isPresent() && minimum.get() > maximum.get()) {
            enquiry.refuse(
                    BookingsFile.MINIMUM.name(),
                    Text.of("booking.minimum-above-maximum", minimum.get(), maximum.get()));
        }
        return minimum;
    }
}
