package pl.taryfa.storage.services;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pl.taryfa.common.calculation.Calculation;
import pl.taryfa.common.calculation.Quantity;
import pl.taryfa.common.calculation.Symbol;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.common.charge.ChargeType;
import pl.taryfa.common.charge.ContractCharges;
import pl.taryfa.common.charge.Place;
import pl.taryfa.common.charge.Stage;
import pl.taryfa.common.charge.Subject;
import pl.taryfa.common.facts.OfContract;
import pl.taryfa.common.money.Money;
import pl.taryfa.common.rules.ContractFacts;
import pl.taryfa.common.text.Coded;
import pl.taryfa.common.text.Text;
import pl.taryfa.storage.tariff.Clause;
import pl.taryfa.storage.tariff.Facility;
import pl.taryfa.storage.tariff.Positions;
import pl.taryfa.storage.tariff.StorageTariff;

/**
 * Work done on a customer's order, at the price in a separate agreement (5.3.1). A test of the gas is free if it shows that
 * the operator missed the quality (5.3.2).
 */
public record ExtraService(
        String code,
        String contract,
        Optional<Facility> facility,
        Kind kind,
        GasDay day,
        Money price,
        boolean faultFound,
        Optional<String> description)
        implements OfContract {

    private static final ChargeType TYPE = new ChargeType("extra-service", Stage.SECOND);

    public enum Kind implements Coded {
        QUALITY_TEST,
        AGREED
    }

    public static ContractCharges of(ContractFacts facts) {
        return facts.each(
                ServicesFile.FILE,
                service -> service.charge(new StorageTariff(facts.tariffs().on(service.day))));
    }

    private ContractCharges charge(StorageTariff tariff) {
        if (faultFound) {
            return ContractCharges.warning(Text.of(
                    "service-order.free",
                    code,
                    tariff.cite(List.of(Clause.FREE_QUALITY_TEST)).clause()));
        }
        List<Text> notes = new ArrayList<>(List.of(Text.of("storage-service." + kind.code())));
        if (kind == Kind.QUALITY_TEST) {
            notes.add(Text.of("note.found-sound"));
        }
        description.ifPresent(words -> notes.add(Text.of("note.description", words)));
        return ContractCharges.of(List.of(new Charge(
                new Subject(TYPE, facility.map(Facility::place).orElse(Place.SERVICE), code, day.period()),
                tariff.cite(List.of(Clause.AGREED_SERVICE)),
                Calculation.of(Symbol.of("K", "symbol.agreed-price"), price)
                        .toAmount(new Symbol("O", TYPE.label()), notes),
                Positions.EXTRA_SERVICE,
                Quantity.ONE_ITEM)));
    }
}
