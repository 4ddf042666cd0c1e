package pl.taryfa.regasification.overviews;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import pl.taryfa.common.facts.FactRow;
import pl.taryfa.common.facts.FactRows;
import pl.taryfa.common.overview.Figures;
import pl.taryfa.common.overview.Grid;
import pl.taryfa.common.overview.Part;
import pl.taryfa.common.overview.Section;
import pl.taryfa.common.overview.Value;
import pl.taryfa.common.overview.Viewing;
import pl.taryfa.common.prices.Area;
import pl.taryfa.common.prices.Price;
import pl.taryfa.common.prices.PriceIndex;
import pl.taryfa.common.table.Layout;
import pl.taryfa.common.table.WrittenRow;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.common.text.Text;
import pl.taryfa.regasification.days.TerminalDay;
import pl.taryfa.regasification.fuel.FuelAccount;
import pl.taryfa.regasification.fuel.FuelDeadlines;
import pl.taryfa.regasification.fuel.FuelFiles;
import pl.taryfa.regasification.fuel.FuelSettlement;
import pl.taryfa.regasification.fuel.FuelYear;

/** A contract's fuel gas in the year of the month shown and in the year before: the figures, the steps and the choice. */
public final class FuelOverview {
    private final FuelYear year;
    private final Viewing viewing;
    private final FuelAccount account;

    private FuelOverview(FuelYear year, Viewing viewing) {
        this.year = year;
        this.viewing = viewing;
        this.account = new FuelAccount(year, viewing.contract(), viewing.prices());
    }

    public static List<Section> of(FactRows rows, Viewing viewing) {
        int shown = viewing.month().yearMonth().getYear();
        return Stream.of(shown - 1, shown)
                .map(year -> new FuelYear(year, rows))
                .filter(year -> year.users().contains(viewing.contract()))
                .map(year -> new FuelOverview(year, viewing).section())
                .toList();
    }

    private Section section() {
        List<Part> parts = new ArrayList<>();
        if (viewing.today().getYear() <= year.year()) {
            parts.add(new Part.Remark(Text.of("fuel.year-running"), false));
        } else {
            addSettlement(parts);
        }
        parts.add(cargoes());
        return new Section(Text.of("fuel.year", year.year()), parts);
    }

    /** A missing price takes away only the parts that need it. */
    private void addSettlement(List<Part> parts) {
        if (year.obstacle().isPresent()) {
            parts.add(new Part.Remark(
                    viewing.staff() ? year.obstacle().get() : Text.of("fuel.not-established"), viewing.staff()));
            if (viewing.staff() && !year.hasTanks()) {
                parts.add(new Part.Form(Text.of("fuel.enter-tanks"), FuelFiles.TANKS.layout(), newRow(), false));
            }
            return;
        }
        try {
            parts.add(figures());
            parts.add(steps());
            account.settlement().flatMap(this::outlook).ifPresent(parts::add);
            parts.addAll(nextStep());
            if (account.outstanding() != 0 && account.canBePaidFor()) {
                parts.add(new Part.Working(Text.of("fuel.value"), account.value()));
            }
            if (viewing.staff()) {
                parts.add(allUsers());
            }
        } catch (Refusal refusal) {
            parts.add(new Part.Remark(viewing.staff() ? refusal.reason() : Text.of("fuel.no-prices"), true));
        }
    }

    private Figures figures() {
        long shortage = account.shortage();
        return Figures.NONE
                .and("fuel.real-use", Value.of(year.realUse()))
                .and("fuel.unloaded", Value.of(year.unloadedBy(viewing.contract())))
                .and("fuel.share", Value.of(year.shareOf(viewing.contract())))
                .and("fuel.deducted", Value.of(account.deducted()))
                .and(shortage < 0 ? "fuel.surplus" : "fuel.shortage", Value.of(Math.abs(shortage)))
                .and(
                        "column.handed_over",
                        Value.ifAny(account.settlement().flatMap(FuelSettlement::handedOver), Value::of))
                .and("column.collected_kwh", handedOver(FuelSettlement::collected))
                .and("column.supplied_kwh", handedOver(FuelSettlement::supplied))
                .and(
                        "fuel.outstanding",
                        account.outstanding() == shortage ? Value.NONE : Value.of(Math.abs(account.outstanding())));
    }

    private Value handedOver(Function<FuelSettlement, Long> kwh) {
        return Value.ifAny(account.settlement().map(kwh).filter(quantity -> quantity > 0), Value::of);
    }

    /** What becomes of the quantity that is outstanding, once the user has chosen. */
    private Optional<Part> outlook(FuelSettlement settlement) {
        if (settlement.choice().isEmpty() || account.outstanding() == 0) {
            return Optional.empty();
        }
        if (!account.canBePaidFor()) {
            return Optional.of(new Part.Remark(
                    Text.of("lng-fuel.surplus-in-kind", year.year()),
                    settlement.paymentDay().isPresent()));
        }
        Text outlook = settlement
                .paymentDay()
                .map(day -> Text.of("fuel.billed-in", day.month()))
                .orElse(Text.of("fuel.can-be-paid"));
        return Optional.of(new Part.Remark(outlook, false));
    }

    private Figures steps() {
        return FuelDeadlines.of(year.year(), viewing.tariffs())
                .map(due -> Figures.NONE
                        .and("fuel.notice", notice(account, due))
                        .and("fuel.choice", choice(account, due))
                        .and("column.method", method(account))
                        .and("fuel.handover", handover(account, due)))
                .orElse(Figures.NONE);
    }

    private List<Part> nextStep() {
        Optional<FactRow<FuelSettlement>> row = year.settlementOf(viewing.contract());
        Layout layout = FuelFiles.SETTLEMENTS.layout();
        if (viewing.staff()) {
            Text label = Text.of(row.isPresent() ? "fuel.record-step" : "fuel.record-notice");
            return List.of(new Part.Form(label, layout, row.map(FactRow::cells).orElse(newRow()), row.isPresent()));
        }
        return row.filter(open -> open.fact().choice().isEmpty()
                        && !open.fact().notified().isAfter(viewing.today()))
                .filter(open -> account.outstanding() != 0)
                .map(open -> List.<Part>of(
                        new Part.Question(Text.of("fuel.question", year.year()), layout, answers(open.cells()))))
                .orElse(List.of());
    }

    private List<Part.Question.Answer> answers(WrittenRow row) {
        String side = account.outstanding() > 0 ? "fuel-shortage." : "fuel-surplus.";
        return Stream.of(FuelSettlement.Method.values())
                .filter(method -> method == FuelSettlement.Method.IN_KIND || account.canBePaidFor())
                .map(method -> new Part.Question.Answer(
                        year.year() + " " + method.code(),
                        Text.of(side + method.code()),
                        FuelFiles.choosing(row, method, viewing.today())))
                .toList();
    }

    private Grid allUsers() {
        Optional<FuelDeadlines> deadlines = FuelDeadlines.of(year.year(), viewing.tariffs());
        return Grid.of(
                        "fuel.all-users",
                        year.users().stream()
                                .map(user -> new FuelAccount(year, user, viewing.prices()))
                                .toList())
                .column("column.contract", user -> Value.plain(user.contract()))
                .column("fuel.share", user -> Value.of(year.shareOf(user.contract())))
                .column("fuel.difference", user -> Value.of(user.shortage()))
                .column("fuel.notice", user -> Value.ifAny(deadlines, due -> notice(user, due)))
                .column("fuel.choice", user -> Value.ifAny(deadlines, due -> choice(user, due)))
                .column("column.method", FuelOverview::method)
                .column("fuel.handover", user -> Value.ifAny(deadlines, due -> handover(user, due)))
                .build();
    }

    private Grid cargoes() {
        Function<TerminalDay, Optional<Price>> wzl =
                cargo -> viewing.prices().find(cargo.day(), PriceIndex.WZL, Area.E);
        return Grid.of("fuel.cargoes", year.cargoesOf(viewing.contract()))
                .column("column.gas_day", cargo -> Value.of(cargo.day()))
                .column("column.unloaded_kwh", cargo -> Value.of(cargo.unloaded()))
                .column("fuel.wzl", cargo -> Value.ifAny(wzl.apply(cargo), price -> Value.of(price.value())))
                .column(
                        "fuel.deducted",
                        cargo -> Value.ifAny(wzl.apply(cargo), price -> Value.of(cargo.deduction(price))))
                .build();
    }

    private Value notice(FuelAccount user, FuelDeadlines due) {
        return Value.step(user.settlement().map(FuelSettlement::notified), due.notice(), viewing.today());
    }

    private Value choice(FuelAccount user, FuelDeadlines due) {
        return Value.ifAny(
                user.settlement().filter(settlement -> user.shortage() != 0),
                settlement -> Value.step(
                        settlement.choice().map(FuelSettlement.Choice::date), due.choice(settlement), viewing.today()));
    }

    private static Value method(FuelAccount user) {
        return Value.ifAny(
                user.settlement().flatMap(FuelSettlement::choice),
                choice -> Value.of(Text.of("fuel-method." + choice.method().code())));
    }

    /** It is done once nothing is outstanding. */
    private Value handover(FuelAccount user, FuelDeadlines due) {
        return Value.ifAny(
                user.settlement()
                        .filter(settlement -> settlement.choice().isPresent()
                                && (settlement.paymentDay().isEmpty() || !user.canBePaidFor())),
                settlement -> Value.step(
                        settlement.handedOver().filter(date -> user.outstanding() == 0),
                        due.handover(),
                        viewing.today()));
    }

    private WrittenRow newRow() {
        return FuelFiles.newRow(viewing.contract(), year.year());
    }
}
