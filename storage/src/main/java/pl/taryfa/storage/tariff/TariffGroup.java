package pl.taryfa.storage.tariff;

import java.util.List;
import java.util.stream.Stream;
import pl.taryfa.common.charge.Place;
import pl.taryfa.common.text.Coded;

/** The group that follows from where and how a service is given (4.2). The tariff has 22 of them (4.3). */
public record TariffGroup(Facility facility, Basis basis, Form form) implements Coded {

    public static List<TariffGroup> all() {
        return Stream.of(Facility.values())
                .flatMap(facility -> Stream.of(Basis.values())
                        .flatMap(basis -> Stream.of(Form.values()).map(form -> new TariffGroup(facility, basis, form))))
                .filter(TariffGroup::exists)
                .toList();
    }

    /** Those of some forms, as the keys of a table. */
    public static TariffGroup[] of(Form... forms) {
        return all().stream()
                .filter(group -> List.of(forms).contains(group.form))
                .toArray(TariffGroup[]::new);
    }

    /** There is no reverse service at GIM Kawerna, and none unbundled. */
    public boolean exists() {
        return basis != Basis.REVERSE || (facility != Facility.KAWERNA && form != Form.UNBUNDLED);
    }

    public Place place() {
        return new Place(facility.code(), "", code());
    }

    /** As the tariff writes it: {@code GIM Sanok 1pe}, {@code MZW2r}, {@code MZW Reverse 2p}. */
    @Override
    public String code() {
        String prefix = facility == Facility.WIERZCHOWICE ? "MZW" : facility.properName() + " ";
        String start = switch (basis) {
            case FIRM -> prefix + "1";
            case INTERRUPTIBLE -> prefix + "2";
            case REVERSE -> prefix.strip() + " Reverse 2";
        };
        return start
                + switch (form) {
                    case BUNDLE -> "p";
                    case FLEXIBLE -> "pe";
                    case UNBUNDLED -> "r";
                };
    }

    @Override
    public String name() {
        return code();
    }
}
