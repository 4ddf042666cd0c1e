package pl.taryfa.web.pages;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.unbescape.html.HtmlEscape;
import pl.taryfa.common.calculation.Quantity;
import pl.taryfa.common.calculation.Unit;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.calendar.HourRange;
import pl.taryfa.common.cases.Deadline;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.common.charge.Place;
import pl.taryfa.common.money.Money;
import pl.taryfa.common.sales.Goods;
import pl.taryfa.common.text.Coded;
import pl.taryfa.common.text.Language;
import pl.taryfa.common.text.Text;

/** Puts values into words and figures for one reader. Templates know it as {@code say}. */
public record Wording(Language language) {

    private static final Pattern SUBSCRIPT = Pattern.compile("_(\\w+)");
    private static final DateTimeFormatter MINUTE = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT);

    public String key(String key) {
        return language.say(key);
    }

    public String key(String key, Object argument) {
        return language.say(key, argument.toString());
    }

    public String text(Text text) {
        return text.in(language);
    }

    /** Texts run together, each closed with a full stop unless it has one. */
    public String sentences(List<Text> texts) {
        return texts.stream()
                .map(this::text)
                .map(words -> words.endsWith(".") ? words : words + ".")
                .collect(joining(" "));
    }

    public String listed(List<Text> texts) {
        return texts.stream().map(this::text).collect(joining(", "));
    }

    public String place(Place place) {
        return place.nameIn(language);
    }

    /** A place's name and, if it is a customer's point, its code. */
    public String placeAndCode(Place place) {
        return place.isBuiltIn() ? place(place) : "%s (%s)".formatted(place.name(), place.code());
    }

    /** Days of one month by their numbers, with runs joined: {@code 1-3, 17}. */
    public String days(List<GasDay> days) {
        return HourRange.runs(days.stream().mapToInt(day -> day.date().getDayOfMonth())).stream()
                .map(run -> run.count() == 1 ? Integer.toString(run.start()) : run.start() + "–" + (run.end() - 1))
                .collect(joining(", "));
    }

    /** A dash if there is no figure, which is not the same as zero. */
    public String countOrDash(Optional<Long> count) {
        return count.map(this::count).orElse("–");
    }

    /** An enum's name, kept in texts as {@code <group>.<code>}. */
    public String label(String group, Coded value) {
        return language.say(group + "." + value.code());
    }

    /** A dash if there is none. */
    public String moneyOrDash(Optional<Money> money) {
        return money.map(this::money).orElse("–");
    }

    /** To two places or more; a dash if there is none. */
    public String amountOrDash(Optional<BigDecimal> amount) {
        return amount.map(this::amount).orElse("–");
    }

    public String amount(BigDecimal amount) {
        return number(amount.setScale(Math.max(amount.scale(), 2)));
    }

    /** A change, with its sign. */
    public String percentOrDash(Optional<BigDecimal> percent) {
        return percent.map(change -> (change.signum() > 0 ? "+" : "") + number(change) + "%")
                .orElse("–");
    }

    public String money(Money money) {
        return number(money.zloty());
    }

    public String number(BigDecimal number) {
        return figures(number.toPlainString());
    }

    public String numberOrDash(Optional<BigDecimal> number) {
        return number.map(this::number).orElse("–");
    }

    public String count(long count) {
        return figures(Long.toString(count));
    }

    /** Text whose plain numbers are rewritten in the reader's manner. */
    public String figures(String plain) {
        return language.numbers(plain);
    }

    /** A formula as HTML, escaped, with {@code S_s} set as a subscript. */
    public String formula(String formula) {
        return SUBSCRIPT.matcher(HtmlEscape.escapeHtml4Xml(formula)).replaceAll("<sub>$1</sub>");
    }

    public String month(GasMonth month) {
        return DateTimeFormatter.ofPattern("LLLL uuuu", language.locale()).format(month.yearMonth());
    }

    /** Warsaw time, to the minute. */
    public String time(Instant instant) {
        return MINUTE.format(instant.atZone(GasDay.WARSAW));
    }

    /** An IBAN in groups of four. */
    public String account(String iban) {
        return iban.replaceAll("(.{4})(?=.)", "$1 ");
    }

    public String quantity(Quantity quantity) {
        return number(quantity.amount()) + " " + quantity.unit().symbol();
    }

    /** Each is named, unless there is one whose unit says what it is. */
    public String sizes(List<Goods.Size> sizes) {
        if (sizes.size() == 1 && sizes.get(0).quantity().unit() != Unit.ITEM) {
            return quantity(sizes.get(0).quantity()).replace(' ', '\u00A0');
        }
        return sizes.stream().map(this::size).collect(joining("; "));
    }

    /** A size's label ends in its unit, which reads better after the number. */
    private String size(Goods.Size size) {
        String[] nameAndUnit = text(size.label()).split(", ", 2);
        return nameAndUnit[0] + ":\u00A0" + number(size.quantity().amount())
                + (nameAndUnit.length == 1 ? "" : "\u00A0" + nameAndUnit[1]);
    }

    /** A step, its last day and the clause that sets it. */
    public String deadline(Deadline deadline) {
        return language.say(
                "deadline.in-words",
                text(deadline.step()),
                deadline.due().toString(),
                deadline.citation().tariff(),
                deadline.citation().clause());
    }

    /** A product's name, its terms and its amounts. */
    public String goods(Goods goods) {
        return listed(goods.product()) + " · " + sizes(goods.sizes());
    }

    /** True if a line cites a clause by another tariff's numbering, as {@code 4.1.28 (1/2027)}, which needs a footnote. */
    public boolean borrowsClauses(List<Charge> lines) {
        return lines.stream().anyMatch(line -> line.citation().clause().contains("("));
    }
}
