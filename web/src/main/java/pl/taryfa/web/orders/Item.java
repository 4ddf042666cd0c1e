package pl.taryfa.web.orders;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.charge.Place;
import pl.taryfa.common.sales.Deal;
import pl.taryfa.common.sales.Goods;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.quotes.Basket;

/** One row of an order, and what it is for in words. It is stored as JSON, so its components keep their names for good. */
record Item(
        Map<String, String> cells,
        String place,
        String placeName,
        String tariffGroup,
        List<Text> product,
        List<Goods.Size> sizes,
        List<Text> remarks,
        LocalDate from,
        LocalDate to) {
    static List<Item> of(Basket basket) {
        return basket.deals().stream().map(Item::of).toList();
    }

    public Goods goods() {
        return new Goods(new Place(place, placeName, tariffGroup), product, sizes, remarks);
    }

    public GasPeriod period() {
        return GasPeriod.of(from, to);
    }

    private static Item of(Deal deal) {
        Place place = deal.place();
        Goods goods = deal.goods();
        return new Item(
                deal.source().cells(),
                place.code(),
                place.name(),
                place.tariffGroup(),
                goods.product(),
                goods.sizes(),
                goods.remarks(),
                deal.period().from().date(),
                deal.period().to().date());
    }
}
